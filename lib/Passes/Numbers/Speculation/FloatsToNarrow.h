// Which f64s gain from being narrow.
#pragma once

#include "GuessForms.h"
#include "Region.h"

#include <llvm/ADT/DenseSet.h>

namespace motley::passes {

/// Of the f64 variables and values of a region, those that are better as integers: what goes into
/// a Narrow or comes from an integer, counters, and the bounds that they are compared with. Other
/// f64s are fast already.
struct FloatsToNarrow {
  FloatsToNarrow(const ir::Function& function, const Region& region, const Guesses& guesses);

  llvm::DenseSet<ir::Variable> variables;
  llvm::DenseSet<ir::ValueId> values;
};

} // namespace motley::passes
