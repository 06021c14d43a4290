// From values of several possible kinds to code for each.
#include "Diagnostics.h"
#include "Operations.h"
#include "motley/Support/Format.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::fluentc {
namespace {

bool isMixed(const Value& value) { return value.kinds.isMixed(); }

/// Such as `add.ns.n`, for a number or a string and a number.
std::string nameOfHelper(std::string_view operation, llvm::ArrayRef<Value> operands) {
  std::string name(operation);
  for (const Value& operand : operands) {
    name += '.';
    for (Kind kind : operand.kinds.members())
      name += kind == Kind::StringAndRun ? 'r' : nameOf(kind).front();
  }
  return name;
}

} // namespace

Value Operations::dispatch(std::string_view name, llvm::ArrayRef<Value> operands, Kinds result,
                           Definition define) {
  if (llvm::any_of(operands, [](const Value& value) { return value.kinds.isEmpty(); })) return {};
  if (llvm::none_of(operands, isMixed)) return define(*this, operands);
  return callHelper(name, operands, result, define);
}

Value Operations::callHelper(std::string_view name, llvm::ArrayRef<Value> operands, Kinds result,
                             Definition define) {
  llvm::SmallVector<ir::Local> parameters;
  for (auto [position, operand] : llvm::enumerate(operands))
    addParameters(parameters, std::string(1, static_cast<char>('a' + position)), operand.kinds);
  auto defineHelper = [&](ir::Builder& builder) {
    llvm::SmallVector<Value, 3> received;
    size_t next = 0;
    for (const Value& operand : operands) {
      Value& value = received.emplace_back(Value{operand.kinds});
      for (Part part : partsOf(operand.kinds)) value[part] = builder.load(ir::LocalId(next++));
    }
    Operations(builder, helpers_).defineCases(received, result, define);
  };
  ir::FunctionId helper = helpers_.get(builder_.module(), nameOfHelper(name, operands), parameters,
                                       typesOf(result), defineHelper);
  ir::Builder::Values arguments;
  for (const Value& operand : operands)
    arguments.append(takeApart(builder_, operand, operand.kinds));
  return Value::assemble(result, builder_.call(helper, arguments));
}

void Operations::defineCases(llvm::MutableArrayRef<Value> operands, Kinds result,
                             Definition define) {
  Value* open = llvm::find_if(operands, isMixed);
  if (open == operands.end()) {
    Value value = define(*this, operands);
    if (!builder_.isTerminated()) builder_.ret(takeApart(builder_, value, result));
    return;
  }
  const Value whole = *open;
  llvm::SmallVector<Kind, 4> kinds = whole.kinds.members();
  for (Kind kind : kinds) {
    ir::BlockId otherwise;
    if (kind != kinds.back()) {
      ir::BlockId matches = builder_.addBlock(nameOf(kind));
      otherwise = builder_.addBlock("otherwise");
      builder_.branch(builder_.compare(ir::Predicate::Eq, whole[Part::Tag], tagOf(builder_, kind)),
                      matches, otherwise);
      builder_.moveTo(matches);
    }
    *open = whole.as(kind);
    defineCases(operands, result, define);
    if (otherwise) builder_.moveTo(otherwise);
  }
  *open = whole;
}

ir::ValueId Operations::require(const Value& value, Kind kind, std::string_view purpose) {
  for (Kind wrong : value.kinds.without(kind).members()) {
    ir::ValueId isOther = builder_.compare(ir::Predicate::Ne, partOf(builder_, value, Part::Tag),
                                           tagOf(builder_, wrong));
    builder_.check(isOther, format(diag::WrongKind, purpose, nameOf(kind), nameOf(wrong)));
  }
  if (narration_ != nullptr && value.kinds.without(kind).mayBe(Kind::String))
    narration_->keepStrings();
  return partOf(builder_, value, partsOf(kind).front());
}

} // namespace motley::fluentc
