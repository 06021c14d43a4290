// Why a name may find no variable, for the run-time error and for the warning that foresees it.
#pragma once

#include "Inference.h"

namespace motley::fluentc {

class MissingVariables {
public:
  explicit MissingVariables(const Tree& tree);

  std::string explain(FunctionId reader, NameId name) const;

private:
  const Tree& tree_;
  /// The functions that set each name as if it were shared: without making it their own first.
  llvm::DenseMap<NameId, llvm::SmallVector<FunctionId, 2>> setters_;
  llvm::DenseSet<NameId> forgotten_;
};

} // namespace motley::fluentc
