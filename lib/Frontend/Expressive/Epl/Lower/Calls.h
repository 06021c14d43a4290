// Calls a title: chooses its variant, hands over the references, and takes back what has changed.
#pragma once

#include "Rollback.h"
#include "Variants.h"

namespace motley::expressive::epl {

/// The argument of each reference parameter is a place. Gives no value for a procedure.
Operand callTitle(const Facts& facts, Variants& variants, Rollback& emitter, FunctionId title,
                  llvm::ArrayRef<Operand> arguments);

} // namespace motley::expressive::epl
