// A number of EPL whose kind is known only at run time. It is one I64: an integer as it is, or a
// real's bits under the upper half of the least integer. So the lowest 2^32 integers are given up.
#pragma once

#include <bit>
#include <cstdint>

namespace motley::rt::either {

inline constexpr int64_t LeastInteger = INT64_MIN + (int64_t{1} << 32);

constexpr bool isReal(int64_t number) { return number < LeastInteger; }
constexpr int64_t fromReal(float real) { return INT64_MIN + std::bit_cast<uint32_t>(real); }
constexpr float toReal(int64_t number) {
  return isReal(number) ? std::bit_cast<float>(static_cast<uint32_t>(number))
                        : static_cast<float>(number);
}

} // namespace motley::rt::either
