// The functions that a front end writes for its own use.
#pragma once

#include "motley/IR/Builder.h"

#include <llvm/ADT/StringMap.h>

namespace motley::ir {

class HelperCache {
public:
  /// Gives the helper of that name. `define` writes it if it is new, and may ask for others.
  FunctionId get(Module& module, const std::string& name, llvm::ArrayRef<Local> parameters,
                 llvm::ArrayRef<Type> results, llvm::function_ref<void(Builder&)> define) {
    if (FunctionId known = helpers_.lookup(name)) return known;
    FunctionId helper = helpers_[name] = addFunction(module, name, {}, parameters, results);
    Builder builder(module, helper);
    define(builder);
    return helper;
  }

private:
  llvm::StringMap<FunctionId> helpers_;
};

} // namespace motley::ir
