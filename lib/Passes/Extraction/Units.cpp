// A unit is made for the forms that its numbers have when it is entered: its guesses.
#include "motley/Passes/Units.h"

#include "BuildUnit.h"
#include "Numbers/Speculation/GuessForms.h"

#include <llvm/ADT/DenseSet.h>
#include <llvm/ADT/STLExtras.h>

#include <map>

namespace motley::passes {

using namespace ir;

namespace {

constexpr char WideForm = 'w';
constexpr char InitialForm = 'i';
constexpr char WholeForm = 'A';

/// The plainest constant of a form, so that values of one form give one unit.
Attribute constantOf(const Guess& guess) {
  if (guess.form == InitialForm) return {};
  if (guess.type == F64) return guess.form == WideForm ? 0.5 : 0.0;
  return Fixed{0, guess.form == WideForm ? MaxDecimalScale
                                         : static_cast<uint8_t>(guess.form - WholeForm)};
}

IdVector<GlobalId, bool> findOrdinarilyStored(const Module& module) {
  IdVector<GlobalId, bool> isStored(module.globals.size());
  for (const Function& function : module.functions)
    for (const Block& block : function.blocks)
      for (const Instruction& instruction : block.instructions)
        if (!block.isRare() && instruction.opcode == Opcode::Store &&
            instruction.variable().isGlobal())
          isStored[instruction.variable().global()] = true;
  return isStored;
}

} // namespace

struct UnitMaker::State {
  const Module& plain;
  const Module& owned;
  IdVector<GlobalId, bool> isOrdinarilyStored = findOrdinarilyStored(plain);
  std::map<FunctionId, Lifetimes> lifetimes;

  /// Such a global is best guessed to stay so, as it would be in the whole script.
  bool keepsInitialValue(Variable variable, const Attribute& seen) const {
    if (!variable.isGlobal() || isOrdinarilyStored[variable.global()]) return false;
    const Attribute& initial = plain.globals[variable.global()].initial;
    return initial == Attribute() ? seen == Attribute(0.0) || seen == Attribute(Fixed{0, 0})
                                  : seen == initial;
  }

  char formOf(Variable variable, const Attribute& seen) const {
    if (keepsInitialValue(variable, seen)) return InitialForm;
    Form form = seen == Attribute() ? Form::wide() : narrowConstant(seen).first;
    return form.isNarrow() ? static_cast<char>(WholeForm + form.scale().digits) : WideForm;
  }
};

UnitMaker::UnitMaker(const Module& plain, const Module& owned) : state_(new State{plain, owned}) {}
UnitMaker::~UnitMaker() = default;

size_t UnitMaker::sizeOf(const Portion& portion) const {
  size_t size = 0;
  llvm::DenseSet<FunctionId> reached;
  std::vector<FunctionId> waiting;
  auto reach = [&](FunctionId id) {
    if (reached.insert(id).second) waiting.push_back(id);
  };
  auto measure = [&](const Block& block) {
    size += block.instructions.size();
    for (const Instruction& instruction : block.instructions)
      if (instruction.opcode == Opcode::Call) reach(instruction.callee());
  };
  if (portion.isCall()) reach(portion.function);
  for (BlockId id : portion.blocks) measure(state_->plain.functions[portion.function].blocks[id]);
  while (!waiting.empty()) {
    const Function& function = state_->plain.functions[waiting.back()];
    waiting.pop_back();
    llvm::for_each(function.blocks, measure);
  }
  return size;
}

Unit UnitMaker::make(const Portion& portion, Seen seen) {
  const Function& plain = state_->plain.functions[portion.function];
  const Function& owned = state_->owned.functions[portion.function];
  const Lifetimes& lifetimes =
      state_->lifetimes.try_emplace(portion.function, plain, owned).first->second;

  std::vector<Guess> guesses;
  auto seedOf = [&](Variable variable, Type type) -> Attribute {
    if (type == BigInt) return int64_t{0};
    if (!type.isWide() || state_->plain.isOpen) return {};
    guesses.push_back({variable, type, state_->formOf(variable, seen(variable))});
    return constantOf(guesses.back());
  };
  Unit unit = buildUnit(state_->plain, owned, portion, lifetimes, seedOf);
  unit.guesses = std::move(guesses);
  return unit;
}

bool UnitMaker::holds(llvm::ArrayRef<Guess> guesses, Seen seen) const {
  return llvm::all_of(guesses, [&](const Guess& guess) {
    return state_->formOf(guess.variable, seen(guess.variable)) == guess.form;
  });
}

} // namespace motley::passes
