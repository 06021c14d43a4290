// Warns of calls that can only fail.
#include "Warnings.h"

#include "Diagnostics.h"

namespace motley::numskull {

void reportWarnings(const Tree& tree, const Functions& functions, DiagnosticEngine& diagnostics) {
  for (const Line& line : tree) {
    if (line.operation != Operation::Call) continue;
    Callees callees = functions.calleesOf(line);
    if (callees.isExhaustive && callees.likely.empty())
      diagnostics.report(line.left.base.range, diag::CallOfNonFunction,
                         nameOf(line.left.base.value));
  }
}

} // namespace motley::numskull
