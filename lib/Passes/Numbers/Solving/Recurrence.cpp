// Follows the loop's one path with terms in place of values, and then sorts the terms by course.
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
  Finder(const Function& function, const Loop& loop) : function_(function), loop_(loop) {}

  std::optional<Recurrence> find() {
    if (!followPath()) return std::nullopt;
    for (TermId id : terms().ids()) terms()[id].course = courseOf(id);
    if (!findCounters()) return std::nullopt;
    for (const Test& test : tests_)
      if (!require(test.condition, test.staysIf, test.isExit)) return std::nullopt;
    if (llvm::none_of(found_.bounds, std::mem_fn(&Bound::isExit))) return std::nullopt;
    return std::move(found_);
  }

private:
  struct Test {
    TermId condition;
    bool staysIf;
    bool isExit;
  };

  IdVector<TermId, Term>& terms() { return found_.terms; }

  TermId intern(const Term& term) {
    for (TermId id : terms().ids())
      if (terms()[id] == term && isMinusZero(terms()[id]) == isMinusZero(term)) return id;
    return terms().add(term);
  }

  bool followPath() {
    BlockId id = loop_.front();
    for (size_t count = 0; count < loop_.size(); ++count) {
      const Block& block = function_.blocks[id];
      for (const Instruction& instruction : llvm::drop_end(block.instructions))
        if (!follow(instruction)) return false;
      id = leave(block);
      if (!id) return false;
    }
    return id == loop_.front();
  }

  /// Gives the next block of the path, if there is just one.
  BlockId leave(const Block& block) {
    const Instruction& end = block.terminator();
    if (end.opcode == Opcode::Jump) return block.successors[0];
    if (end.opcode != Opcode::Branch) return {};
    bool staysIf = llvm::binary_search(loop_, block.successors[0]);
    BlockId outside = block.successors[staysIf ? 1 : 0];
    if (llvm::binary_search(loop_, outside)) return {};
    const Block& exit = function_.blocks[outside];
    tests_.push_back({values_[end.operands[0]], staysIf,
                      !exit.isRare() && exit.terminator().opcode != Opcode::Fail});
    return block.successors[staysIf ? 0 : 1];
  }

  bool follow(const Instruction& instruction) {
    Term term{instruction.opcode, instruction.attribute};
    for (ValueId operand : instruction.operands) term.operands.push_back(values_[operand]);
    for (ValueId result : instruction.results)
      term.resultTypes.push_back(function_.valueTypes[result]);

    if (instruction.opcode == Opcode::Store) {
      held_[instruction.variable()] = term.operands[0];
    } else if (instruction.opcode == Opcode::Check) {
      tests_.push_back({term.operands[0], true, false});
    } else if (instruction.opcode == Opcode::Load) {
      TermId stored = held_.lookup(instruction.variable());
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

  /// What a variable holds after the pass, if this term is what it held before.
  TermId successorOf(TermId id) {
    const Term& term = terms()[id];
    if (term.opcode != Opcode::Load) return {};
    TermId after = held_.lookup(std::get<Variable>(term.attribute));
    return after != id ? after : TermId();
  }

  Course courseOf(TermId id) {
    const Term& term = terms()[id];
    auto count = [&](Course course) {
      return static_cast<size_t>(llvm::count_if(
          term.operands, [&](TermId each) { return terms()[each].course == course; }));
    };
    size_t linear = count(Course::Linear);
    if (linear + count(Course::Fixed) < term.operands.size()) return Course::Other;
    if (linear == 0) {
      if (successorOf(id)) return Course::Linear;
      // Making a list may fail, so it is not done ahead of time.
      return term.type().isCounted() && !term.operands.empty() ? Course::Other : Course::Fixed;
    }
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
    case Opcode::Convert: return type.isInteger();
    case Opcode::Widen:
    case Opcode::Narrow: return std::get<Scale>(term.attribute).digits == 0;
    default: return false;
    }
  }

  bool findCounters() {
    for (TermId id : terms().ids()) {
      if (!successorOf(id)) continue;
      Counter& counter = found_.counters.emplace_back(Counter{id, successorOf(id)});
      Type type = terms()[id].type();
      if (terms()[id].course != Course::Linear || !(type.isInteger() || type == F64) ||
          !findSteps(counter))
        return false;
    }
    for (Variable variable : llvm::make_first_range(held_))
      if (llvm::none_of(terms(),
                        [&](const Term& term) { return term.attribute == Attribute(variable); }))
        found_.outputs.push_back(variable);
    return true;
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
    return predicate != Predicate::Eq && llvm::all_of(term.operands, [&](TermId operand) {
             return terms()[operand].course == Course::Fixed ||
                    terms()[operand].course == Course::Linear;
           });
  }

  const Function& function_;
  const Loop& loop_;
  Recurrence found_;
  llvm::DenseMap<ValueId, TermId> values_;
  llvm::MapVector<Variable, TermId> held_; ///< By the variables that the pass has stored so far.
  std::vector<Test> tests_;
};

} // namespace

std::optional<Recurrence> findRecurrence(const Function& function, const Loop& loop) {
  return Finder(function, loop).find();
}

} // namespace motley::passes
