// Names that differ to the compiler but not to the eye.
#pragma once

#include "motley/Support/Diagnostics.h"

#include <llvm/ADT/StringMap.h>
#include <llvm/ADT/StringSet.h>

namespace motley {

/// The names of one scope. Each is filed under its appearance, so no pairs are compared.
class LookalikeNames {
public:
  /// The names of `outer` can be seen from this scope too.
  explicit LookalikeNames(const LookalikeNames* outer = nullptr) : outer_(outer) {}

  /// Warns, and gives true, if the name is new and looks like one that was added before.
  bool add(std::string_view spelling, SourceRange range, DiagnosticEngine& diagnostics);
  /// Takes over the names of another scope.
  void absorb(const LookalikeNames& other);

private:
  struct Name {
    std::string spelling;
    SourceRange range;
  };

  const LookalikeNames* outer_;
  llvm::StringSet<> spellings_;
  llvm::StringMap<Name> firstByAppearance_;
};

/// Whether two spellings differ, though a reader cannot tell.
bool looksLike(std::string_view one, std::string_view other);
/// After "did you mean": says how the two differ, if they look the same.
void noteHiddenDifference(DiagnosticEngine& diagnostics, SourceRange range,
                          std::string_view written, std::string_view meant);

} // namespace motley
