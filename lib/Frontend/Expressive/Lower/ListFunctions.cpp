// Widening, equality and search, at any depth of list.
#include "ListFunctions.h"

#include "Loops.h"

#include <string>

namespace motley::expressive {
namespace {

using ir::Builder;
using ir::LocalId;
using ir::Predicate;
using ir::ValueId;
using Parameters = llvm::ArrayRef<Operand>;

void forEachElement(Emitter& emitter, const Operand& list,
                    llvm::function_ref<void(const Operand& element, ValueId position)> body) {
  emitWalk(emitter.builder(), list.root, [&](ValueId element, ValueId position) {
    body({list.type.element(), element}, position);
  });
}

} // namespace

ValueId ListFunctions::call(Emitter& caller, std::string_view verb, Parameters operands,
                            Type result, Definition define) {
  std::string name(verb);
  llvm::SmallVector<ir::Local, 2> locals;
  llvm::SmallVector<Operand, 2> parameters;
  Builder::Values arguments;
  for (const Operand& operand : operands) {
    name += "." + caller.dialect().nameOf(operand.type);
    parameters.push_back(Operand::in(LocalId(locals.size()), operand.type));
    locals.push_back({locals.empty() ? "list" : "other", irTypeOf(operand.type)});
    arguments.push_back(caller.load(operand));
  }
  ir::FunctionId helper = functions_.get(caller.builder().module(), name, locals, irTypeOf(result),
                                         [&](Builder& builder) {
                                           Emitter emitter(builder, *this, caller.dialect());
                                           define(emitter, parameters);
                                         });
  return caller.builder().call(helper, arguments).front();
}

ValueId ListFunctions::widen(Emitter& caller, const Operand& list, Type to) {
  return call(caller, "widen", list, to, [&](Emitter& emitter, Parameters given) {
    Builder& builder = emitter.builder();
    LocalId widened = builder.addLocal("widened", irTypeOf(to));
    forEachElement(emitter, given[0], [&](const Operand& element, ValueId) {
      pushTo(builder, widened, emitter.loadAs(element, to.element()));
    });
    builder.ret(builder.load(widened));
  });
}

ValueId ListFunctions::equal(Emitter& caller, const Operand& left, const Operand& right) {
  if (!left.type.isList()) return caller.compare(Predicate::Eq, left, right);
  // Reals cannot be compared as bytes: NaN equals nothing, and there are two zeros.
  if (left.type == right.type && left.type.depth == 1 && left.type.base < Base::Float) {
    Builder::Values lists{caller.load(left), caller.load(right)};
    return caller.builder().compare(Predicate::Eq, lists[0], lists[1]);
  }
  return call(caller, "equal", {left, right}, Boolean, [&](Emitter& emitter, Parameters given) {
    Builder& builder = emitter.builder();
    auto differIf = [&](ValueId condition) {
      builder.ifThen(condition, [&] { builder.ret(builder.boolean(false)); });
    };
    ValueId length = emitter.length(given[0]);
    differIf(builder.compare(Predicate::Ne, length, emitter.length(given[1])));
    forEachElement(emitter, given[0], [&](const Operand& element, ValueId position) {
      differIf(builder.logicalNot(equal(emitter, element, given[1].at(position))));
    });
    builder.ret(builder.boolean(true));
  });
}

ValueId ListFunctions::find(Emitter& caller, const Operand& list, const Operand& item) {
  return call(caller, "search", {list, item}, Number, [&](Emitter& emitter, Parameters given) {
    Builder& builder = emitter.builder();
    forEachElement(emitter, given[0], [&](const Operand& element, ValueId position) {
      builder.ifThen(equal(emitter, element, given[1]), [&] { builder.ret(position); });
    });
    builder.ret(builder.i64(-1));
  });
}

ValueId ListFunctions::without(Emitter& caller, const Operand& list, const Operand& unwanted) {
  auto define = [&](Emitter& emitter, Parameters given) {
    Builder& builder = emitter.builder();
    auto isWanted = [&](const Operand& element) {
      if (unwanted.type.depth < list.type.depth)
        return builder.logicalNot(equal(emitter, element, given[1]));
      ValueId position = find(emitter, given[1], element);
      return builder.compare(Predicate::Lt, position, builder.i64(0));
    };
    LocalId kept = builder.addLocal("kept", irTypeOf(list.type));
    forEachElement(emitter, given[0], [&](const Operand& element, ValueId) {
      builder.ifThen(isWanted(element), [&] { pushTo(builder, kept, element.value); });
    });
    builder.ret(builder.load(kept));
  };
  return call(caller, "without", {list, unwanted}, list.type, define);
}

} // namespace motley::expressive
