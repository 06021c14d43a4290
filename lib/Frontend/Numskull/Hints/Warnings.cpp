// Gathers the warnings, and finds the calls that can only fail.
#include "Warnings.h"

#include "Diagnostics.h"
#include "EndOfInput.h"
#include "Outlining.h"

namespace motley::numskull {

void reportWarnings(const Tree& tree, const Cells& cells, const Functions& functions,
                    DiagnosticEngine& diagnostics) {
  warnFromOutline(tree, cells, functions, diagnostics);
  warnOfSpoiltEndOfInput(tree, cells, diagnostics);
  for (const Line& line : tree) {
    if (line.operation != Operation::Call) continue;
    Callees callees = functions.calleesOf(line);
    if (callees.isExhaustive && callees.likely.empty())
      diagnostics.report(line.left.base.range, diag::CallOfNonFunction,
                         nameOf(line.left.base.value));
  }
}

} // namespace motley::numskull
