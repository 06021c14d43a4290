// Which variables only ever hold a literal or one character.
#pragma once

#include "motley/IR/Module.h"

#include <llvm/ADT/DenseMap.h>

namespace motley::passes {

/// Each includes those before it.
enum class Shortness : uint8_t {
  Character, ///< One code point, or none.
  Literal,
  Any,
};

class ShortVariables {
public:
  explicit ShortVariables(const ir::Module& module);

  Shortness of(ir::FunctionId function, ir::Variable variable) const;

  /// A variable of any function.
  using Key = std::pair<ir::FunctionId, ir::Variable>;
  static Key keyOf(ir::FunctionId function, ir::Variable variable) {
    return {variable.isGlobal() ? ir::FunctionId(0) : function, variable};
  }

private:
  llvm::DenseMap<Key, Shortness> stored_;
};

} // namespace motley::passes
