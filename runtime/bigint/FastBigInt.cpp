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

// A counter on its way to a limit differs in its last digit nine times in ten.
bool motley_bigint_is_spelt(BigInt value, Text text) {
  if (text->length == 0) return false;
  if (value.small > 0 && dataOf<char>(text)[text->length - 1] != '0' + value.small % 10) [[likely]]
    return false;
  return motley_bigint_is_spelt_general(value, text);
}

} // extern "C"

} // namespace motley::rt
