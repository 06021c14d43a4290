// Widening, equality and search, at any depth of list.
#include "ListFunctions.h"

#include "Diagnostics.h"

#include <llvm/Support/ErrorHandling.h>

namespace motley::expressive {
namespace {

using ir::Builder;
using ir::LocalId;
using ir::ValueId;

// The parameters of every helper.
constexpr LocalId TheList{0};
constexpr LocalId TheOther{1};

void returnIf(Builder& builder, ValueId condition, bool result) {
  builder.ifThen(condition, [&] { builder.ret(builder.boolean(result)); });
}

} // namespace

ir::Type irTypeOf(Type type) {
  switch (type.base) {
  case Base::Boolean: return {ir::Scalar::Bool, type.depth};
  case Base::Char: return {ir::Scalar::I32, type.depth};
  case Base::Number: return {ir::Scalar::I64, type.depth};
  case Base::Float: return {ir::Scalar::F32, type.depth};
  case Base::Nothing: break;
  }
  llvm_unreachable("only values are lowered");
}

void emitWalk(Builder& builder, LocalId list, llvm::function_ref<void(ValueId, ValueId)> body) {
  LocalId next = builder.addLocal("position", ir::I64);
  builder.store(next, builder.i64(0));
  builder.whileLoop(
      [&] {
        ValueId length = builder.length(builder.load(list));
        return builder.compare(ir::Predicate::Lt, builder.load(next), length);
      },
      [&] {
        ValueId position = builder.load(next);
        ValueId element = builder.get(builder.load(list), position, diag::OutsideList);
        builder.store(next, builder.binary(ir::Opcode::Add, position, builder.i64(1)));
        body(element, position);
      });
}

ValueId ListFunctions::call(Builder& caller, std::string_view verb, Type listType,
                            llvm::ArrayRef<ValueId> arguments, ir::Type result,
                            llvm::function_ref<void(Builder&)> define) {
  llvm::SmallVector<ir::Local, 2> parameters;
  for (ValueId argument : arguments)
    parameters.push_back({parameters.empty() ? "list" : "other", caller.typeOf(argument)});
  ir::FunctionId helper = functions_.get(caller.module(), format("{}.{}", verb, nameOf(listType)),
                                         parameters, result, define);
  return caller.call(helper, arguments).front();
}

ValueId ListFunctions::widen(Builder& caller, ValueId value, Type from, Type to) {
  if (from == to) return value;
  if (!from.isList()) return caller.convert(value, irTypeOf(to));
  return call(caller, "widen", from, value, irTypeOf(to), [&](Builder& builder) {
    LocalId widened = builder.addLocal("widened", irTypeOf(to));
    emitWalk(builder, TheList, [&](ValueId element, ValueId) {
      ValueId item = widen(builder, element, from.element(), to.element());
      builder.store(widened, builder.push(builder.load(widened), item));
    });
    builder.ret(builder.load(widened));
  });
}

ValueId ListFunctions::equal(Builder& caller, ValueId left, ValueId right, Type type) {
  // Floats cannot be compared as bytes: NaN equals nothing, and there are two zeros.
  if (!type.isList() || (type.depth == 1 && type.base != Base::Float))
    return caller.compare(ir::Predicate::Eq, left, right);
  return call(caller, "equal", type, {left, right}, ir::Bool, [&](Builder& builder) {
    ValueId length = builder.length(builder.load(TheList));
    ValueId otherLength = builder.length(builder.load(TheOther));
    returnIf(builder, builder.compare(ir::Predicate::Ne, length, otherLength), false);
    emitWalk(builder, TheList, [&](ValueId element, ValueId position) {
      ValueId other = builder.get(builder.load(TheOther), position, diag::OutsideList);
      returnIf(builder, builder.logicalNot(equal(builder, element, other, type.element())), false);
    });
    builder.ret(builder.boolean(true));
  });
}

ValueId ListFunctions::contains(Builder& caller, ValueId list, ValueId item, Type listType) {
  return call(caller, "search", listType, {list, item}, ir::Bool, [&](Builder& builder) {
    emitWalk(builder, TheList, [&](ValueId element, ValueId) {
      returnIf(builder, equal(builder, element, builder.load(TheOther), listType.element()), true);
    });
    builder.ret(builder.boolean(false));
  });
}

} // namespace motley::expressive
