// The rules of typing that both preludes use.
#pragma once

#include "Syntax/Types.h"

#include <optional>

namespace motley::expressive {

using Typing = std::optional<Type>;

inline Typing onlyIf(bool isAllowed, Type result) {
  return isAllowed ? Typing(result) : std::nullopt;
}

template <Type Result>
Typing gives(Type /*subject*/, Type /*second*/) {
  return Result;
}
inline Typing unchanged(Type subject, Type /*second*/) { return subject; }
inline Typing agreeing(Type left, Type right) {
  return onlyIf(wider(left, right) != Nothing, wider(left, right));
}
inline Typing equatable(Type left, Type right) {
  return onlyIf(wider(left, right) != Nothing, Boolean);
}
inline Typing ordered(Type left, Type right) {
  Type type = wider(left, right);
  return onlyIf(type.fits(Float) || type == Char || type == String, Boolean);
}
inline Typing indexed(Type list, Type /*position*/) { return list.element(); }
inline Typing takes(Type place, Type value) { return onlyIf(value.fits(place), place); }

} // namespace motley::expressive
