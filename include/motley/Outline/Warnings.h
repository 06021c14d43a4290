// The warnings that several languages share. They take time in step with the outline.
#pragma once

#include "motley/Outline/Outline.h"
#include "motley/Support/Diagnostics.h"

#include <llvm/ADT/ArrayRef.h>
#include <llvm/ADT/STLFunctionalExtras.h>

#include <algorithm>
#include <string>
#include <string_view>

namespace motley::outline {

/// A language's advice. In each cure, {0} stands for the variable. One that a language has no need
/// of is left empty.
struct Advice {
  std::string_view endlessLoop; ///< How to write one on purpose.
  std::string_view forCounter;
  std::string_view forParameter;
  std::string_view forIterator;
};

using NameOf = llvm::function_ref<std::string(VariableId)>;

/// Warns of loops whose condition cannot change, of functions that overwrite their caller's
/// counter, and of changes to a copy that are lost.
void reportWarnings(const Outline& outline, NameOf nameOf, const Advice& advice,
                    DiagnosticEngine& diagnostics);

/// For a language whose loops are too irregular to outline.
void reportStuckLoop(SourceRange test, llvm::ArrayRef<std::string> names,
                     std::string_view endlessLoop, DiagnosticEngine& diagnostics);

/// A search for one warning may visit much of a script, so together they may take only so many
/// steps. After that they find nothing.
class SearchBudget {
public:
  explicit SearchBudget(size_t scriptSize) : left_(Base + (PerUnit * scriptSize)) {}

  /// Gives whether there was enough.
  bool spend(size_t steps) {
    left_ -= std::min(left_, steps);
    return left_ > 0;
  }

private:
  static constexpr size_t Base = 100'000;
  static constexpr size_t PerUnit = 4;
  size_t left_;
};

} // namespace motley::outline
