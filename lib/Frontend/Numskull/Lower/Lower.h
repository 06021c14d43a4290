// From a Numskull script to Motley IR.
#pragma once

#include "Analysis/Functions.h"
#include "motley/IR/Legend.h"

namespace motley::numskull {

struct AnalysedScript {
  const Tree& tree;
  const Cells& cells;
  const Functions& functions;
  SourceLoc start;
  /// Whether to make use of constant cells, likely callees and recursion.
  bool analyse;
  ir::Detail detail;

  const std::vector<LineId>& definitions() const { return functions.definitions(); }
  Callees calleesOf(const Line& call) const {
    return analyse ? functions.calleesOf(call) : Callees();
  }
};

ir::Module lowerScript(const AnalysedScript& script);

} // namespace motley::numskull
