// What follows a run-time error, or Ctrl-C.
#pragma once

#include "motley/Inspect/Inspector.h"

#include <initializer_list>

namespace motley::inspect {

struct Note {
  SourceLoc loc; ///< Perhaps nowhere.
  std::initializer_list<std::string_view> pieces;
  bool showsLine = false;
};
using NoteSink = llvm::function_ref<void(const Note&)>;

/// The values that the failing statement used, the last jumps, and the pending calls.
void explainError(const Inspector& inspector, SourceLoc error, NoteSink sink);

/// Where the script is, and the pending calls. It allocates nothing, and may interrupt the machine.
void explainInterrupt(const Inspector& inspector, NoteSink sink);

} // namespace motley::inspect
