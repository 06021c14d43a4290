// The functions that the entries at a prompt have declared so far.
#pragma once

#include "motley/IR/Module.h"

#include <llvm/ADT/StringMap.h>

namespace motley::passes {

class Library {
public:
  /// Takes in what an open module exports, in place of any function of the same name. Gives its
  /// entry with every function that this may call, so that nothing is left to import.
  ir::Module link(const ir::Module& entry);

private:
  ir::Module store_;
  llvm::StringMap<ir::FunctionId> functions_;
  llvm::StringMap<ir::GlobalId> globals_;
};

} // namespace motley::passes
