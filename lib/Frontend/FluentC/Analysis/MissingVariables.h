// Why a name may find no variable, for the run-time error and for the warning that foresees it.
#pragma once

#include "InferredKinds.h"
#include "motley/Support/Diagnostics.h"

namespace motley::fluentc {

class Absences {
public:
  explicit Absences(const Tree& tree);

  std::string explain(FunctionId reader, NameId name) const;

private:
  const Tree& tree_;
  /// The functions that set each name as if it were shared: without making it their own first.
  llvm::DenseMap<NameId, llvm::SmallVector<FunctionId, 2>> setters_;
  llvm::DenseSet<NameId> forgotten_;
};

/// Warns, once for each name, of a read that fails whenever it is reached.
void warnOfFailingReads(const Tree& tree, const Facts& facts, DiagnosticEngine& diagnostics);

} // namespace motley::fluentc
