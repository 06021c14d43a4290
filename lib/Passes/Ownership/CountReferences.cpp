// Makes reference counts explicit. Until this pass lists are plain values; after it, a list with
// one owner is changed in place, and every buffer is freed as soon as nothing can read it.
#include "CountInBlock.h"
#include "Editing/Rewrite.h"
#include "Passes.h"
#include "motley/Support/Budget.h"

#include <llvm/ADT/DenseSet.h>
#include <llvm/ADT/STLExtras.h>

#include <map>

namespace motley::passes {

using namespace ir;

namespace {

using Parameter = std::pair<FunctionId, LocalId>;

struct Needs {
  /// The parameters that their function replaces, or whose reference it could use.
  std::vector<Parameter> owners;
  /// For each parameter, those that are passed on to it.
  std::map<Parameter, llvm::SmallVector<Parameter, 2>> suppliers;
};

void findNeeds(const Module& module, FunctionId id, Needs& needs) {
  const Function& function = module.functions[id];
  llvm::DenseMap<ValueId, LocalId> loaded;
  forEachInstruction(function, [&](const Instruction& instruction) {
    for (auto [index, operand] : llvm::enumerate(instruction.operands)) {
      LocalId parameter = loaded.lookup(operand);
      if (parameter && consumes(module, instruction, index))
        needs.owners.emplace_back(id, parameter);
      else if (parameter && instruction.opcode == Opcode::Call)
        needs.suppliers[{instruction.callee(), LocalId(index)}].emplace_back(id, parameter);
    }
    LocalId accessed = instruction.accessedLocal();
    if (!accessed || !function.locals[accessed].isBorrowed) return;
    if (instruction.opcode == Opcode::Store)
      needs.owners.emplace_back(id, accessed);
    else
      loaded[instruction.result()] = accessed;
  });
}

/// A parameter is borrowed unless it needs a reference, or is passed on to one that does.
void chooseBorrowedParameters(Module& module) {
  for (Function& function : module.functions)
    for (LocalId id : IdRange<LocalId>{function.parameterCount})
      function.locals[id].isBorrowed =
          function.linkage == Linkage::Private && function.locals[id].type.isCounted();
  Needs needs;
  for (FunctionId id : module.functions.ids())
    if (usesCountedTypes(module.functions[id])) findNeeds(module, id, needs);
  while (!needs.owners.empty()) {
    auto [function, local] = needs.owners.back();
    needs.owners.pop_back();
    if (std::exchange(module.functions[function].locals[local].isBorrowed, false))
      llvm::append_range(needs.owners, needs.suppliers[{function, local}]);
  }
}

using DyingLocals = IdVector<BlockId, llvm::SmallVector<LocalId, 2>>;

/// For each block, the locals that are live on the way to it but not in it. Gives nothing if
/// releasing them all would make the function several times larger.
std::optional<DyingLocals> findDyingLocals(const Function& function, const Liveness& liveness) {
  constexpr Budget StepsPerInstruction{400};
  size_t steps = StepsPerInstruction * (function.instructionCount() + 1000);
  size_t releases = function.instructionCount() + 1000;
  DyingLocals dying(function.blocks.size());
  llvm::DenseSet<std::pair<BlockId, LocalId>> seen;
  auto release = [&](BlockId block, LocalId local) {
    if (!liveness.isLiveAt(block, local) && seen.insert({block, local}).second)
      dying[block].push_back(local);
  };
  for (LocalId id : IdRange<LocalId>{function.parameterCount}) release(Function::Entry, id);

  std::vector<LocalId> liveOut;
  for (const Block& block : function.blocks) {
    if (block.successors.size() < 2) continue;
    liveOut.clear();
    for (BlockId next : block.successors) llvm::append_range(liveOut, liveness.liveAt(next));
    llvm::sort(liveOut);
    liveOut.erase(llvm::unique(liveOut), liveOut.end());
    for (BlockId next : block.successors) {
      if (function.blocks[next].terminator().opcode == Opcode::Fail ||
          liveness.liveAt(next).size() == liveOut.size())
        continue;
      if (steps < liveOut.size() || seen.size() > releases) return std::nullopt;
      steps -= liveOut.size();
      for (LocalId local : liveOut) release(next, local);
    }
  }
  return dying;
}

/// Sends every return through one block, which releases the variables.
void releaseOnReturn(Builder& builder, llvm::ArrayRef<Variable> variables) {
  if (variables.empty()) return;
  Function& function = builder.function();
  llvm::SmallVector<LocalId, 2> results;
  for (Type type : function.resultTypes) results.push_back(builder.addLocal("result", type));
  IdRange<BlockId> blocks = function.blocks.ids();
  BlockId exit = builder.addBlock("release");
  for (BlockId block : blocks) {
    if (function.blocks[block].terminator().opcode != Opcode::Return) continue;
    builder.moveTo(block);
    Instruction original = builder.dropTerminator();
    for (auto [result, value] : llvm::zip(results, original.operands)) builder.store(result, value);
    builder.jump(exit);
  }
  builder.moveTo(exit);
  for (Variable variable : variables) releaseVariable(builder, variable);
  Builder::Values values;
  for (LocalId result : results) values.push_back(builder.load(result));
  builder.ret(values);
}

void countReferencesOf(Module& module, FunctionId id, const GlobalEffects& effects) {
  Function& function = module.functions[id];
  orderBlocks(function);
  auto isOwner = [&](LocalId local) {
    return function.locals[local].type.isCounted() && !function.locals[local].isBorrowed;
  };
  Liveness liveness(
      function, [&](LocalId local) { return isOwner(local) && !isShown(module, function, local); });
  std::optional<DyingLocals> dying = findDyingLocals(function, liveness);
  if (!dying) liveness = Liveness(function, [](LocalId) { return false; });
  Lookahead lookahead(module, id, liveness, effects);

  Builder builder(module, id);
  for (BlockId block : function.blocks.ids()) {
    llvm::ArrayRef<LocalId> released = dying ? (*dying)[block] : llvm::ArrayRef<LocalId>();
    bool hasCounted = llvm::any_of(function.blocks[block].instructions, [&](const auto& each) {
      return llvm::any_of(each.results, [&](ValueId v) { return builder.typeOf(v).isCounted(); });
    });
    if (hasCounted || !released.empty())
      countReferencesIn(builder, block, released, {liveness, lookahead, effects});
  }

  std::vector<Variable> remaining;
  for (LocalId local : function.locals.ids())
    if (isOwner(local) && !liveness.isTracked(local)) remaining.emplace_back(local);
  if (id == module.entry && !module.isOpen)
    for (GlobalId global : module.globals.ids())
      if (module.globals[global].type.isCounted() &&
          module.globals[global].linkage == Linkage::Private)
        remaining.emplace_back(global);
  releaseOnReturn(builder, remaining);
}

} // namespace

void countReferences(Module& module) {
  chooseBorrowedParameters(module);
  GlobalEffects effects(module);
  bool hasCountedGlobals =
      llvm::any_of(module.globals, [](const Global& global) { return global.type.isCounted(); });
  for (FunctionId id : module.functions.ids()) {
    const Function& function = module.functions[id];
    if (!function.blocks.empty() && (hasCountedGlobals || usesCountedTypes(function)))
      countReferencesOf(module, id, effects);
  }
  module.hasOwnership = true;
}

} // namespace motley::passes
