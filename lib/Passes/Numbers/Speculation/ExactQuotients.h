// Which divisions of decimals look as if the script knows them to leave no remainder.
#pragma once

#include "motley/IR/Module.h"

#include <llvm/ADT/DenseSet.h>

namespace motley::passes {

/// Those whose dividend has just had something taken off, as in `(n - digit) / 10`; those that
/// replace a factor of their dividend, as in `n = n / 2`; and those that wait for two numbers to be
/// equal, as a remainder and 0 would be.
llvm::DenseSet<ir::ValueId> findExactQuotients(const ir::Function& function);

} // namespace motley::passes
