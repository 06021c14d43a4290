// The addresses of the literal cells, whose values are kept by compiled code and not by the table.
#pragma once

#include "runtime/Interface.h"

#include <span>

namespace motley::rt {

/// Takes the numbers, in increasing order and separated by spaces. A literal's number is its
/// position among them.
std::span<const double> readLiterals(Text addresses, Where where);

/// Those from `low` up to, but not including, `high`.
std::span<const double> literalsBetween(double low, double high);

} // namespace motley::rt
