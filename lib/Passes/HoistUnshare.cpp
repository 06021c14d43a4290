// Tests once, before a loop, that a list has one owner, if all that the loop does with it is read
// and set its elements. The list then never moves, so LLVM can hoist its length as well.
#include "Passes.h"
#include "Rewrite.h"
#include "motley/IR/ControlFlow.h"

#include <llvm/ADT/STLExtras.h>

#include <map>

namespace motley::passes {

using namespace ir;

namespace {

constexpr size_t MaxLoopSize = 4000;

struct Uses {
  std::vector<Instruction*> sets;
  bool escapes = false; ///< The loop may share the list, or replace it by another.
};

void findUses(Block& block, std::map<LocalId, Uses>& uses) {
  llvm::DenseMap<uint32_t, LocalId> lists;
  for (Instruction& instruction : block.instructions) {
    Opcode opcode = instruction.opcode;
    const auto* variable = std::get_if<Variable>(&instruction.attribute);
    LocalId accessed = variable && variable->isLocal() ? variable->local() : LocalId();
    bool keepsUnshared = opcode == Opcode::Length || opcode == Opcode::Get ||
                         opcode == Opcode::Set || opcode == Opcode::SetUnshared;
    for (auto [index, operand] : llvm::enumerate(instruction.operands)) {
      LocalId list = lists.lookup(operand.index);
      if (list && list != accessed && (index > 0 || !keepsUnshared)) uses[list].escapes = true;
      if (accessed && list != accessed) uses[accessed].escapes = true;
    }
    if (accessed && opcode != Opcode::Store) lists[instruction.result().index] = accessed;
    if (opcode != Opcode::Set && opcode != Opcode::SetUnshared) continue;
    if (LocalId list = lists.lookup(instruction.operands[0].index)) {
      lists[instruction.result().index] = list;
      if (opcode == Opcode::Set) uses[list].sets.push_back(&instruction);
    }
  }
}

void hoistFrom(Builder& builder, const Loop& loop, Predecessors& predecessors) {
  Function& function = builder.function();
  std::map<LocalId, Uses> uses;
  for (BlockId block : loop) findUses(function.blocks[block], uses);
  std::erase_if(uses,
                [](const auto& list) { return list.second.escapes || list.second.sets.empty(); });
  if (uses.empty()) return;
  for (auto& [list, use] : uses)
    for (Instruction* set : use.sets) set->opcode = Opcode::SetUnshared;

  auto isOutside = [&](BlockId id) { return !std::binary_search(loop.begin(), loop.end(), id); };
  for (BlockId entry : loop) {
    if (llvm::none_of(predecessors[entry], isOutside)) continue;
    builder.moveTo(builder.addBlock("unshare"));
    for (auto& [list, use] : uses) {
      Type type = function.locals[list].type;
      builder.setLoc(use.sets.front()->loc);
      builder.store(list, builder.emit(Opcode::Unshare, {}, builder.load(list), type)[0]);
    }
    builder.jump(entry);
    for (BlockId outside : llvm::make_filter_range(predecessors[entry], isOutside))
      for (BlockId& next : function.blocks[outside].successors)
        if (next == entry) next = builder.block();
    llvm::erase_if(predecessors[entry], isOutside);
    predecessors[entry].push_back(builder.block());
  }
}

} // namespace

void hoistUnshare(Module& module) {
  for (FunctionId id : module.functions.ids()) {
    Function& function = module.functions[id];
    bool setsElements = false;
    forEachInstruction(function, [&](auto& each) { setsElements |= each.opcode == Opcode::Set; });
    if (!setsElements) continue;

    Builder builder(module, id);
    Predecessors predecessors = predecessorsOf(function);
    std::vector<Loop> loops = loopsWithin(function, outermostLoops(function), MaxLoopSize);
    while (!loops.empty()) {
      for (const Loop& loop : std::exchange(loops, {})) {
        hoistFrom(builder, loop, predecessors);
        llvm::append_range(loops, innerLoops(function, loop));
      }
    }
    orderBlocks(function);
  }
}

} // namespace motley::passes
