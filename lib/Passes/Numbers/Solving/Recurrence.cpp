// Follows the loop's path with terms in place of values, and then sorts the terms by course. A loop
// with a wheel has a second path, on which the wheel turns.
#include "Recurrence.h"

#include <llvm/ADT/DenseMap.h>
#include <llvm/ADT/MapVector.h>
#include <llvm/ADT/STLExtras.h>

#include <cmath>

namespace motley::passes {

using namespace ir;
using Course = Term::Course;

namespace {

Predicate opposite(Predicate predicate) {
  switch (predicate) {
  case Predicate::Eq: return Predicate::Ne;
  case Predicate::Ne: return Predicate::Eq;
  case Predicate::Lt: return Predicate::Ge;
  case Predicate::Le: return Predicate::Gt;
  case Predicate::Gt: return Predicate::Le;
  case Predicate::Ge: break;
  }
  return Predicate::Lt;
}

bool isSum(Opcode opcode) { return opcode == Opcode::Add || opcode == Opcode::AddExact; }
bool isDifference(Opcode opcode) { return opcode == Opcode::Sub || opcode == Opcode::SubExact; }

/// It compares equal to 0, but is another constant.
bool isMinusZero(const Term& term) {
  const auto* real = std::get_if<double>(&term.attribute);
  return real != nullptr && *real == 0 && std::signbit(*real);
}

class Finder {
public:
  /// At a choice, the wheel is taken to go on if the condition is `goesOnIf`.
  Finder(const Function& function, const Loop& loop, bool goesOnIf)
      : function_(function), loop_(loop), goesOnIf_(goesOnIf) {}

  std::optional<Recurrence> find() {
    if (!followPath(usual_, goesOnIf_)) return std::nullopt;
    if (!followPath(turning_, !goesOnIf_)) return std::nullopt;
    for (TermId id : terms().ids()) classify(id);
    if (!findCounters() || !findWheel()) return std::nullopt;
    for (const Test& test : tests_)
      if (!require(test.condition, test.staysIf, test.isExit)) return std::nullopt;
    if (llvm::none_of(found_.bounds, std::mem_fn(&Bound::isExit))) return std::nullopt;
    findOutputs();
    return std::move(found_);
  }

private:
  struct Test {
    TermId condition;
    bool staysIf;
    bool isExit;
    bool operator==(const Test&) const = default;
  };

  /// What a path has stored so far.
  using Stores = llvm::MapVector<Variable, TermId>;

  IdVector<TermId, Term>& terms() { return found_.terms; }

  void note(Test test) {
    if (!llvm::is_contained(tests_, test)) tests_.push_back(test);
  }

  TermId intern(const Term& term) {
    for (TermId id : terms().ids())
      if (terms()[id] == term && isMinusZero(terms()[id]) == isMinusZero(term)) return id;
    return terms().add(term);
  }

  bool followPath(Stores& stores, bool choice) {
    BlockId id = loop_.front();
    for (size_t count = 0; count < loop_.size(); ++count) {
      const Block& block = function_.blocks[id];
      for (const Instruction& instruction : llvm::drop_end(block.instructions))
        if (!follow(instruction, stores)) return false;
      id = leave(block, choice);
      if (!id || id == loop_.front()) break;
    }
    return id == loop_.front();
  }

  /// Gives the next block of the path, or nothing at a second choice.
  BlockId leave(const Block& block, bool choice) {
    const Instruction& end = block.terminator();
    if (end.opcode == Opcode::Jump) return block.successors[0];
    if (end.opcode != Opcode::Branch) return {};
    TermId condition = values_[end.operands[0]];
    bool staysIf = llvm::binary_search(loop_, block.successors[0]);
    BlockId other = block.successors[staysIf ? 1 : 0];
    if (llvm::binary_search(loop_, other)) {
      if (choice_ && choice_ != condition) return {};
      choice_ = condition;
      return block.successors[choice ? 0 : 1];
    }
    const Block& exit = function_.blocks[other];
    note({condition, staysIf, !exit.isRare() && exit.terminator().opcode != Opcode::Fail});
    return block.successors[staysIf ? 0 : 1];
  }

  bool follow(const Instruction& instruction, Stores& stores) {
    Term term{instruction.opcode, instruction.attribute};
    for (ValueId operand : instruction.operands) term.operands.push_back(values_[operand]);
    for (ValueId result : instruction.results)
      term.resultTypes.push_back(function_.valueTypes[result]);

    if (instruction.opcode == Opcode::Store) {
      stores[instruction.variable()] = term.operands[0];
    } else if (instruction.opcode == Opcode::Check) {
      note({term.operands[0], true, false});
    } else if (instruction.opcode == Opcode::Load) {
      TermId stored = stores.lookup(instruction.variable());
      values_[instruction.result()] = stored ? stored : intern(term);
    } else if (!hasEffect(function_, instruction)) {
      for (ValueId result : instruction.results) {
        values_[result] = intern(term);
        ++term.result;
      }
    } else {
      return false;
    }
    return true;
  }

  /// What a path leaves in a variable that it changes, if this term is what it held before.
  TermId successorOf(TermId id, const Stores& stores) {
    const Term& term = terms()[id];
    if (term.opcode != Opcode::Load) return {};
    TermId after = stores.lookup(std::get<Variable>(term.attribute));
    return after != id ? after : TermId();
  }

  void classify(TermId id) {
    Term& term = terms()[id];
    TermId usual = successorOf(id, usual_);
    TermId turning = successorOf(id, turning_);
    if (usual || turning) {
      term.course = Course::Linear;
      if (usual != turning) term.clock = usual ? Clock::Phase : Clock::Turns;
    } else if (std::optional<Clock> clock = clockOfOperands(term)) {
      term.course = courseOf(term);
      term.clock = *clock;
    } else {
      term.course = Course::Other;
    }
  }

  /// Nothing, unless each is fixed or else linear in the same clock.
  std::optional<Clock> clockOfOperands(const Term& term) {
    std::optional<Clock> clock;
    for (TermId id : term.operands) {
      const Term& operand = terms()[id];
      if (operand.course == Course::Fixed) continue;
      if (operand.course != Course::Linear || (clock && clock != operand.clock)) return {};
      clock = operand.clock;
    }
    return clock.value_or(Clock::Passes);
  }

  Course courseOf(const Term& term) {
    auto linear = static_cast<size_t>(llvm::count_if(
        term.operands, [&](TermId each) { return terms()[each].course == Course::Linear; }));
    // Making a list may fail, so it is not done ahead of time.
    if (linear == 0)
      return term.type().isCounted() && !term.operands.empty() ? Course::Other : Course::Fixed;
    if (!keepsLinear(term, linear)) return Course::Other;
    return term.result == 0 ? Course::Linear : Course::Exact;
  }

  bool keepsLinear(const Term& term, size_t linearOperands) {
    Type type = term.resultTypes.front();
    if (isSum(term.opcode) || isDifference(term.opcode)) return type.isInteger() || type == F64;
    switch (term.opcode) {
    // A product of floats might be -0.
    case Opcode::Mul:
    case Opcode::MulExact: return linearOperands == 1 && type.isInteger();
    case Opcode::Convert: return type.isInteger() || type == F32;
    case Opcode::Widen:
    case Opcode::Narrow: return std::get<Scale>(term.attribute).digits == 0;
    default: return false;
    }
  }

  bool findCounters() {
    for (TermId id : terms().ids()) {
      const Term& term = terms()[id];
      TermId after = successorOf(id, term.clock == Clock::Turns ? turning_ : usual_);
      if (!after) continue;
      Counter& counter = found_.counters.emplace_back(Counter{id, after});
      if (!(term.type().isInteger() || term.type() == F64) || !findSteps(counter)) return false;
    }
    return true;
  }

  /// Says whether the loop makes no choice, or only a wheel's.
  bool findWheel() {
    if (!choice_) return true;
    auto wheels = llvm::make_filter_range(found_.counters, [&](const Counter& counter) {
      return terms()[counter.before].clock == Clock::Phase;
    });
    if (!llvm::hasSingleElement(wheels)) return false;
    TermId base = successorOf(wheels.begin()->before, turning_);
    if (!base || terms()[base].course != Course::Fixed) return false;
    if (!require(choice_, goesOnIf_, false) || found_.bounds.size() != 1) return false;
    Bound goesOn = found_.bounds.back();
    found_.bounds.clear();
    found_.wheel = {base, goesOn};
    return terms()[goesOn.left].clock == Clock::Phase ||
           terms()[goesOn.right].clock == Clock::Phase;
  }

  void findOutputs() {
    for (const Stores* stores : {&usual_, &turning_}) {
      for (Variable variable : llvm::make_first_range(*stores)) {
        auto readsIt = [&](const Term& term) { return term.attribute == Attribute(variable); };
        if (llvm::none_of(terms(), readsIt)) found_.outputs.push_back(variable);
      }
    }
  }

  /// Goes back from what is stored to what was loaded, by way of fixed amounts only.
  bool findSteps(Counter& counter) {
    for (TermId id = counter.after; id != counter.before;) {
      const Term& term = terms()[id];
      bool subtracts = isDifference(term.opcode);
      if (term.course != Course::Linear || !(subtracts || isSum(term.opcode))) return false;
      size_t fixed = terms()[term.operands[1]].course == Course::Fixed ? 1 : 0;
      if (terms()[term.operands[fixed]].course != Course::Fixed || (subtracts && fixed == 0))
        return false;
      counter.steps.push_back({term.operands[fixed], subtracts});
      id = term.operands[1 - fixed];
    }
    return true;
  }

  /// Notes what must hold for a term to be true, or false, on every pass.
  bool require(TermId id, bool wanted, bool isExit) {
    const Term& term = terms()[id];
    if (term.course == Course::Exact) return wanted;
    if (term.course == Course::Fixed) {
      found_.conditions.emplace_back(id, wanted);
      return true;
    }
    if (term.opcode == Opcode::Not) return require(term.operands[0], !wanted, isExit);
    if (term.opcode == (wanted ? Opcode::And : Opcode::Or))
      return require(term.operands[0], wanted, isExit) && require(term.operands[1], wanted, isExit);
    if (term.opcode != Opcode::Compare) return false;

    Predicate predicate = std::get<Predicate>(term.attribute);
    if (!wanted) predicate = opposite(predicate);
    found_.bounds.push_back({predicate, term.operands[0], term.operands[1], isExit});
    std::optional<Clock> clock = clockOfOperands(term);
    return predicate != Predicate::Eq && clock && (clock == Clock::Passes || !isExit);
  }

  const Function& function_;
  const Loop& loop_;
  bool goesOnIf_;
  Recurrence found_;
  llvm::DenseMap<ValueId, TermId> values_;
  Stores usual_;
  Stores turning_; ///< The same, in a loop that makes no choice.
  TermId choice_;
  std::vector<Test> tests_;
};

} // namespace

std::optional<Recurrence> findRecurrence(const Function& function, const Loop& loop) {
  std::optional<Recurrence> found = Finder(function, loop, true).find();
  return found ? found : Finder(function, loop, false).find();
}

} // namespace motley::passes
