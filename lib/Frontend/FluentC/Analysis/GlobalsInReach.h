// Which globals a call may touch.
#pragma once

#include "Syntax/Tree.h"

#include <optional>

namespace motley::fluentc {

/// For each function, the globals that it and its callees name, in order.
using GlobalsInReach = IdVector<FunctionId, std::vector<NameId>>;

/// Nothing, if the lists would hold more than `budget` names in all.
std::optional<GlobalsInReach> findGlobalsInReach(const Tree& tree, size_t budget);

} // namespace motley::fluentc
