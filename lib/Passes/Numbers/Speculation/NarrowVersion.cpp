// Each variable has an i64 twin, which holds its value wherever its form is narrow; the edges
// between blocks convert where forms differ.
#include "NarrowVersion.h"

#include "Editing/Rewrite.h"
#include "NarrowArithmetic.h"

#include <llvm/ADT/MapVector.h>
#include <llvm/ADT/STLExtras.h>

namespace motley::passes {

using namespace ir;

namespace {

class Narrower {
public:
  Narrower(Module& module, const Region& region, const Plan& plan, const GlobalEffects& effects,
           const Liveness& liveness, Crossings& crossings)
      : module_(module), builder_(module, region.function), function_(builder_.function()),
        region_(region), plan_(plan), effects_(effects), liveness_(liveness), crossings_(crossings),
        allWide_{std::vector<Form>(plan.variables.size())} {}

  void run() {
    for (Variable variable : plan_.variables)
      twins_.push_back(builder_.addLocal(module_.nameOf(function_, variable) + ".narrow", I64));
    for (const auto& planned : plan_.atStart) {
      StringId name = function_.blocks[planned.first].name;
      copies_[planned.first] =
          builder_.addBlock(name ? module_.string(name) + ".narrow" : std::string("narrow"));
    }
    for (const auto& planned : plan_.atStart) copy(planned.first);

    for (BlockId entry : plan_.entries) {
      builder_.setLoc(function_.blocks[entry].instructions.front().loc);
      crossings_.tests.try_emplace(entry, edge(allWide_, entry));
    }
  }

private:
  using State = Plan::State;

  /// A value of the general block, as one or both of its forms.
  struct Copy {
    Narrowed narrow;
    ValueId wide;
  };

  Type typeOf(size_t variable) const {
    return module_.typeOf(function_, plan_.variables[variable]);
  }
  const Attribute& initialOf(Variable global) const {
    return module_.globals[global.global()].initial;
  }

  void copy(BlockId general) {
    Block original = function_.blocks[general];
    general_ = general;
    state_ = plan_.atStart.at(general);
    exit_ = {};
    values_.clear();
    builder_.moveTo(copies_.at(general));
    for (const Instruction& instruction : llvm::drop_end(original.instructions)) {
      builder_.setLoc(instruction.loc);
      if (!isRepeatable(function_, instruction)) flushStores();
      translate(instruction);
    }
    flushStores();

    const Instruction& end = original.terminator();
    builder_.setLoc(end.loc);
    if (end.opcode == Opcode::Return)
      for (size_t index = 0; index < plan_.variables.size(); ++index)
        if (plan_.variables[index].isGlobal()) writeBack(state_, index);
    builder_.emit(end.opcode, {}, wideOperands(end), {});
    BlockId last = builder_.block();
    for (BlockId& next : original.successors)
      next = region_.contains(next) ? edge(state_, next)
                                    : leave(state_, next, function_.blocks[next].frequency);
    function_.blocks[last].successors = std::move(original.successors);
    function_.blocks[last].cases = std::move(original.cases);
  }

  void translate(const Instruction& instruction) {
    const auto& operands = instruction.operands;
    auto guard = [this](ValueId condition) {
      if (!exit_) exit_ = giveUp(plan_.atStart.at(general_), general_, Frequency::Rare);
      builder_.continueIf(condition, "guarded", exit_);
    };
    Form form = instruction.results.empty() ? Form() : plan_.values.lookup(instruction.result());
    bool isOnNarrow = !operands.empty() && llvm::all_of(operands, [&](ValueId operand) {
      return narrow(operand).form.isNarrow();
    });

    if (instruction.opcode == Opcode::Const) {
      defineConstant(instruction.result(), instruction.attribute, form);
    } else if (instruction.opcode == Opcode::Load) {
      load(instruction.variable(), instruction.result(), form);
    } else if (instruction.opcode == Opcode::Store && builder_.typeOf(operands[0]).isWide()) {
      pendingStores_.insert_or_assign(instruction.variable(), operands[0]);
    } else if (form.isNarrow()) {
      ValueId result =
          operands.size() == 1 // It widens or converts an integer.
              ? builder_.convert(wide(operands[0]), I64)
              : narrowArithmetic(builder_, guard, instruction.opcode, builder_.typeOf(operands[0]),
                                 narrow(operands[0]), narrow(operands[1]));
      values_[instruction.result()] = {{result, form}};
    } else if (instruction.attribute == Attribute(Runtime::decimal_format) &&
               narrow(operands[0]).form == Form::narrow(0)) {
      define(instruction, builder_.emit(Opcode::Format, Runtime::io_format_integer,
                                        narrow(operands[0]).value, Text));
    } else if (instruction.opcode == Opcode::Compare && isOnNarrow) {
      define(instruction, narrowCompare(builder_, guard, instruction.get<Predicate>(),
                                        narrow(operands[0]), narrow(operands[1])));
    } else if (instruction.opcode == Opcode::Narrow && isOnNarrow &&
               narrow(operands[0]).form.scale() == instruction.get<Scale>()) {
      define(instruction, {narrow(operands[0]).value, builder_.boolean(true)});
    } else {
      copyAsItIs(instruction);
    }
  }

  void copyAsItIs(const Instruction& instruction) {
    if (instruction.opcode == Opcode::Call) {
      for (auto [index, variable] : llvm::enumerate(plan_.variables)) {
        if (!variable.isGlobal() || !effects_.mayTouch(instruction.callee(), variable.global()))
          continue;
        writeBack(state_, index);
        if (effects_.mayWrite(instruction.callee(), variable.global()))
          state_.forms[index] = Form::wide();
      }
    }
    define(instruction, emitCopy(builder_, instruction, wideOperands(instruction)));
  }

  void define(const Instruction& instruction, llvm::ArrayRef<ValueId> results) {
    for (auto [original, result] : llvm::zip(instruction.results, results))
      values_[original] = {{}, result};
  }

  void defineConstant(ValueId original, const Attribute& value, Form form) {
    Copy copy{{}, builder_.constant(builder_.typeOf(original), value)};
    if (int64_t whole = narrowConstant(value).second; form.isNarrow())
      copy.narrow = {builder_.i64(whole), form, whole};
    values_[original] = copy;
  }

  void load(Variable variable, ValueId original, Form form) {
    auto found = plan_.indexOf.find(variable);
    if (auto* pending = pendingStores_.find(variable); pending != pendingStores_.end()) {
      Copy stored = values_.at(pending->second);
      values_[original] = form.isNarrow() ? stored : Copy{{}, wide(pending->second)};
    } else if (found != plan_.indexOf.end() && state_.forms[found->second] == Form::initial()) {
      const Attribute& initial = initialOf(variable);
      defineConstant(original,
                     initial == Attribute() ? zeroOf(module_, builder_.typeOf(original)) : initial,
                     form);
    } else if (form.isNarrow()) {
      values_[original] = {{builder_.load(twins_[found->second]), form}};
    } else {
      values_[original] = {{}, builder_.load(variable)};
    }
  }

  void flushStores() {
    for (auto [variable, value] : pendingStores_.takeVector()) {
      auto found = plan_.indexOf.find(variable);
      Form form = found == plan_.indexOf.end() ? Form::wide() : narrow(value).form;
      if (form.isNarrow()) builder_.store(twins_[found->second], narrow(value).value);
      if (!form.isNarrow() || plan_.writtenThrough.contains(variable))
        builder_.store(variable, wide(value));
      if (found != plan_.indexOf.end()) state_.forms[found->second] = form;
    }
  }

  Narrowed narrow(ValueId original) const { return values_.at(original).narrow; }

  ValueId wide(ValueId original) {
    const Copy& copy = values_.at(original);
    if (copy.wide) return copy.wide;
    return builder_.widen(copy.narrow.value, builder_.typeOf(original), copy.narrow.form.scale());
  }

  Builder::Values wideOperands(const Instruction& instruction) {
    Builder::Values operands;
    for (ValueId operand : instruction.operands) operands.push_back(wide(operand));
    return operands;
  }

  bool isStale(const State& state, size_t index) const {
    return state.forms[index].isNarrow() && plan_.isStored[index] &&
           !plan_.writtenThrough.contains(plan_.variables[index]);
  }

  void writeBack(const State& state, size_t index) {
    if (isStale(state, index))
      builder_.store(
          plan_.variables[index],
          builder_.widen(builder_.load(twins_[index]), typeOf(index), state.forms[index].scale()));
  }

  /// The variables that are stale in `from`, and that `target` expects in place.
  llvm::SmallVector<size_t> toWriteBack(const State& from, const State& to, BlockId target) const {
    llvm::SmallVector<size_t> stale;
    for (auto [index, variable] : llvm::enumerate(plan_.variables))
      if (isStale(from, index) && !to.forms[index].isNarrow() &&
          (variable.isGlobal() || liveness_.isLiveAt(target, variable.local())))
        stale.push_back(index);
    return stale;
  }

  /// A way from narrow code to a general block.
  BlockId leave(const State& from, BlockId general, Frequency frequency) {
    llvm::SmallVector<size_t> stale = toWriteBack(from, allWide_, general);
    BlockId resumeAt = builder_.block();
    BlockId exit = builder_.addBlock("widen", frequency);
    builder_.moveTo(exit);
    for (size_t index : stale) writeBack(from, index);
    builder_.jump(general);
    builder_.moveTo(resumeAt);
    return exit;
  }

  BlockId giveUp(const State& from, BlockId general, Frequency frequency) {
    return *crossings_.failures.insert(leave(from, general, frequency)).first;
  }

  /// A way to the narrow copy of a block, which leaves for the general one if a test fails.
  BlockId edge(const State& from, BlockId general) {
    const State& to = plan_.atStart.at(general);
    llvm::SmallVector<size_t> stale = toWriteBack(from, to, general);
    llvm::SmallVector<size_t> untested;
    for (size_t index = 0; index < plan_.variables.size(); ++index)
      if (from.forms[index] == Form::wide() && to.forms[index] != Form::wide())
        untested.push_back(index);
    if (stale.empty() && untested.empty()) return copies_.at(general);

    BlockId start = builder_.addBlock(untested.empty() ? "widen" : "guess");
    builder_.moveTo(start);
    ValueId allHold;
    for (size_t index : untested) {
      ValueId holds = test(index, to.forms[index]);
      allHold = allHold ? builder_.binary(Opcode::And, allHold, holds) : holds;
    }
    Frequency ofFailure = plan_.isDoubtful ? Frequency::Ordinary : Frequency::Rare;
    if (allHold) builder_.continueIf(allHold, "guarded", giveUp(from, general, ofFailure));
    for (size_t index : stale) writeBack(from, index);
    builder_.jump(copies_.at(general));
    return start;
  }

  /// Fills a variable's twin, and gives whether the variable does have that form.
  ValueId test(size_t index, Form form) {
    ValueId value = builder_.load(plan_.variables[index]);
    if (form.isNarrow()) {
      auto [whole, isExact] = builder_.narrow(value, form.scale());
      builder_.store(twins_[index], whole);
      return isExact;
    }
    const Attribute& initial = initialOf(plan_.variables[index]);
    auto [initialForm, expected] = narrowConstant(initial);
    // Only for zero does an equal f64 differ, by its sign.
    if (!initialForm.isNarrow() || (typeOf(index) == F64 && expected != 0))
      return builder_.compare(Predicate::Eq, value, builder_.constant(typeOf(index), initial));
    auto [whole, isExact] = builder_.narrow(value, initialForm.scale());
    return builder_.binary(Opcode::And, isExact,
                           builder_.compare(Predicate::Eq, whole, builder_.i64(expected)));
  }

  Module& module_;
  Builder builder_;
  Function& function_;
  const Region& region_;
  const Plan& plan_;
  const GlobalEffects& effects_;
  const Liveness& liveness_;
  Crossings& crossings_;
  const State allWide_;
  std::vector<LocalId> twins_;
  std::map<BlockId, BlockId> copies_;

  // Of the block being copied.
  BlockId general_;
  BlockId exit_;
  State state_;
  llvm::DenseMap<ValueId, Copy> values_;
  llvm::MapVector<Variable, ValueId, std::map<Variable, unsigned>> pendingStores_;
};

} // namespace

void addNarrowVersion(Module& module, const Region& region, const Plan& plan,
                      const GlobalEffects& effects, const Liveness& liveness,
                      Crossings& crossings) {
  Narrower(module, region, plan, effects, liveness, crossings).run();
}

} // namespace motley::passes
