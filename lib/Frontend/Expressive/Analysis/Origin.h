// What a place is an element of.
#pragma once

#include "Vocabulary.h"

namespace motley::expressive {

struct Origin {
  VariableId variable; ///< None if it lies in a temporary.
  uint32_t depth = 0;  ///< 0 for the variable itself, 1 for an element.
};

/// Looks inside parentheses, `the element of` and `each`, however many there are.
inline Origin originOf(ReadingId place, const Tree& tree, const Vocabulary& vocabulary) {
  using Role = PreludeRow::Role;
  const Reading* reading = &tree.withoutParentheses(place);
  uint32_t depth = 0;
  for (; vocabulary.isCall(*reading, Role::Element) || vocabulary.isCall(*reading, Role::Each);
       ++depth)
    reading = &tree.withoutParentheses(reading->arguments.front());
  return {reading->variable, depth};
}

} // namespace motley::expressive
