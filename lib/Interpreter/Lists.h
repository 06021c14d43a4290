// The operations on lists and text, each of the operands of a frame's instruction.
#pragma once

#include "motley/Interpreter/Frame.h"
#include "runtime/Interface.h"

namespace motley::interpreter {

Slot get(const Frame& frame);
void set(const Frame& frame);
void push(const Frame& frame);
void concat(const Frame& frame);
Slot clear(const Frame& frame);
void write(const Frame& frame);

/// What the instruction fails with.
rt::Text messageOf(const Frame& frame);

} // namespace motley::interpreter
