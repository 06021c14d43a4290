// The types of Motley IR.
#pragma once

#include <cassert>
#include <compare>
#include <cstdint>
#include <optional>
#include <string>

namespace motley::ir {

enum class Scalar : uint8_t {
  Bool,
  Byte, ///< Only as the element of text.
  I32,
  I64,
  F32,
  F64,
  Decimal, ///< A coefficient below 2^96 over a power of ten up to 10^28.
  BigInt,  ///< An integer of any size.
};

/// A scalar inside `depth` levels of list.
struct Type {
  Scalar scalar = Scalar::Bool;
  uint32_t depth = 0;

  constexpr auto operator<=>(const Type&) const = default;

  constexpr bool isList() const { return depth > 0; }
  constexpr bool is(Scalar kind) const { return depth == 0 && scalar == kind; }
  constexpr bool isInteger() const { return is(Scalar::I32) || is(Scalar::I64); }
  constexpr bool isFloat() const { return is(Scalar::F32) || is(Scalar::F64); }
  /// Whether `widen` and `narrow` convert it to and from i64.
  constexpr bool isWide() const {
    return is(Scalar::F64) || is(Scalar::Decimal) || is(Scalar::BigInt);
  }
  /// Whether a value holds a counted reference.
  constexpr bool isCounted() const { return isList() || is(Scalar::BigInt); }

  constexpr Type list() const { return {scalar, depth + 1}; }
  constexpr Type element() const {
    assert(isList());
    return {scalar, depth - 1};
  }
};

inline constexpr Type Bool{Scalar::Bool};
inline constexpr Type I32{Scalar::I32};
inline constexpr Type I64{Scalar::I64};
inline constexpr Type F32{Scalar::F32};
inline constexpr Type F64{Scalar::F64};
inline constexpr Type Decimal{Scalar::Decimal};
inline constexpr Type BigInt{Scalar::BigInt};
/// Bytes, usually UTF-8.
inline constexpr Type Text{Scalar::Byte, 1};
/// Code points, for languages that count and index characters.
inline constexpr Type Chars{Scalar::I32, 1};

/// Every whole number up to this magnitude is exactly an f64.
inline constexpr int64_t MaxNarrowF64 = int64_t{1} << 53;
/// What `narrow` makes of an f64.
std::optional<int64_t> narrowF64(double value);

/// `i64`, `text`, `list<list<f32>>`.
std::string nameOf(Type type);

} // namespace motley::ir
