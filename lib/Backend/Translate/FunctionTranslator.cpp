#include "FunctionTranslator.h"

#include "motley/IR/ControlFlow.h"

#include <llvm/IR/MDBuilder.h>

namespace motley::backend {

using ir::Opcode;
using ir::Runtime;

namespace {
constexpr uint32_t OrdinaryWeight = 2000;
constexpr uint32_t RareWeight = 1;

/// A function that was split still lists the locals that have moved into its pieces.
IdVector<ir::LocalId, bool> findAccessedLocals(const ir::Function& function) {
  IdVector<ir::LocalId, bool> isAccessed(function.locals.size());
  for (const ir::Block& block : function.blocks)
    for (const ir::Instruction& instruction : block.instructions)
      if (ir::LocalId local = instruction.accessedLocal()) isAccessed[local] = true;
  return isAccessed;
}

} // namespace

FunctionTranslator::FunctionTranslator(ModuleTranslator& module, ir::FunctionId id)
    : module_(module), id_(id), source_(module.source().functions[id]),
      target_(*module.function(id)), builder_(module.context()),
      values_(source_.valueTypes.size()) {}

void FunctionTranslator::run() {
  for (const ir::Block& block : source_.blocks)
    blocks_.add(llvm::BasicBlock::Create(
        module_.context(), block.name ? module_.source().string(block.name).c_str() : "",
        &target_));
  if (DebugInfo* debugInfo = module_.debugInfo()) debugInfo->describeFunction(source_, target_);
  findRepeatedBlocks();

  builder_.SetInsertPoint(blocks_[ir::Function::Entry]);
  allocateLocals();
  for (ir::BlockId block : source_.blocks.ids()) translateBlock(block);
}

/// Any block of a hot function may run often, except that the script's entry runs only once.
void FunctionTranslator::findRepeatedBlocks() {
  isRepeated_.resize(source_.blocks.size(), source_.isHot && id_ != module_.source().entry);
  if (!source_.isHot) return;
  for (const ir::Loop& loop : ir::outermostLoops(source_))
    for (ir::BlockId block : loop) isRepeated_[block] = true;
}

// Stack slots belong in the entry block: LLVM promotes only those to registers.
void FunctionTranslator::allocateLocals() {
  const FrameLayout& frame = module_.frame(id_);
  if (frame.size > 0) {
    auto* slot =
        builder_.CreateAlloca(builder_.getInt8Ty(), builder_.getInt64(frame.size), "frame");
    slot->setAlignment(llvm::Align(alignof(int64_t)));
    builder_.CreateMemSet(frame_ = slot, builder_.getInt8(0), frame.size, slot->getAlign());
  }

  llvm::Argument* argument = target_.arg_begin();
  llvm::Value* array = module_.takesArray(id_) ? argument++ : nullptr;
  size_t position = 0;
  IdVector<ir::LocalId, bool> isAccessed = findAccessedLocals(source_);
  for (ir::LocalId id : source_.locals.ids()) {
    const ir::Local& local = source_.locals[id];
    bool isInFrame = frame.offsets.contains(id);
    bool isShown = module_.debugInfo() && local.loc;
    if (!isInFrame && !isAccessed[id] && !isShown && !source_.isParameter(id)) {
      locals_.add(nullptr);
      continue;
    }
    locals_.add(isInFrame ? nullptr
                          : builder_.CreateAlloca(module_.storageType(local.type), nullptr,
                                                  local.name.c_str()));
    Parts initial = module_.constant(local.type, {});
    if (source_.isParameter(id))
      for (llvm::Value*& part : initial)
        part = array ? builder_.CreateLoad(part->getType(), wordOf(array, position++))
                     : static_cast<llvm::Value*>(argument++);
    if (!isInFrame || source_.isParameter(id) || local.type.isList()) store(id, initial);
    if (isShown)
      module_.debugInfo()->describeLocal(source_, id, addressOf(id), *builder_.GetInsertBlock());
  }
  if (source_.outer) outerFrame_ = argument++;
  if (module_.takesLocation(id_)) callerLocation_ = argument;
}

void FunctionTranslator::translateBlock(ir::BlockId id) {
  const ir::Block& block = source_.blocks[id];
  builder_.SetInsertPoint(blocks_[id]);
  isHotBlock_ = isRepeated_[id] && !block.isRare();
  for (const Instruction& instruction : block.instructions) {
    loc_ = instruction.loc;
    if (DebugInfo* debugInfo = module_.debugInfo())
      builder_.SetCurrentDebugLocation(debugInfo->locate(loc_, target_));
    if (instruction.isTerminator()) break;

    Parts parts = translate(instruction);
    llvm::ArrayRef<llvm::Value*> rest = parts;
    for (ir::ValueId result : instruction.results) {
      size_t count = std::min(rest.size(), module_.partTypes(typeOf(result)).size());
      values_[result].assign(rest.begin(), rest.begin() + count);
      rest = rest.drop_front(count);
    }
  }
  terminate(block);
}

/// Gives the parts of all the instruction's results, end to end.
Parts FunctionTranslator::translate(const Instruction& instruction) {
  const auto& operands = instruction.operands;
  ir::Type first = operands.empty() ? ir::Bool : typeOf(operands[0]);
  switch (instruction.opcode) {
  case Opcode::Const: return module_.constant(typeOf(instruction.result()), instruction.attribute);
  case Opcode::Load: return load(instruction.variable());
  case Opcode::Store: store(instruction.variable(), values_[operands[0]]); return {};
  case Opcode::Take: {
    Parts taken = load(instruction.variable());
    store(instruction.variable(), module_.constant(typeOf(instruction.result()), {}));
    return taken;
  }

  case Opcode::Add:
  case Opcode::Sub:
  case Opcode::Mul:
  case Opcode::Div: return arithmetic(instruction);
  case Opcode::AddExact:
  case Opcode::SubExact:
  case Opcode::MulExact: return exactArithmetic(instruction);
  case Opcode::And: return {builder_.CreateAnd(scalar(operands[0]), scalar(operands[1]))};
  case Opcode::Or: return {builder_.CreateOr(scalar(operands[0]), scalar(operands[1]))};
  case Opcode::Not: return {builder_.CreateNot(scalar(operands[0]))};
  case Opcode::Compare: return {compare(instruction)};
  case Opcode::Select: return select(instruction);
  case Opcode::Convert: return {convert(instruction)};
  case Opcode::Widen: return widen(instruction);
  case Opcode::Narrow: return narrow(instruction);

  case Opcode::Length: return {length(scalar(operands[0]))};
  case Opcode::Get: return {get(instruction)};
  case Opcode::Set:
  case Opcode::SetUnshared: return {set(instruction)};
  case Opcode::Push: return {push(instruction)};
  case Opcode::Concat: return {concat(instruction)};
  case Opcode::Format: formats_[instruction.result()] = &instruction; return {};
  case Opcode::Write: write(operands[0]); return {};
  case Opcode::Clear: return callRuntime(Runtime::list_clear, scalar(operands[0]), first);
  case Opcode::IsUnshared:
    return {builder_.CreateICmpEQ(
        headerField(scalar(operands[0]), offsetof(rt::Buffer, references)), builder_.getInt64(1))};
  case Opcode::Retain:
    return callRuntime(first.isList() ? Runtime::list_retain : Runtime::bigint_retain,
                       values_[operands[0]]);
  case Opcode::Release:
    return callRuntime(first.isList() ? Runtime::list_release : Runtime::bigint_release,
                       values_[operands[0]]);

  case Opcode::Call: return call(instruction);
  case Opcode::CallRuntime:
    return callRuntime(instruction.get<Runtime>(), partsOf(operands), first);
  case Opcode::Check: check(instruction); return {};
  case Opcode::Probe: return {};

  case Opcode::Jump:
  case Opcode::Branch:
  case Opcode::Switch:
  case Opcode::Return:
  case Opcode::Fail: break;
  }
  llvm_unreachable("a terminator in the middle of a block");
}

void FunctionTranslator::terminate(const ir::Block& block) {
  const Instruction& end = block.terminator();
  Parts operands = partsOf(end.operands);
  llvm::Instruction* choice = nullptr;
  // Of a branch with no real choice, LLVM's unoptimised WebAssembly leaves the condition on the
  // stack.
  if (!block.successors.empty() && llvm::all_equal(block.successors)) {
    builder_.CreateBr(blocks_[block.successors[0]]);
  } else if (end.opcode == Opcode::Branch) {
    choice = builder_.CreateCondBr(operands[0], blocks_[block.successors[0]],
                                   blocks_[block.successors[1]]);
  } else if (end.opcode == Opcode::Switch) {
    auto* table = builder_.CreateSwitch(operands[0], blocks_[block.successors[0]]);
    auto* type = llvm::cast<llvm::IntegerType>(operands[0]->getType());
    for (size_t index = 0; index < block.cases.size(); ++index)
      table->addCase(llvm::ConstantInt::getSigned(type, block.cases[index]),
                     blocks_[block.successors[index + 1]]);
    choice = table;
  } else if (end.opcode == Opcode::Fail) {
    callRuntime(Runtime::core_fail, operands);
    builder_.CreateUnreachable();
  } else if (operands.size() > 1) {
    builder_.CreateAggregateRet(operands.data(), operands.size());
  } else {
    builder_.CreateRet(operands.empty() ? nullptr : operands[0]);
  }
  if (!choice || !source_.isHot) return;

  llvm::SmallVector<uint32_t> weights;
  for (ir::BlockId next : block.successors)
    weights.push_back(source_.blocks[next].isRare() ? RareWeight : OrdinaryWeight);
  if (weights.size() > 1 && llvm::is_contained(weights, RareWeight))
    choice->setMetadata(llvm::LLVMContext::MD_prof,
                        llvm::MDBuilder(module_.context()).createBranchWeights(weights));
}

Parts FunctionTranslator::partsOf(llvm::ArrayRef<ir::ValueId> values) const {
  Parts parts;
  for (ir::ValueId value : values) parts.append(values_[value]);
  return parts;
}

llvm::Value* FunctionTranslator::addressOf(ir::Variable variable) {
  if (variable.isGlobal()) return module_.global(variable.global());
  if (variable.isLocal() && locals_[variable.local()]) return locals_[variable.local()];
  const FrameLayout& frame = module_.frame(variable.isLocal() ? id_ : source_.outer);
  return builder_.CreateConstInBoundsGEP1_64(builder_.getInt8Ty(),
                                             variable.isLocal() ? frame_ : outerFrame_,
                                             frame.offsets.at(variable.local()));
}

// To LLVM, the accesses to a pinned variable are volatile.
Parts FunctionTranslator::load(ir::Variable variable) {
  Parts parts;
  llvm::Value* address = addressOf(variable);
  for (llvm::Type* type : module_.partTypes(module_.source().typeOf(source_, variable))) {
    if (!parts.empty()) address = wordOf(address, 1);
    llvm::LoadInst* part =
        builder_.CreateLoad(type, address, module_.source().isPinned(source_, variable),
                            module_.source().nameOf(source_, variable).c_str());
    if (isHotBlock_ && !variable.isLocal()) module_.memory().confine(part, Memory::Variables);
    parts.push_back(part);
  }
  return parts;
}

void FunctionTranslator::store(ir::Variable variable, const Parts& value) {
  llvm::Value* address = addressOf(variable);
  for (auto [index, part] : llvm::enumerate(value)) {
    if (index > 0) address = wordOf(address, 1);
    llvm::StoreInst* access =
        builder_.CreateStore(part, address, module_.source().isPinned(source_, variable));
    if (isHotBlock_ && !variable.isLocal()) module_.memory().confine(access, Memory::Variables);
  }
}

llvm::Value* FunctionTranslator::wordOf(llvm::Value* array, size_t position) {
  return builder_.CreateConstInBoundsGEP1_64(builder_.getInt64Ty(), array, position);
}

/// A callee copies its arguments at once, so all calls can share one array. The stores are
/// volatile, or LLVM would compare each with all the others.
llvm::Value* FunctionTranslator::storeInArray(const Parts& arguments) {
  llvm::Type* type = llvm::ArrayType::get(builder_.getInt64Ty(), arguments.size());
  if (!argumentArray_)
    argumentArray_ = llvm::IRBuilder<>(&target_.front(), target_.front().begin())
                         .CreateAlloca(type, nullptr, "arguments");
  if (argumentArray_->getAllocatedType()->getArrayNumElements() < arguments.size())
    argumentArray_->setAllocatedType(type);
  for (auto [position, part] : llvm::enumerate(arguments))
    builder_.CreateStore(part, wordOf(argumentArray_, position), /*isVolatile=*/true);
  return argumentArray_;
}

Parts FunctionTranslator::call(const Instruction& instruction) {
  ir::FunctionId callee = instruction.callee();
  Parts arguments = partsOf(instruction.operands);
  if (module_.takesArray(callee)) arguments = {storeInArray(arguments)};
  if (module_.source().functions[callee].outer)
    arguments.push_back(frame_ ? frame_ : llvm::Constant::getNullValue(builder_.getPtrTy()));
  if (module_.takesLocation(callee)) arguments.push_back(here());
  return unpack(builder_.CreateCall(module_.function(callee), arguments));
}

Parts FunctionTranslator::callRuntime(Runtime callee, llvm::ArrayRef<llvm::Value*> operands,
                                      ir::Type list) {
  using Kind = ir::RuntimeSlot::Kind;
  llvm::SmallVector<llvm::Value*, 6> arguments;
  for (const ir::RuntimeSlot& slot : ir::describe(callee).parameters) {
    if (slot.kind == Kind::Where) {
      arguments.push_back(here());
    } else if (slot.kind == Kind::Layout) {
      arguments.push_back(builder_.getInt32(static_cast<uint32_t>(module_.layoutOf(list))));
    } else {
      size_t count = slot.kind == Kind::Value ? module_.partTypes(slot.type).size() : 1;
      arguments.append(operands.begin(), operands.begin() + count);
      operands = operands.drop_front(count);
    }
  }
  llvm::CallInst* call = builder_.CreateCall(module_.runtimeFunction(callee), arguments);
  call->setCallingConv(call->getCalledFunction()->getCallingConv());
  if (source_.isHot) module_.noteRuntimeCall(call, isHotBlock_);
  // Not so a release: no read of a list may move past the call that frees it.
  if (source_.isHot && callee == Runtime::list_retain)
    module_.memory().confine(call, Memory::Counts);
  return unpack(call);
}

Parts FunctionTranslator::unpack(llvm::Value* result) {
  if (result->getType()->isVoidTy()) return {};
  if (!result->getType()->isStructTy()) return {result};
  Parts parts;
  for (unsigned index = 0; index < result->getType()->getStructNumElements(); ++index)
    parts.push_back(builder_.CreateExtractValue(result, index));
  return parts;
}

void FunctionTranslator::check(const Instruction& instruction) {
  llvm::BasicBlock* next = unless(scalar(instruction.operands[0]));
  callRuntime(Runtime::core_fail, module_.literal(ir::Text, instruction.get<ir::StringId>()));
  builder_.CreateUnreachable();
  builder_.SetInsertPoint(next);
}

llvm::BasicBlock* FunctionTranslator::unless(llvm::Value* condition) {
  llvm::LLVMContext& context = module_.context();
  auto* next =
      llvm::BasicBlock::Create(context, "ok", &target_, builder_.GetInsertBlock()->getNextNode());
  auto* otherwise = llvm::BasicBlock::Create(context, "rare", &target_);
  builder_.CreateCondBr(condition, next, otherwise,
                        source_.isHot ? llvm::MDBuilder(context).createLikelyBranchWeights()
                                      : nullptr);
  builder_.SetInsertPoint(otherwise);
  return next;
}

llvm::Value* FunctionTranslator::here() {
  return !loc_ && callerLocation_ ? callerLocation_ : module_.location(loc_);
}

} // namespace motley::backend
