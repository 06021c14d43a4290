// Values as text.
#pragma once

#include "motley/IR/RuntimeFunctions.h"
#include "motley/Interpreter/Slot.h"

#include <string>

namespace motley::inspect {

struct Value {
  ir::Type type;
  interpreter::Slot slot;
};

/// Escaped, and abridged in a time that does not depend on its size. See ir::Form for the
/// formatter.
std::string spell(Value value, ir::Runtime formatter);

/// The list is not text, and has that position.
Value elementOf(Value list, int64_t position);

} // namespace motley::inspect
