// Integers as decimal text: printing them, and the arithmetic that 64 bits cannot do.
#include "runtime/bigint/BigInt.h"

#include "runtime/list/Buffer.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cstring>

namespace motley::rt {
namespace {

using Storage = std::array<char, ScratchCapacity>;

/// The plain decimal of a value, which is kept in `storage` if the value is small.
std::string_view spell(BigInt value, Storage& storage) {
  if (value.digits != nullptr) return bytesOf(value.digits);
  return {storage.data(),
          static_cast<size_t>(motley_io_format_integer(storage.data(), value.small))};
}

struct SignedDigits {
  bool isNegative;
  std::string_view magnitude;

  explicit SignedDigits(std::string_view text)
      : isNegative(text.starts_with('-')), magnitude(text) {
    if (isNegative) magnitude.remove_prefix(1);
  }
  bool isNearerZeroThan(const SignedDigits& other) const {
    if (magnitude.size() != other.magnitude.size())
      return magnitude.size() < other.magnitude.size();
    return magnitude < other.magnitude;
  }
};

/// Adds `sign` times `digits` to the number that ends at `end`, which has room for the result.
void addInPlace(char* end, std::string_view digits, int sign) {
  for (int carry = 0; !digits.empty() || carry != 0;) {
    int digit = *--end - '0' + carry;
    if (!digits.empty()) {
      digit += sign * (digits.back() - '0');
      digits.remove_suffix(1);
    }
    carry = digit < 0 ? -1 : digit / 10;
    *end = static_cast<char>('0' + digit - (10 * carry));
  }
}

/// Whether adding to an integer can change only the digits that it has: a carry must meet one that
/// is not a nine. That also rules out all of 19 digits, which one step could make small.
bool canStep(BigInt value, BigInt amount) {
  constexpr int64_t Limit = 1'000'000'000'000'000'000;
  constexpr size_t DigitsBelowLimit = 18;
  if (value.digits == nullptr || value.digits->references != 1 || amount.digits != nullptr ||
      amount.small <= -Limit || amount.small >= Limit)
    return false;
  std::string_view magnitude = SignedDigits(bytesOf(value.digits)).magnitude;
  magnitude.remove_suffix(DigitsBelowLimit);
  return std::ranges::any_of(magnitude, [](char digit) { return digit != '9'; });
}

BigInt step(OwnedText text, int64_t amount) {
  SignedDigits digits(bytesOf(text));
  char* end = dataOf<char>(text) + text->length;
  for (int64_t carry = digits.isNegative ? -amount : amount; carry != 0;) {
    int64_t sum = *--end - '0' + carry;
    carry = (sum < 0 ? sum - 9 : sum) / 10;
    *end = static_cast<char>('0' + sum - (10 * carry));
  }
  return digits.magnitude.front() == '0' ? adoptDigits(text) : BigInt{0, text};
}

} // namespace

BigInt adoptDigits(OwnedText text) {
  char* begin = dataOf<char>(text);
  char* end = begin + text->length;
  int64_t small = 0;
  if (std::from_chars(begin, end, small).ec == std::errc()) {
    motley_list_release(text);
    return {small, nullptr};
  }
  if (*begin == '-') ++begin;
  char* significant = std::find_if(begin, end, [](char digit) { return digit != '0'; });
  std::memmove(begin, significant, end - significant);
  text->length -= significant - begin;
  return {0, text};
}

extern "C" {

BigInt motley_bigint_add_general(BigInt left, BigInt right, bool negateRight, Where where) {
  if (canStep(left, right)) return step(left.digits, negateRight ? -right.small : right.small);
  Storage leftStorage;
  Storage rightStorage;
  SignedDigits larger(spell(left, leftStorage));
  SignedDigits smaller(spell(right, rightStorage));
  smaller.isNegative ^= negateRight;
  if (larger.isNearerZeroThan(smaller)) std::swap(larger, smaller);

  // The leading zero takes the last carry.
  std::string_view prefix = larger.isNegative ? "-0" : "0";
  auto length = static_cast<int64_t>(prefix.size() + larger.magnitude.size());
  Text sum = allocateBuffer(length, Layout::Bytes1, where);
  sum = appendBytes(appendBytes(sum, prefix, where), larger.magnitude, where);
  addInPlace(dataOf<char>(sum) + length, smaller.magnitude,
             larger.isNegative == smaller.isNegative ? 1 : -1);
  motley_bigint_release(left);
  return adoptDigits(sum);
}

bool motley_bigint_is_spelt_general(BigInt value, Text text) {
  Storage storage;
  return spell(value, storage) == bytesOf(text);
}

void motley_bigint_write(BigInt value) {
  if (value.digits == nullptr) return motley_io_write_integer(value.small);
  motley_io_write_text(value.digits);
}

Text motley_bigint_append(OwnedText text, BigInt value, Where where) {
  if (value.digits == nullptr)
    return motley_list_append_integer_general(text, value.small, Layout::Bytes1, where);
  return motley_list_append(text, value.digits, Layout::Bytes1, where);
}

} // extern "C"

} // namespace motley::rt
