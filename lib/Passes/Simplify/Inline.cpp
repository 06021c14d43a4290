// Copies small functions into the loops and recursions that call them. LLVM inlines too, but by
// then it is too late for speculation and reference counting to see across the call.
#include "Analysis/CallGraph.h"
#include "Analysis/GlobalEffects.h"
#include "Analysis/Liveness.h"
#include "Analysis/Repetition.h"
#include "Budgets.h"
#include "Editing/Rewrite.h"
#include "Passes.h"
#include "motley/IR/ControlFlow.h"
#include "motley/Passes/Pipeline.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::passes {

using namespace ir;

namespace {

// Sizes, in instructions.
constexpr Budget TinyCallee{24};
constexpr Budget SmallCallee{300};
constexpr Budget OnlyCallCallee{2000};
/// The most that a function may grow to by taking in copies of itself.
constexpr Budget MaxUnrolled{400};
constexpr Budget MaxTotalGrowth{40'000};

bool isCallOf(FunctionId callee, const Instruction& instruction) {
  return instruction.opcode == Opcode::Call && instruction.callee() == callee;
}

class Inliner {
public:
  Inliner(Module& module, bool hasSmallStack)
      : module_(module), hasSmallStack_(hasSmallStack), graph_(module, Calls::Ordinary),
        effects_(module), repetition_(repetitionOf(module)), callCounts_(module.functions.size()) {
    for (FunctionId id : module.functions.ids()) {
      const Function& function = module.functions[id];
      sizes_.add(function.instructionCount());
      if (repetition_[id] == OnlyRarely) continue;
      for (const Block& block : function.blocks)
        for (const Instruction& instruction : block.instructions)
          if (instruction.opcode == Opcode::Call && !block.isRare())
            ++callCounts_[instruction.callee()];
    }
  }

  // Callees come first, so that what is copied is already in its final form.
  void run() {
    for (const Component& component : llvm::reverse(graph_.components)) {
      llvm::SmallVector<uint32_t, 2> largestFirst = component.nodes;
      llvm::sort(largestFirst, [&](uint32_t left, uint32_t right) {
        return std::pair(sizes_[FunctionId(left)], left) >
               std::pair(sizes_[FunctionId(right)], right);
      });
      for (uint32_t node : largestFirst)
        if (!graph_.callees[node].empty()) inlineInto(FunctionId(node));
      if (component.isCycle && repetition_[FunctionId(largestFirst[0])] != OnlyRarely)
        for (uint32_t node : largestFirst) unrollRecursion(FunctionId(node));
    }
    removeUnusedFunctions(module_);
  }

private:
  void inlineInto(FunctionId id) {
    Function& caller = module_.functions[id];
    if (repetition_[id] == OnlyRarely) return;
    std::vector<Loop> regions = outermostLoops(caller);
    if (repetition_[id] > 0 && sizes_[id] < MaxInlinedRegion) {
      regions.assign(1, {});
      for (BlockId block : caller.blocks.ids())
        if (!caller.blocks[block].isRare()) regions[0].push_back(block);
    }
    for (Loop& region : loopsWithin(caller, std::move(regions), MaxInlinedRegion)) {
      size_t size = instructionCount(caller, region);
      auto choose = [&](FunctionId callee) -> const Function* {
        if (!isWorthInlining(id, callee, size)) return nullptr;
        size += sizes_[callee];
        growth_ += sizes_[callee];
        return &module_.functions[callee];
      };
      for (BlockId block : region) inlineInBlock(id, block, choose);
    }
    orderBlocks(caller);
    sizes_[id] = caller.instructionCount();
  }

  /// Most calls of a branching recursion are leaves, which then cost no call at all.
  void unrollRecursion(FunctionId id) {
    Function& function = module_.functions[id];
    size_t calls = 0;
    for (const Block& block : function.blocks)
      if (!block.isRare())
        calls += llvm::count_if(block.instructions,
                                [&](const Instruction& each) { return isCallOf(id, each); });
    uint64_t added = uint64_t{calls} * sizes_[id];
    if (calls < 2 || sizes_[id] + added > MaxUnrolled || growth_ + added > MaxTotalGrowth ||
        function.linkage != Linkage::Private)
      return;

    const Function original = function;
    for (BlockId block : original.blocks.ids())
      if (!original.blocks[block].isRare())
        inlineInBlock(id, block,
                      [&](FunctionId callee) { return callee == id ? &original : nullptr; });
    orderBlocks(function);
    growth_ += added;
    sizes_[id] = function.instructionCount();
  }

  /// `choose` gives the body to put in place of a call, or null to leave the call.
  void inlineInBlock(FunctionId id, BlockId block,
                     llvm::function_ref<const Function*(FunctionId)> choose) {
    llvm::SmallVector<size_t> cuts;
    llvm::SmallVector<const Function*> bodies;
    for (auto [position, call] :
         llvm::enumerate(module_.functions[id].blocks[block].instructions)) {
      const Function* body = call.opcode == Opcode::Call ? choose(call.callee()) : nullptr;
      if (!body) continue;
      bodies.push_back(body);
      cuts.push_back(position + 1);
    }
    for (auto [next, body] : llvm::zip(cutBlock(module_, id, block, cuts), bodies))
      replaceLastCall(id, std::exchange(block, next), *body);
  }

  bool isWorthInlining(FunctionId caller, FunctionId id, size_t regionSize) const {
    const Function& callee = module_.functions[id];
    size_t size = sizes_[id];
    if (callee.linkage != Linkage::Private || id == caller || growth_ + size > MaxTotalGrowth)
      return false;
    // Within a cycle, inlining turns mutual recursion into the direct kind.
    if (graph_.isRecursive(id) &&
        (graph_.componentOf[id] != graph_.componentOf[caller] || callsItself(id)))
      return false;
    if (size <= TinyCallee) return true;
    // limit-depth has weighed this frame already.
    if (hasSmallStack_ && graph_.isRecursive(caller)) return false;
    return size <= (callCounts_[id] == 1 ? OnlyCallCallee : SmallCallee) &&
           regionSize + size <= MaxInlinedRegion;
  }

  bool callsItself(FunctionId id) const {
    bool found = sizes_[id] > OnlyCallCallee;
    if (!found)
      forEachInstruction(module_.functions[id], [&](const Instruction& instruction) {
        found |= isCallOf(id, instruction);
      });
    return found;
  }

  /// What stands for a local of the callee: a variable, or else a constant.
  struct StandIn {
    Variable variable;
    Attribute constant;
  };

  /// After its last call the block has only stores of values that cross the cut, and a jump.
  void replaceLastCall(FunctionId id, BlockId block, const Function& callee) {
    Builder builder(module_, id);
    std::vector<Instruction> before = builder.reopen(block);
    auto found = llvm::find_if(llvm::reverse(before),
                               [](const Instruction& each) { return each.opcode == Opcode::Call; });
    Instruction call = *found;
    std::vector<Instruction> after(found.base(), before.end() - 1);
    before.erase(found.base() - 1, before.end());
    BlockId next = builder.function().blocks[block].successors[0];

    for (const Instruction& instruction : before) builder.keep(instruction);
    llvm::SmallVector<Variable, 2> results(call.results.size());
    for (const Instruction& save : after) {
      const auto* result = llvm::find(call.results, save.operands[0]);
      if (result == call.results.end())
        builder.keep(save);
      else
        results[result - call.results.begin()] = save.variable();
    }
    builder.setLoc(call.loc);
    IdVector<LocalId, StandIn> standIns = bindLocals(builder, call, callee, before);
    builder.jump(BlockId(builder.function().blocks.size()));
    removeDeadCode(builder.function(), builder.function().blocks[block]);
    copyBody(builder, call, callee, standIns, results, next);
  }

  IdVector<LocalId, StandIn> bindLocals(Builder& builder, const Instruction& call,
                                        const Function& callee,
                                        llvm::ArrayRef<Instruction> before) {
    IdVector<LocalId, bool> isWritten(callee.locals.size());
    forEachAccess(callee, [&](Variable variable, const Instruction& access) {
      if (variable.isLocal() && access.opcode == Opcode::Store) isWritten[variable.local()] = true;
    });
    Liveness liveness(callee, [](LocalId) { return true; });

    IdVector<LocalId, StandIn> standIns;
    for (LocalId id : callee.locals.ids()) {
      if (callee.isParameter(id) && !isWritten[id]) {
        if (std::optional<StandIn> same =
                sourceOf(call.operands[id.index], call.callee(), before)) {
          standIns.add(*same);
          continue;
        }
      }
      const Local& local = callee.locals[id];
      LocalId copy = builder.addLocal(local.name, local.type);
      standIns.add({copy});
      if (liveness.isLiveAt(Function::Entry, id))
        builder.store(copy,
                      callee.isParameter(id) ? call.operands[id.index] : builder.zero(local.type));
    }
    return standIns;
  }

  /// The constant or the variable that holds an argument for as long as the call lasts.
  std::optional<StandIn> sourceOf(ValueId argument, FunctionId callee,
                                  llvm::ArrayRef<Instruction> before) const {
    const auto* definition = llvm::find_if(before, [&](const Instruction& each) {
      return llvm::is_contained(each.results, argument);
    });
    if (definition->opcode == Opcode::Const) return StandIn{{}, definition->attribute};
    if (definition->opcode != Opcode::Load) return std::nullopt;
    Variable variable = definition->variable();
    auto writes = [&](FunctionId id) {
      return variable.isGlobal() && effects_.mayWrite(id, variable.global());
    };
    bool changes = writes(callee) || std::any_of(definition, before.end(), [&](const auto& each) {
                     return each.opcode == Opcode::Call
                                ? writes(each.callee())
                                : each.opcode == Opcode::Store && each.variable() == variable;
                   });
    return changes ? std::nullopt : std::optional(StandIn{variable});
  }

  void copyBody(Builder& builder, const Instruction& call, const Function& callee,
                const IdVector<LocalId, StandIn>& standIns, llvm::ArrayRef<Variable> results,
                BlockId next) {
    Function& caller = builder.function();
    uint32_t firstBlock = caller.blocks.size();
    for (BlockId original : callee.blocks.ids()) {
      Block copy = copyBlock(callee, original, caller);
      for (BlockId& successor : copy.successors) successor.index += firstBlock;
      for (Instruction& instruction : copy.instructions) {
        if (!instruction.loc) instruction.loc = call.loc;
        LocalId accessed = instruction.accessedLocal();
        if (!accessed) continue;
        const StandIn& standIn = standIns[accessed];
        if (!standIn.variable) instruction.opcode = Opcode::Const;
        instruction.attribute = standIn.variable ? standIn.variable : standIn.constant;
      }
      builder.moveTo(caller.blocks.add(std::move(copy)));

      if (callee.blocks[original].terminator().opcode != Opcode::Return) continue;
      Builder::Values returned = builder.dropTerminator().operands;
      for (auto [result, value] : llvm::zip(results, returned))
        if (result) builder.store(result, value);
      builder.jump(next);
    }
  }

  Module& module_;
  bool hasSmallStack_;
  CallGraph graph_;
  GlobalEffects effects_;
  IdVector<FunctionId, int> repetition_;
  IdVector<FunctionId, size_t> callCounts_;
  IdVector<FunctionId, size_t> sizes_;
  size_t growth_ = 0;
};

} // namespace

void inlineCalls(Module& module, const PipelineOptions& options) {
  Inliner(module, options.hasSmallStack()).run();
}

} // namespace motley::passes
