// Values as text.
#pragma once

#include "motley/IR/RuntimeFunctions.h"
#include "motley/Interpreter/Slot.h"

#include <string>

namespace motley::inspect {

/// Longer strings and numbers show only their two ends, since scripts mostly change the last.
inline constexpr int64_t MaxCharacters = 60;

struct Value {
  ir::Type type;
  interpreter::Slot slot;
};

/// Escaped, and abridged in a time that does not depend on its size. See ir::Form for the
/// formatter.
std::string spell(Value value, ir::Runtime formatter);

/// Whether it is spelt in quotes, and not as a list.
bool isString(ir::Type type, ir::Runtime formatter);
/// A part of a string, as UTF-8. Of bytes, it drops a code point that the start would cut, and
/// finishes the last.
std::string sliceOf(Value string, int64_t begin, int64_t end);

/// The list is not text, and has that position.
Value elementOf(Value list, int64_t position);

} // namespace motley::inspect
