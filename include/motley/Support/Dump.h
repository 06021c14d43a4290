// Where a tree or a module is printed.
#pragma once

#include "motley/Support/Source.h"

#include <llvm/ADT/STLFunctionalExtras.h>
#include <llvm/Support/raw_ostream.h>

namespace motley {

/// A stream, and whoever wants to know which place in the script each of its lines stands for.
class Dump {
public:
  using OnPlace = llvm::function_ref<void(SourceLoc)>;

  /// Implicit, since most callers want only the text.
  Dump(llvm::raw_ostream& out, OnPlace onPlace = {}) : out_(out), onPlace_(onPlace) {}

  /// The stream, at the start of a line that stands for `loc`.
  llvm::raw_ostream& lineFor(SourceLoc loc) const {
    if (onPlace_ && loc) onPlace_(loc);
    return out_;
  }
  llvm::raw_ostream& stream() const { return out_; }

private:
  llvm::raw_ostream& out_;
  OnPlace onPlace_;
};

} // namespace motley
