// Follows the guesses through a region, to find the form that each variable has at each block.
#include "Plan.h"

#include "Editing/Rewrite.h"
#include "FloatsToNarrow.h"
#include "motley/Support/DataFlow.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::passes {

using namespace ir;

bool Plan::State::join(const State& other) {
  bool changed = false;
  for (auto [own, others] : llvm::zip(forms, other.forms)) {
    if (own == others || own == Form::wide()) continue;
    own = Form::wide();
    changed = true;
  }
  return changed;
}

namespace {

class Planner {
public:
  Planner(const Module& module, const Region& region, const Guesses& guesses,
          const GlobalEffects& effects, const Liveness& liveness)
      : module_(module), function_(module.functions[region.function]), region_(region),
        guesses_(guesses), effects_(effects), liveness_(liveness),
        floats_(function_, region, guesses), flow_(region.blocks.size()) {}

  Plan run(const Predecessors& predecessors) {
    findVariables();
    auto leadsIn = [&](BlockId from) {
      return !region_.contains(from) && !function_.blocks[from].isRare();
    };
    for (BlockId block : region_.blocks) {
      const BlockId* from = llvm::find_if(predecessors[block], leadsIn);
      if (from == predecessors[block].end()) continue;
      plan_.entries.push_back(block);
      Plan::State state;
      for (Variable variable : plan_.variables)
        state.forms.push_back(guessAtEntry(variable, *from, block));
      flowTo(block, std::move(state));
    }
    flow_.solve(
        [&](size_t node, Plan::State state) { visit(region_.blocks[node], std::move(state)); });

    for (auto [node, block] : llvm::enumerate(region_.blocks)) {
      const Plan::State* state = flow_.stateAt(node);
      if (!state) continue;
      plan_.atStart[block] = *state;
      plan_.isWorthwhile |=
          llvm::any_of(state->forms, [](Form form) { return form != Form::wide(); });
    }
    return std::move(plan_);
  }

private:
  void findVariables() {
    for (BlockId block : region_.blocks) {
      for (const Instruction& instruction : function_.blocks[block].instructions) {
        Variable variable = instruction.accessed();
        if (!variable || !isCandidate(variable)) continue;
        auto [entry, isNew] = plan_.indexOf.try_emplace(variable, plan_.variables.size());
        if (isNew) {
          plan_.variables.push_back(variable);
          plan_.isStored.push_back(false);
        }
        plan_.isDoubtful |= guesses_.isDoubtful(region_.function, variable);
        if (instruction.opcode == Opcode::Store) plan_.isStored[entry->second] = true;
      }
    }
  }

  bool isCandidate(Variable variable) const {
    Type type = module_.typeOf(function_, variable);
    if (!type.isWide()) return false;
    if (type != F64) return true;
    if (guess(variable) != Form::initial()) return floats_.variables.contains(variable);
    // Comparing cannot tell minus zero from zero, and no NaN equals itself.
    const auto* initial = std::get_if<double>(&module_.globals[variable.global()].initial);
    return !initial || narrowConstant(*initial).first.isNarrow() || *initial < 0 || *initial > 0;
  }

  Form guess(Variable variable) const { return guesses_.of(region_.function, variable); }

  /// The form of the constant that a block leaves in a variable, if it does.
  Form formLeftBy(BlockId block, Variable variable) const {
    ValueId stored;
    for (const Instruction& instruction : llvm::reverse(function_.blocks[block].instructions)) {
      if (!stored && instruction.opcode == Opcode::Store && instruction.variable() == variable)
        stored = instruction.operands[0];
      if (instruction.opcode == Opcode::Const && instruction.result() == stored)
        return narrowConstant(instruction.attribute).first;
      if (instruction.opcode == Opcode::Load && instruction.result() == stored &&
          guess(instruction.variable()) == Form::initial())
        return narrowConstant(module_.globals[instruction.variable().global()].initial).first;
    }
    return Form::wide();
  }

  Form guessAtEntry(Variable variable, BlockId from, BlockId entry) const {
    // What holds fractions elsewhere may be this loop's counter.
    if (guess(variable) == Form::wide()) return formLeftBy(from, variable);
    // As the function starts, such a local is a plain zero, whatever it may become.
    bool isFresh = variable.isLocal() && !function_.isParameter(variable.local()) &&
                   function_.blocks[Function::Entry].instructions.size() == 1 &&
                   function_.blocks[Function::Entry].successors[0] == entry;
    return isFresh && guess(variable) != Form::narrow(0) ? Form::wide() : guess(variable);
  }

  void flowTo(BlockId block, Plan::State state) {
    for (auto [variable, form] : llvm::zip(plan_.variables, state.forms))
      if (variable.isLocal() && !liveness_.isLiveAt(block, variable.local())) form = Form::wide();
    flow_.flowTo(llvm::lower_bound(region_.blocks, block) - region_.blocks.begin(), state);
  }

  void visit(BlockId block, Plan::State state) {
    // What the block's last call returned or changed, to be tested on the way out.
    llvm::SmallVector<size_t> unknown;
    llvm::ArrayRef<ValueId> returned;
    for (const Instruction& instruction : function_.blocks[block].instructions) {
      if (instruction.opcode == Opcode::Call || instruction.opcode == Opcode::CallRuntime)
        returned = instruction.results;
      if (instruction.opcode == Opcode::Call) {
        for (auto [index, variable] : llvm::enumerate(plan_.variables))
          if (variable.isGlobal() && effects_.mayWrite(instruction.callee(), variable.global()))
            unknown.push_back(index);
      } else if (instruction.opcode == Opcode::Store) {
        auto found = plan_.indexOf.find(instruction.variable());
        if (found == plan_.indexOf.end()) continue;
        state.forms[found->second] = formOf(instruction.operands[0]);
        if (llvm::is_contained(returned, instruction.operands[0])) unknown.push_back(found->second);
      } else if (!instruction.results.empty()) {
        plan_.values[instruction.result()] = resultForm(instruction, state);
      }
    }
    for (BlockId next : function_.blocks[block].successors) {
      if (!region_.contains(next)) continue;
      if (region_.afterCalls.contains(next))
        for (size_t index : unknown) state.forms[index] = guess(plan_.variables[index]);
      flowTo(next, state);
    }
  }

  Form formOf(ValueId value) const { return plan_.values.lookup(value); }

  Form resultForm(const Instruction& instruction, const Plan::State& state) const {
    Type type = function_.valueTypes[instruction.result()];
    if (!type.isWide()) return Form::wide();
    switch (instruction.opcode) {
    case Opcode::Const: return narrowConstant(instruction.attribute).first;
    case Opcode::Load: {
      auto found = plan_.indexOf.find(instruction.variable());
      Form form = found == plan_.indexOf.end() ? Form::wide() : state.forms[found->second];
      if (form != Form::initial()) return form;
      return narrowConstant(module_.globals[instruction.variable().global()].initial).first;
    }
    case Opcode::Widen:
      return type == F64 ? Form::wide() : Form::narrow(instruction.get<Scale>().digits);
    case Opcode::Convert:
      return function_.valueTypes[instruction.operands[0]] == I32 ? Form::narrow(0) : Form::wide();
    case Opcode::Div:
      if (!guesses_.looksExact(region_.function, instruction.result())) return Form::wide();
      [[fallthrough]];
    case Opcode::Add:
    case Opcode::Sub:
    case Opcode::Mul:
      if (type == F64 && !floats_.values.contains(instruction.result())) return Form::wide();
      return formOfArithmetic(instruction.opcode, formOf(instruction.operands[0]),
                              formOf(instruction.operands[1]));
    default: return Form::wide();
    }
  }

  const Module& module_;
  const Function& function_;
  const Region& region_;
  const Guesses& guesses_;
  const GlobalEffects& effects_;
  const Liveness& liveness_;
  FloatsToNarrow floats_;
  DataFlow<Plan::State> flow_;
  Plan plan_;
};

} // namespace

Plan planRegion(const Module& module, const Region& region, const Guesses& guesses,
                const GlobalEffects& effects, const Liveness& liveness,
                const Predecessors& predecessors) {
  return Planner(module, region, guesses, effects, liveness).run(predecessors);
}

} // namespace motley::passes
