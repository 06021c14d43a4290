// The types of both dialects, by Expressive's names, and which of them fit which.
#pragma once

#include <compare>
#include <cstdint>

namespace motley::expressive {

enum class Base : uint8_t {
  Nothing, ///< What a procedure gives, and what a faulty reading has.
  Boolean,
  Char,
  Number,
  Float,
  Either, ///< No script names it. It is how EPL holds what may be an integer or a real.
};

/// A base type inside `depth` levels of list.
struct Type {
  Base base = Base::Nothing;
  uint16_t depth = 0;

  constexpr auto operator<=>(const Type&) const = default;

  constexpr bool isList() const { return depth > 0; }
  constexpr bool hasNumbers() const { return base >= Base::Number; }
  constexpr Type list() const { return {base, static_cast<uint16_t>(depth + 1)}; }
  constexpr Type element() const { return {base, static_cast<uint16_t>(depth - 1)}; }

  /// Whether a value of this type can be used as one of `other`, if need be by widening.
  constexpr bool fits(Type other) const {
    return depth == other.depth &&
           (base == other.base || (base == Base::Number && other.base == Base::Float));
  }
};

inline constexpr Type Nothing{Base::Nothing};
inline constexpr Type Boolean{Base::Boolean};
inline constexpr Type Char{Base::Char};
inline constexpr Type Number{Base::Number};
inline constexpr Type Float{Base::Float};
inline constexpr Type Either{Base::Either};
inline constexpr Type String = Char.list();

/// Whichever of the two the other fits, or Nothing.
constexpr Type wider(Type left, Type right) {
  if (left.fits(right)) return right;
  return right.fits(left) ? left : Nothing;
}

} // namespace motley::expressive
