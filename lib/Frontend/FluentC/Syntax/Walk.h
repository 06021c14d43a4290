// Visits everything in a part of the tree, outermost first.
#pragma once

#include "Tree.h"

#include <llvm/ADT/STLFunctionalExtras.h>

namespace motley::fluentc {

using ExprVisitor = llvm::function_ref<void(const Expr&)>;
using StatementVisitor = llvm::function_ref<void(const Statement&)>;

void forEachExpression(const Tree& tree, ExprId root, ExprVisitor visit);

/// All of a function, with each file that it runs once.
void forEachPart(const Tree& tree, const Function& function, StatementVisitor visitStatement,
                 ExprVisitor visitExpression);

} // namespace motley::fluentc
