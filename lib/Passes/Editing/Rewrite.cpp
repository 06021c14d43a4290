#include "Rewrite.h"

#include <llvm/ADT/DenseSet.h>
#include <llvm/ADT/STLExtras.h>

namespace motley::passes {

using namespace ir;

bool usesCountedTypes(const Function& function) {
  return llvm::any_of(function.valueTypes, [](Type type) { return type.isCounted(); }) ||
         llvm::any_of(function.locals, [](const Local& local) { return local.type.isCounted(); });
}

void orderBlocks(Function& function) {
  if (function.blocks.empty()) return;
  std::vector<BlockId> order = reachableBlocks(function);
  if (order.size() == function.blocks.size() && llvm::is_sorted(order)) return;
  IdVector<BlockId, BlockId> renumbered(function.blocks.size());
  IdVector<BlockId, Block> ordered;
  for (BlockId id : order) renumbered[id] = ordered.add(std::move(function.blocks[id]));
  for (Block& block : ordered)
    for (BlockId& next : block.successors) next = renumbered[next];
  function.blocks = std::move(ordered);
}

void spreadRarity(Function& function) {
  IdVector<BlockId, bool> isOrdinary(function.blocks.size());
  std::vector<BlockId> reached{Function::Entry};
  isOrdinary[Function::Entry] = true;
  for (size_t index = 0; index < reached.size(); ++index) {
    for (BlockId next : function.blocks[reached[index]].successors) {
      const Block& block = function.blocks[next];
      if (isOrdinary[next] || block.isRare() || block.terminator().opcode == Opcode::Fail) continue;
      isOrdinary[next] = true;
      reached.push_back(next);
    }
  }
  for (BlockId id : function.blocks.ids())
    function.blocks[id].frequency = isOrdinary[id] ? Frequency::Ordinary : Frequency::Rare;
}

void removeDeadCode(const Function& function, Block& block) {
  llvm::SmallDenseSet<ValueId, 32> used;
  std::vector<Instruction>& code = block.instructions;
  auto kept = code.end();
  for (Instruction& instruction : llvm::reverse(code)) {
    auto isUsed = [&](ValueId result) { return used.contains(result); };
    if (llvm::none_of(instruction.results, isUsed) && !hasEffect(function, instruction)) continue;
    for (ValueId operand : instruction.operands) used.insert(operand);
    if (&*--kept != &instruction) *kept = std::move(instruction);
  }
  code.erase(code.begin(), kept);
}

void removeUnusedFunctions(Module& module) {
  if (module.functions.size() == 1) return;
  IdVector<FunctionId, bool> isUsed(module.functions.size());
  std::vector<FunctionId> waiting;
  auto use = [&](FunctionId id) {
    if (!isUsed[id]) waiting.push_back(id);
    isUsed[id] = true;
  };
  for (FunctionId id : module.functions.ids())
    if (id == module.entry || module.functions[id].linkage == Linkage::Exported) use(id);
  while (!waiting.empty()) {
    FunctionId caller = waiting.back();
    waiting.pop_back();
    forEachInstruction(module.functions[caller], [&](const Instruction& instruction) {
      if (instruction.opcode == Opcode::Call) use(instruction.callee());
    });
  }

  if (!llvm::is_contained(isUsed, false)) return;

  IdVector<FunctionId, FunctionId> renumbered(module.functions.size());
  IdVector<FunctionId, Function> kept;
  for (FunctionId id : module.functions.ids())
    if (isUsed[id]) renumbered[id] = kept.add(std::move(module.functions[id]));
  for (Function& function : kept) {
    if (function.outer) function.outer = renumbered[function.outer];
    forEachInstruction(function, [&](Instruction& instruction) {
      if (instruction.opcode == Opcode::Call)
        instruction.attribute = renumbered[instruction.callee()];
    });
  }
  module.functions = std::move(kept);
  module.entry = renumbered[module.entry];
}

void removeUnusedLocals(Function& function) {
  IdVector<LocalId, bool> isUsed;
  for (const Local& local : function.locals) isUsed.add(isKeptForShow(local));
  forEachAccess(function, [&](Variable variable, const Instruction&) {
    if (variable.isLocal()) isUsed[variable.local()] = true;
  });
  if (!llvm::is_contained(isUsed, false)) return;
  IdVector<LocalId, LocalId> renumbered(function.locals.size());
  IdVector<LocalId, Local> kept;
  for (LocalId id : function.locals.ids())
    if (isUsed[id] || function.isParameter(id))
      renumbered[id] = kept.add(std::move(function.locals[id]));
  forEachAccess(function, [&](Variable& variable, const Instruction&) {
    if (variable.isLocal()) variable = renumbered[variable.local()];
  });
  function.locals = std::move(kept);
}

Block copyBlock(const Function& source, BlockId block, Function& target) {
  Block copy = source.blocks[block];
  llvm::SmallDenseMap<ValueId, ValueId, 32> renamed;
  for (Instruction& instruction : copy.instructions) {
    for (ValueId& operand : instruction.operands) operand = renamed.at(operand);
    for (ValueId& result : instruction.results)
      result = renamed[result] = target.valueTypes.add(source.valueTypes[result]);
  }
  return copy;
}

BlockId copyLoop(Function& function, const Loop& loop) {
  BlockId first(function.blocks.size());
  for (BlockId block : loop) {
    Block copy = copyBlock(function, block, function);
    for (BlockId& next : copy.successors)
      if (llvm::binary_search(loop, next))
        next = BlockId(first.index + (llvm::lower_bound(loop, next) - loop.begin()));
    function.blocks.add(std::move(copy));
  }
  return first;
}

Builder::Values emitCopy(Builder& builder, const Instruction& instruction,
                         llvm::ArrayRef<ValueId> operands) {
  llvm::SmallVector<Type, 2> types;
  for (ValueId result : instruction.results) types.push_back(builder.typeOf(result));
  return builder.emit(instruction.opcode, instruction.attribute, operands, types);
}

void addParameters(Function& function, llvm::ArrayRef<Local> parameters) {
  forEachAccess(function, [&](Variable& variable, const Instruction&) {
    if (variable.isLocal() && !function.isParameter(variable.local()))
      variable.index += parameters.size();
  });
  std::vector<Local> locals(function.locals.begin(), function.locals.end());
  locals.insert(locals.begin() + function.parameterCount, parameters.begin(), parameters.end());
  function.locals = {};
  for (Local& local : locals) function.locals.add(std::move(local));
  function.parameterCount += parameters.size();
}

} // namespace motley::passes
