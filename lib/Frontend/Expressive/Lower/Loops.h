// The loops that lists and ranges need. A body may leave its loop.
#pragma once

#include "motley/IR/Builder.h"

namespace motley::expressive {

/// Over the list in a variable, which the body must not change.
void emitWalk(ir::Builder& builder, ir::LocalId list,
              llvm::function_ref<void(ir::ValueId element, ir::ValueId position)> body);

/// From 0 up to, but not including, `count`.
void emitPositions(ir::Builder& builder, ir::ValueId count,
                   llvm::function_ref<void(ir::ValueId position)> body);

/// Both ends are included.
void emitCount(ir::Builder& builder, ir::ValueId first, ir::ValueId last,
               llvm::function_ref<void(ir::ValueId number)> body);

} // namespace motley::expressive
