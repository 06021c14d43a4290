// Operators and native functions. On values of known kinds each is a few instructions; otherwise it
// is a call of a helper function, made for just the kinds in question, that looks at the tags.
#pragma once

#include "Narration.h"
#include "motley/IR/HelperCache.h"

namespace motley::fluentc {

/// Failures are located at the builder's current place.
class Operations {
public:
  Operations(ir::Builder& builder, ir::HelperCache& helpers, Narration* narration = nullptr)
      : builder_(builder), helpers_(helpers), narration_(narration) {}

  Value apply(Step step, const Value& left, const Value& right);
  /// The arguments are in the order of the parameters.
  Value callNative(Native native, llvm::ArrayRef<Value> arguments);
  /// The part of a string that has length 1.
  Value characterAt(const Value& string, const Value& position);
  /// The payload of a value that must be of this kind; `purpose` says what needs it.
  ir::ValueId require(const Value& value, Kind kind, std::string_view purpose);

private:
  using Definition = llvm::function_ref<Value(Operations&, llvm::ArrayRef<Value>)>;

  /// Applies a definition, which sees only values of one kind each, to any values.
  Value dispatch(std::string_view name, llvm::ArrayRef<Value> operands, Kinds result,
                 Definition define);
  Value callHelper(std::string_view name, llvm::ArrayRef<Value> operands, Kinds result,
                   Definition define);
  void defineCases(llvm::MutableArrayRef<Value> operands, Kinds result, Definition define);

  Value applyKnown(Step step, const Value& left, const Value& right);
  Value compare(Operator op, const Value& left, const Value& right);
  ir::ValueId calculate(Operator op, const Value& left, const Value& right);
  ir::ValueId textOf(const Value& value);
  ir::ValueId textOfKnown(const Value& value);
  ir::ValueId positionOf(const Value& value);
  std::pair<ir::ValueId, ir::ValueId> boundsOf(Native native, ir::ValueId string, ir::ValueId first,
                                               ir::ValueId second);
  ir::ValueId wholeNumber(ir::ValueId number);

  ir::Builder& builder_;
  ir::HelperCache& helpers_;
  Narration* narration_; ///< Null in a helper.
};

} // namespace motley::fluentc
