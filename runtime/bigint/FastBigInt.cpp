// The operations on integers that fit 64 bits, which nearly all do.
#include "runtime/bigint/BigInt.h"
#include "runtime/list/Buffer.h"

namespace motley::rt {
namespace {

bool areSmall(BigInt left, BigInt right) {
  return left.digits == nullptr && right.digits == nullptr;
}

} // namespace

extern "C" {

// A sum takes over the reference of its left operand, so that a counter can step in place.
BigInt motley_bigint_add(BigInt left, BigInt right, Where where) {
  int64_t sum = 0;
  if (areSmall(left, right) && !__builtin_add_overflow(left.small, right.small, &sum)) [[likely]]
    return {sum, nullptr};
  return motley_bigint_add_general(left, right, false, where);
}

BigInt motley_bigint_subtract(BigInt left, BigInt right, Where where) {
  int64_t difference = 0;
  if (areSmall(left, right) && !__builtin_sub_overflow(left.small, right.small, &difference))
      [[likely]]
    return {difference, nullptr};
  return motley_bigint_add_general(left, right, true, where);
}

bool motley_bigint_equal(BigInt left, BigInt right) {
  if (left.small != right.small) return false;
  if (left.digits == right.digits) [[likely]]
    return true;
  return right.digits != nullptr && motley_bigint_is_spelt_general(left, right.digits);
}

void motley_bigint_retain(BigInt value) {
  if (value.digits != nullptr) [[unlikely]]
    motley_list_retain(value.digits);
}

void motley_bigint_release(BigInt value) {
  if (value.digits != nullptr) [[unlikely]]
    motley_list_release(value.digits);
}

// A counter on its way to a limit nearly always differs from it in the last two digits.
bool motley_bigint_is_spelt(BigInt value, Text text) {
  std::string_view bytes = bytesOf(text);
  if (value.digits == nullptr && value.small >= 0) [[likely]] {
    auto whole = static_cast<uint64_t>(value.small);
    if (bytes.size() < 2) return bytes.size() == 1 && whole < 10 && bytes[0] == '0' + value.small;
    int lastTwo = ((bytes[bytes.size() - 2] - '0') * 10) + (bytes.back() - '0');
    if (lastTwo != static_cast<int>(whole % 100)) [[likely]]
      return false;
  }
  return motley_bigint_is_spelt_general(value, text);
}

} // extern "C"

} // namespace motley::rt
