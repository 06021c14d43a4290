// The typing rules of Opcodes.def, for the verifier.
#pragma once

#include "motley/IR/Module.h"

#include <optional>

namespace motley::ir {

/// Whether an attribute is a value of the type, as Const needs.
bool isConstantOf(const Module& module, const Attribute& constant, Type type);

/// What is wrong with the types of an instruction whose shape has been verified.
std::optional<std::string> typeFault(const Module& module, const Function& function,
                                     const Instruction& instruction);

} // namespace motley::ir
