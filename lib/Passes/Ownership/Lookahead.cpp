#include "Lookahead.h"

#include "Editing/Rewrite.h"
#include "motley/IR/Legend.h"
#include "motley/Support/Budget.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/SetVector.h>

namespace motley::passes {

using namespace ir;

namespace {

/// In blocks and watchers, for one question.
constexpr Budget MaxSteps{300};

FunctionId calleeOf(const Instruction& watcher) {
  return watcher.opcode == Opcode::Call ? watcher.callee() : FunctionId();
}

bool isDebugged(const Module& module) {
  return module.legend && module.legend->detail == Detail::Scopes;
}

} // namespace

bool isShown(const Module& module, const Function& function, Variable variable) {
  return isDebugged(module) &&
         module.legend->shows(variable.isGlobal() ? module.globals[variable.global()].label
                                                  : function.locals[variable.local()].label);
}

Lookahead::Lookahead(const Module& module, FunctionId id, const Liveness& liveness,
                     const GlobalEffects& effects)
    : module_(module), id_(id), function_(module.functions[id]), effects_(effects) {
  for (const Block& block : function_.blocks) {
    Opcode end = block.terminator().opcode;
    BlockId blockId = summaries_.add({{}, block.successors, end == Opcode::Return});
    auto& watchers = summaries_[blockId].watchers;
    for (const Instruction& instruction : block.instructions) {
      if (isWatcher(instruction)) watchers.push_back(calleeOf(instruction));
      Variable variable = instruction.accessed();
      if (!variable || !module.typeOf(function_, variable).isCounted() ||
          (variable.isLocal() && liveness.isTracked(variable.local())))
        continue;
      FirstAccess access{instruction.opcode == Opcode::Store, watchers.size()};
      firstAccesses_.try_emplace({blockId, variable}, access);
    }
  }
}

bool Lookahead::isWatcher(const Instruction& instruction) const {
  if (instruction.opcode == Opcode::Call) return true;
  // Not what may fail: a check between `s + t` and its store would make each append a copy.
  if (isDebugged(module_)) return instruction.opcode == Opcode::Probe;
  if (!module_.isOpen || instruction.opcode == Opcode::Store) return false;
  // Joining may run out of memory.
  return instruction.opcode == Opcode::Concat || hasEffect(function_, instruction);
}

bool Lookahead::sees(FunctionId callee, Variable variable) const {
  // It may stop in any function of the script. But a local still moves into a call: kept, it would
  // be copied at each level of a recursion.
  if (isShown(module_, function_, variable) &&
      (!callee || (variable.isGlobal() && module_.functions[callee].loc)))
    return true;
  return variable.isGlobal() && (!callee || effects_.mayTouch(callee, variable.global()));
}

bool Lookahead::missAll(llvm::ArrayRef<const Instruction*> watchers, Variable variable) const {
  return watchers.size() <= MaxSteps && llvm::none_of(watchers, [&](const Instruction* watcher) {
           return sees(calleeOf(*watcher), variable);
         });
}

bool Lookahead::isDeadAfter(BlockId block, Variable variable) const {
  // A caller that expects no write may have lent the global's list to a parameter.
  if (variable.isGlobal() && id_ != module_.entry && !effects_.mayWrite(id_, variable.global()))
    return false;
  llvm::SmallSetVector<BlockId, 16> reached;
  auto goOnFrom = [&](const Summary& summary) {
    if (summary.successors.size() > MaxSteps || (summary.returns && variable.isGlobal()))
      return false;
    for (BlockId next : summary.successors) reached.insert(next);
    return true;
  };
  if (!goOnFrom(summaries_[block])) return false;

  size_t spent = 0;
  for (size_t visited = 0; visited < reached.size();) {
    BlockId id = reached[visited++];
    const Summary& summary = summaries_[id];
    llvm::ArrayRef<FunctionId> watchers = summary.watchers;
    auto first = firstAccesses_.find({id, variable});
    bool isAccessed = first != firstAccesses_.end();
    if (isAccessed) watchers = watchers.take_front(first->second.watchersBefore);
    spent += 1 + watchers.size();
    if (spent > MaxSteps ||
        llvm::any_of(watchers, [&](FunctionId callee) { return sees(callee, variable); }) ||
        !(isAccessed ? first->second.isStore : goOnFrom(summary)))
      return false;
  }
  return true;
}

} // namespace motley::passes
