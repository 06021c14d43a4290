// Operations that go by a value's type. For a list, each is a function made once for that type.
#pragma once

#include "Emitter.h"
#include "motley/IR/HelperCache.h"

#include <string_view>

namespace motley::expressive {

/// None of them can fail. Two operands need only agree.
class ListFunctions {
public:
  /// A list of integers, at any depth, as one of reals.
  ir::ValueId widen(Emitter& caller, const Operand& list, Type to);
  ir::ValueId equal(Emitter& caller, const Operand& left, const Operand& right);
  /// The first position of the item, or -1.
  ir::ValueId find(Emitter& caller, const Operand& list, const Operand& item);
  /// Drops every element that equals an item, or that a list of items contains.
  ir::ValueId without(Emitter& caller, const Operand& list, const Operand& unwanted);

private:
  using Definition = llvm::function_ref<void(Emitter&, llvm::ArrayRef<Operand> parameters)>;

  /// Calls the helper for operands of these types, which `define` writes if this is the first call.
  ir::ValueId call(Emitter& caller, std::string_view verb, llvm::ArrayRef<Operand> operands,
                   Type result, Definition define);

  ir::HelperCache functions_;
};

} // namespace motley::expressive
