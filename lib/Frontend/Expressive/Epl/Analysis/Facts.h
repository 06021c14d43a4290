// All that is known of a checked script, for lowering it.
#pragma once

#include "Changes.h"
#include "Kinds.h"

#include <llvm/ADT/DenseSet.h>

namespace motley::expressive::epl {

/// What a reading is, or has anywhere in it.
struct Traits {
  bool isPlace = false;
  bool hasEach = false;
  /// It calls a title, or does input or output, so it can show when it is computed.
  bool isLoud = false;
  bool changesPlace = false;
};

struct Facts {
  Facts(const Tree& tree, const Vocabulary& vocabulary, DiagnosticEngine& diagnostics);

  const Tree& tree;
  const Vocabulary& vocabulary;
  Changes changes;
  Kinds kinds;
  IdVector<ReadingId, Traits> traits;
  /// The operators that only choose a value, and cannot fail. It does not show when they are
  /// called.
  llvm::DenseSet<FunctionId> harmless;
};

} // namespace motley::expressive::epl
