// Asks what happens to the variables of a loop's condition, in the loop and in all that it calls.
// Loops and functions are runs of steps, so each question is a binary search in a list of steps.
#include "Mistakes.h"
#include "motley/Outline/Warnings.h"

#include <llvm/ADT/DenseMap.h>
#include <llvm/ADT/DenseSet.h>
#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/SetVector.h>

#include <optional>

namespace motley::outline {
namespace {

using Kind = Step::Kind;
/// Positions of steps, in increasing order.
using Positions = llvm::SmallVector<uint32_t, 2>;

llvm::ArrayRef<uint32_t> within(const Positions& positions, Span span) {
  return {llvm::lower_bound(positions, span.begin), llvm::lower_bound(positions, span.end)};
}

bool anyWithin(const Positions& positions, Span span) { return !within(positions, span).empty(); }

struct Uses {
  Positions reads;
  Positions sets;
  Positions updates;

  bool changeWithin(Span span) const { return anyWithin(sets, span) || anyWithin(updates, span); }
};

/// A function that a loop can reach.
struct Callee {
  Span steps;
  uint32_t call; ///< The loop's own call that leads there.
};

class LoopInspector {
public:
  explicit LoopInspector(const Outline& outline)
      : outline_(outline), budget_(outline.steps.size()) {
    for (const Loop& loop : outline.loops)
      for (VariableId variable : testedBy(loop)) uses_.try_emplace(variable);
    if (uses_.empty()) return;
    for (auto [position, step] : llvm::enumerate(outline.steps))
      if (Positions* list = listFor(step)) list->push_back(position);
  }

  LoopMistakes run() {
    LoopMistakes mistakes;
    for (const Loop& loop : outline_.loops) {
      std::vector<VariableId> tested = testedBy(loop);
      for (VariableId variable : tested)
        if (std::optional<OverwrittenCounter> found = findOverwrite(loop, variable))
          mistakes.overwritten.push_back(*found);
      if (!isStuck(loop, tested)) continue;
      std::erase_if(tested, [&](VariableId id) { return outline_.variables[id] == Role::Alias; });
      // With no variable in its condition, a loop is endless on purpose.
      if (!tested.empty()) mistakes.stuck.push_back({loop.range, std::move(tested)});
    }
    return mistakes;
  }

private:
  std::vector<VariableId> testedBy(const Loop& loop) const {
    llvm::SetVector<VariableId, std::vector<VariableId>, llvm::SmallDenseSet<VariableId>> tested;
    for (uint32_t at = loop.test.begin; at < loop.test.end; ++at)
      if (outline_.steps[at].kind == Kind::Read) tested.insert(outline_.steps[at].variable);
    return tested.takeVector();
  }

  Positions* listFor(const Step& step) {
    if (step.kind == Kind::Call) return &calls_;
    if (step.kind == Kind::Input) return &inputs_;
    if (step.kind == Kind::Throw || step.kind == Kind::Unknown) return &escapes_;
    auto found = step.variable ? uses_.find(step.variable) : uses_.end();
    if (found == uses_.end()) return nullptr;
    if (step.kind == Kind::Read) return &found->second.reads;
    return step.kind == Kind::Update ? &found->second.updates : &found->second.sets;
  }

  const Uses& usesOf(VariableId variable) const { return uses_.find(variable)->second; }
  /// Whether a function that is called means the same thing by it.
  bool isShared(VariableId variable) const {
    return outline_.variables[variable] == Role::Global ||
           outline_.variables[variable] == Role::Alias;
  }

  /// Nothing, once the budget is spent.
  std::optional<std::vector<Callee>> calleesOf(const Loop& loop) {
    std::vector<Callee> callees;
    llvm::SmallDenseSet<FunctionId> seen;
    auto follow = [&](Span caller, std::optional<uint32_t> firstCall) {
      llvm::ArrayRef<uint32_t> calls = within(calls_, caller);
      if (!calls.empty() && !budget_.spend(calls.size())) return false;
      for (uint32_t call : calls)
        if (FunctionId callee = outline_.steps[call].callee; seen.insert(callee).second)
          callees.push_back({outline_.functions[callee], firstCall.value_or(call)});
      return true;
    };
    if (!follow(loop.steps, std::nullopt)) return std::nullopt;
    // Following one adds more.
    for (size_t next = 0; next < callees.size();)
      if (Callee callee = callees[next++]; !follow(callee.steps, callee.call)) return std::nullopt;
    return callees;
  }

  bool isStuck(const Loop& loop, llvm::ArrayRef<VariableId> tested) {
    // A loop may be meant to last as long as the input does, unless it reads like a count.
    bool inputMayEndIt = (outline_.inputCanFail && !loop.testsOrder) ||
                         anyWithin(inputs_, loop.test) || anyWithin(calls_, loop.test);
    auto mayEndIt = [&](Span steps, bool isCallee) {
      return anyWithin(escapes_, steps) || (inputMayEndIt && anyWithin(inputs_, steps)) ||
             llvm::any_of(tested, [&](VariableId variable) {
               return (!isCallee || isShared(variable)) && usesOf(variable).changeWithin(steps);
             });
    };
    if (tested.empty() || loop.hasExit || mayEndIt(loop.steps, false)) return false;
    std::optional<std::vector<Callee>> callees = calleesOf(loop);
    return callees && llvm::none_of(*callees, [&](const Callee& callee) {
             return !budget_.spend(tested.size()) || mayEndIt(callee.steps, true);
           });
  }

  std::optional<OverwrittenCounter> findOverwrite(const Loop& loop, VariableId counter) {
    const Uses& uses = usesOf(counter);
    // A loop that also sets its counter may be putting back what it saved.
    if (outline_.variables[counter] != Role::Global || !anyWithin(uses.updates, loop.steps) ||
        anyWithin(uses.sets, loop.steps))
      return std::nullopt;
    std::optional<OverwrittenCounter> found;
    for (const Callee& callee : calleesOf(loop).value_or(std::vector<Callee>())) {
      llvm::ArrayRef<uint32_t> sets = within(uses.sets, callee.steps);
      if (sets.empty()) continue;
      // So may a function that sets it with a purpose.
      if (!takesForItself(callee, sets.front(), uses, loop)) return std::nullopt;
      if (!found) found = {&outline_.steps[sets.front()], &outline_.steps[callee.call]};
    }
    return found;
  }

  /// Whether a function starts the variable afresh, heedless of what it held, and then works with
  /// it. One that only sets it, or fetches its next value, does that for the loop.
  bool takesForItself(Callee callee, uint32_t set, const Uses& uses, const Loop& loop) const {
    Span function = callee.steps;
    Span before{function.begin, set};
    Span after{set, function.end};
    bool isFetched = set > function.begin && outline_.steps[set - 1].kind == Kind::Input;
    if (isFetched || anyWithin(uses.reads, before) || anyWithin(uses.updates, before) ||
        !anyWithin(uses.reads, after))
      return false;
    // To set it on only some passes is to start again on purpose.
    bool isOnEveryPass =
        !outline_.steps[set].isConditional &&
        outline_.steps[callee.call].branches == outline_.steps[loop.test.begin].branches;
    return anyWithin(uses.updates, after) || (loop.testsOrder && isOnEveryPass);
  }

  const Outline& outline_;
  SearchBudget budget_;
  llvm::DenseMap<VariableId, Uses> uses_; ///< Of the variables that some loop tests.
  Positions calls_;
  Positions inputs_;
  Positions escapes_; ///< The steps that may end any loop.
};

} // namespace

LoopMistakes findLoopMistakes(const Outline& outline) { return LoopInspector(outline).run(); }

} // namespace motley::outline
