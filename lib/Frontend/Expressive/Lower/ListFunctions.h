// Operations that go by a value's type. For a list, each is a function made once for that type.
#pragma once

#include "Syntax/Types.h"
#include "motley/IR/HelperCache.h"

namespace motley::expressive {

ir::Type irTypeOf(Type type);

/// Emits a loop over the list in a variable, which the body must not change.
void emitWalk(ir::Builder& builder, ir::LocalId list,
              llvm::function_ref<void(ir::ValueId element, ir::ValueId position)> body);

class ListFunctions {
public:
  /// The value as one of a type that it fits.
  ir::ValueId widen(ir::Builder& caller, ir::ValueId value, Type from, Type to);
  ir::ValueId equal(ir::Builder& caller, ir::ValueId left, ir::ValueId right, Type type);
  ir::ValueId contains(ir::Builder& caller, ir::ValueId list, ir::ValueId item, Type listType);

private:
  /// Calls the helper for a type of list, which `define` writes if this is the first call.
  ir::ValueId call(ir::Builder& caller, std::string_view verb, Type listType,
                   llvm::ArrayRef<ir::ValueId> arguments, ir::Type result,
                   llvm::function_ref<void(ir::Builder&)> define);

  ir::HelperCache functions_;
};

} // namespace motley::expressive
