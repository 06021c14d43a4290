#include "motley/IR/Builder.h"

namespace motley::ir {

FunctionId addFunction(Module& module, std::string name, SourceLoc loc,
                       llvm::ArrayRef<Local> parameters, llvm::ArrayRef<Type> results) {
  Function function{.name = std::move(name), .loc = loc};
  function.origin = FunctionId(module.functions.size());
  function.parameterCount = parameters.size();
  for (const Local& parameter : parameters) function.locals.add(parameter);
  function.resultTypes.assign(results.begin(), results.end());
  function.blocks.add({.name = module.intern("entry")});
  return module.functions.add(std::move(function));
}

Builder::Builder(Module& module, FunctionId function)
    : module_(module), function_(function), loc_(module.functions[function].loc),
      firstValue_(module.functions[function].valueTypes.size()) {}

BlockId Builder::addBlock(std::string_view name, Frequency frequency) {
  StringId hint = name.empty() ? StringId() : module_.intern(name);
  return function().blocks.add({.name = hint, .frequency = frequency});
}

bool Builder::isTerminated() const {
  const Block& block = function().blocks[block_];
  return !block.instructions.empty() && block.terminator().isTerminator();
}

void Builder::continueAt(BlockId block) {
  if (!isTerminated()) jump(block);
  moveTo(block);
}

void Builder::continueIf(ValueId condition, std::string_view name, BlockId otherwise) {
  BlockId next = addBlock(name);
  branch(condition, next, otherwise);
  moveTo(next);
}

Builder::Values Builder::emit(Opcode opcode, Attribute attribute, llvm::ArrayRef<ValueId> operands,
                              llvm::ArrayRef<Type> resultTypes) {
  if (isTerminated()) moveTo(addBlock("unreachable"));
  Instruction instruction{opcode, loc_, attribute};
  for (ValueId operand : operands) instruction.operands.push_back(bringHere(operand));

  std::vector<Instruction>& code = function().blocks[block_].instructions;
  for (Type type : resultTypes) {
    instruction.results.push_back(function().valueTypes.add(type));
    origins_.resize(function().valueTypes.size() - firstValue_);
    origins_.back() = {block_, static_cast<uint32_t>(code.size())};
  }
  code.push_back(std::move(instruction));
  return code.back().results;
}

std::vector<Instruction> Builder::reopen(BlockId block) {
  moveTo(block);
  return std::exchange(function().blocks[block].instructions, {});
}

void Builder::keep(Instruction instruction) {
  loc_ = instruction.loc;
  function().blocks[block_].instructions.push_back(std::move(instruction));
}

Instruction Builder::dropTerminator() {
  std::vector<Instruction>& code = function().blocks[block_].instructions;
  Instruction terminator = std::move(code.back());
  code.pop_back();
  loc_ = terminator.loc;
  return terminator;
}

/// The same value, made usable in the current block.
ValueId Builder::bringHere(ValueId value) {
  assert(value && "an instruction needs all its operands");
  size_t index = value.index - firstValue_;
  if (value.index < firstValue_ || index >= origins_.size()) return value;
  Origin origin = origins_[index];
  if (!origin.block || origin.block == block_) return value;

  const Instruction& definition = function().blocks[origin.block].instructions[origin.position];
  if (definition.opcode == Opcode::Const) return constant(typeOf(value), definition.attribute);
  if (!origin.carrier) {
    origin.carrier = origins_[index].carrier = addLocal("carried", typeOf(value));
    std::vector<Instruction>& code = function().blocks[origin.block].instructions;
    Instruction save{Opcode::Store, definition.loc, Variable(origin.carrier), {value}};
    code.insert(code.back().isTerminator() ? code.end() - 1 : code.end(), std::move(save));
  }
  return load(origin.carrier);
}

ValueId Builder::emitOne(Opcode opcode, Attribute attribute, llvm::ArrayRef<ValueId> operands,
                         Type type) {
  return emit(opcode, attribute, operands, type).front();
}

LocalId Builder::addLocal(std::string name, Type type, SourceLoc declaredAt) {
  return function().locals.add({std::move(name), type, declaredAt});
}

ValueId Builder::load(Variable variable) {
  return emitOne(Opcode::Load, variable, {}, module_.typeOf(function(), variable));
}

void Builder::store(Variable variable, ValueId value) { emit(Opcode::Store, variable, value, {}); }

ValueId Builder::constant(Type type, Attribute value) {
  return emitOne(Opcode::Const, value, {}, type);
}

ValueId Builder::binary(Opcode opcode, ValueId left, ValueId right) {
  return emitOne(opcode, {}, {left, right}, typeOf(left));
}

std::pair<ValueId, ValueId> Builder::exact(Opcode opcode, ValueId left, ValueId right) {
  Values results = emit(opcode, {}, {left, right}, {I64, Bool});
  return {results[0], results[1]};
}

ValueId Builder::logicalNot(ValueId operand) { return emitOne(Opcode::Not, {}, operand, Bool); }

ValueId Builder::compare(Predicate predicate, ValueId left, ValueId right) {
  return emitOne(Opcode::Compare, predicate, {left, right}, Bool);
}

ValueId Builder::select(ValueId condition, ValueId ifTrue, ValueId ifFalse) {
  return emitOne(Opcode::Select, {}, {condition, ifTrue, ifFalse}, typeOf(ifTrue));
}

ValueId Builder::convert(ValueId operand, Type type) {
  return typeOf(operand) == type ? operand : emitOne(Opcode::Convert, {}, operand, type);
}

ValueId Builder::widen(ValueId operand, Type type, Scale scale) {
  return emitOne(Opcode::Widen, scale, operand, type);
}

std::pair<ValueId, ValueId> Builder::narrow(ValueId operand, Scale scale) {
  Values results = emit(Opcode::Narrow, scale, operand, {I64, Bool});
  return {results[0], results[1]};
}

ValueId Builder::length(ValueId list) { return emitOne(Opcode::Length, {}, list, I64); }

ValueId Builder::get(ValueId list, ValueId position, std::string_view message) {
  return emitOne(Opcode::Get, module_.intern(message), {list, position}, typeOf(list).element());
}

ValueId Builder::set(ValueId list, llvm::ArrayRef<ValueId> path, ValueId value,
                     std::string_view message) {
  llvm::SmallVector<ValueId, 4> operands{list, value};
  operands.append(path.begin(), path.end());
  return emitOne(Opcode::Set, module_.intern(message), operands, typeOf(list));
}

ValueId Builder::push(ValueId list, ValueId element) {
  return emitOne(Opcode::Push, {}, {list, element}, typeOf(list));
}

ValueId Builder::concat(Type type, llvm::ArrayRef<ValueId> pieces) {
  return pieces.empty() ? zero(type) : emitOne(Opcode::Concat, {}, pieces, type);
}

// The Concat copies the text off the stack, and vanishes if the text joins a longer chain.
ValueId Builder::format(Runtime formatter, ValueId value, Type type) {
  return concat(type, emitOne(Opcode::Format, formatter, value, Text));
}

void Builder::write(ValueId text) { emit(Opcode::Write, {}, text, {}); }

Builder::Values Builder::call(FunctionId callee, llvm::ArrayRef<ValueId> arguments) {
  return emit(Opcode::Call, callee, arguments, module_.functions[callee].resultTypes);
}

ValueId Builder::call(Runtime callee, llvm::ArrayRef<ValueId> arguments) {
  Values results = callForAll(callee, arguments);
  return results.empty() ? ValueId() : results.front();
}

Builder::Values Builder::callForAll(Runtime callee, llvm::ArrayRef<ValueId> arguments) {
  llvm::SmallVector<Type, 2> types;
  for (const RuntimeSlot& slot : describe(callee).results)
    types.push_back(slot.kind == RuntimeSlot::Kind::List ? typeOf(arguments.front()) : slot.type);
  return emit(Opcode::CallRuntime, callee, arguments, types);
}

void Builder::check(ValueId condition, std::string_view message) {
  emit(Opcode::Check, module_.intern(message), condition, {});
}

void Builder::terminate(Opcode opcode, llvm::ArrayRef<ValueId> operands,
                        llvm::ArrayRef<BlockId> targets) {
  emit(opcode, {}, operands, {});
  function().blocks[block_].successors.assign(targets.begin(), targets.end());
}

void Builder::jump(BlockId target) { terminate(Opcode::Jump, {}, target); }

void Builder::branch(ValueId condition, BlockId ifTrue, BlockId ifFalse) {
  terminate(Opcode::Branch, condition, {ifTrue, ifFalse});
}

void Builder::switchOn(ValueId value, BlockId otherwise, llvm::ArrayRef<Case> cases) {
  terminate(Opcode::Switch, value, otherwise);
  Block& block = function().blocks[block_];
  for (const Case& each : cases) {
    block.cases.push_back(each.value);
    block.successors.push_back(each.target);
  }
}

void Builder::ret(llvm::ArrayRef<ValueId> results) { terminate(Opcode::Return, results, {}); }

void Builder::fail(ValueId text) { terminate(Opcode::Fail, text, {}); }

void Builder::ifThen(ValueId condition, Body then, Frequency frequency) {
  BlockId thenBlock = addBlock("then", frequency);
  BlockId after = addBlock("endif");
  branch(condition, thenBlock, after);
  moveTo(thenBlock);
  then();
  continueAt(after);
}

void Builder::ifElse(ValueId condition, Body then, Body otherwise) {
  BlockId thenBlock = addBlock("then");
  BlockId elseBlock = addBlock("else");
  BlockId after = addBlock("endif");
  branch(condition, thenBlock, elseBlock);
  moveTo(thenBlock);
  then();
  if (!isTerminated()) jump(after);
  moveTo(elseBlock);
  otherwise();
  continueAt(after);
}

void Builder::whileLoop(llvm::function_ref<ValueId()> condition, Body body) {
  SourceLoc headerLoc = loc_;
  BlockId header = addBlock("while");
  continueAt(header);
  ValueId goesOn = condition();
  BlockId bodyBlock = addBlock("body");
  BlockId after = addBlock("done");
  branch(goesOn, bodyBlock, after);
  moveTo(bodyBlock);
  body();
  setLoc(headerLoc);
  if (!isTerminated()) jump(header);
  moveTo(after);
}

} // namespace motley::ir
