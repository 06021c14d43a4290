// What the warnings need to know of a function that is called.
#pragma once

#include "Syntax/Tree.h"

namespace motley::fluentc {

using NameSet = llvm::SmallDenseSet<NameId, 8>;

struct CalleeSummary {
  /// Whether its result depends on its arguments alone, and it changes nothing.
  bool isSelfContained = true;
  NameSet conditions; ///< The variables that it uses as conditions.
  NameSet numbers;    ///< Those that it subtracts, multiplies or divides.
  NameSet counts;     ///< Those that it compares with a number as written.
};

using Callees = IdVector<FunctionId, CalleeSummary>;
Callees summariseCallees(const Tree& tree);

} // namespace motley::fluentc
