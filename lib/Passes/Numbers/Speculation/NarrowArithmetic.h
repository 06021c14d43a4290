// Wide arithmetic done on i64s, with guards for every case in which the answer would differ.
#pragma once

#include "GuessForms.h"
#include "motley/IR/Builder.h"

#include <optional>

namespace motley::passes {

/// An i64 that stands for a wide number.
struct Narrowed {
  ir::ValueId value;
  Form form;
  std::optional<int64_t> constant;
};

/// Emits code that goes on only if the condition holds.
using Guard = llvm::function_ref<void(ir::ValueId condition)>;

/// Add, Sub, Mul or Div of two numbers of the wide `type`.
ir::ValueId narrowArithmetic(ir::Builder& builder, Guard guard, ir::Opcode opcode, ir::Type type,
                             const Narrowed& left, const Narrowed& right);

ir::ValueId narrowCompare(ir::Builder& builder, Guard guard, ir::Predicate predicate,
                          const Narrowed& left, const Narrowed& right);

} // namespace motley::passes
