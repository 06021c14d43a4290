// Each changing number is a line in its clock. What holds at both ends of a line holds all along
// it, so a few guards stand for every test that the skipped passes would have made.
#include "Solver.h"

#include "Editing/Rewrite.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::passes {

using namespace ir;
using Course = Term::Course;

namespace {

/// start + step * time, in i64s, with time counted from 0. A fixed number has no step.
struct Line {
  ValueId start;
  ValueId step;
  Clock clock = Clock::Passes;
};

class Solver {
public:
  Solver(Builder& builder, const Recurrence& recurrence, BlockId loop)
      : builder_(builder), recurrence_(recurrence), terms_(recurrence.terms), loop_(loop),
        values_(terms_.size()), lines_(terms_.size()) {}

  void solve(bool leavesLastPass) {
    giveUp_ = builder_.addBlock("unsolved", Frequency::Rare);
    // These come first, since they include the checks that make a step safe to work out.
    for (auto [condition, wanted] : recurrence_.conditions)
      guard(wanted ? valueOf(condition) : builder_.logicalNot(valueOf(condition)));
    std::vector<Line> gaps;
    for (const Bound& bound : recurrence_.bounds) {
      gaps.push_back(gapOf(bound));
      if (!bound.isExit || leavesLastPass || !isCheapWithoutPasses())
        builder_.continueIf(isAtLeast(gaps.back().start, 0), "solve",
                            bound.isExit ? loop_ : giveUp_);
    }

    last_ = builder_.i64(INT64_MAX);
    for (auto [bound, gap] : llvm::zip(recurrence_.bounds, gaps))
      if (bound.isExit) stopWhereClosed(gap);
    guard(builder_.compare(Predicate::Ne, last_, builder_.i64(INT64_MAX)));
    if (recurrence_.wheel) turnWheel(*recurrence_.wheel);
    for (auto [bound, gap] : llvm::zip(recurrence_.bounds, gaps))
      if (!bound.isExit) guard(isAtLeast(atEnd(gap), 0));
    IdVector<TermId, ValueId> ends(terms_.size());
    for (TermId id : terms_.ids())
      if (terms_[id].course == Course::Linear) ends[id] = endWithinType(id);

    storeCounters(ends, leavesLastPass);
    builder_.jump(loop_);
    builder_.moveTo(giveUp_);
    builder_.jump(loop_);
  }

private:
  /// Whether there is any pass is hard to predict, so it is better not to ask unless the answer
  /// saves a real division. With two exits it must: the one that is closed may set no limit.
  bool isCheapWithoutPasses() const {
    if (recurrence_.wheel || llvm::count_if(recurrence_.bounds, std::mem_fn(&Bound::isExit)) > 1)
      return false;
    return llvm::all_of(recurrence_.counters, [&](const Counter& counter) {
      return llvm::all_of(counter.steps, [&](Counter::Step step) {
        return terms_[step.amount].opcode == Opcode::Const;
      });
    });
  }

  void guard(ValueId condition) { builder_.continueIf(condition, "solve", giveUp_); }

  ValueId isAtLeast(ValueId value, int64_t least) {
    return builder_.compare(Predicate::Ge, value, builder_.i64(least));
  }

  ValueId exactly(Opcode opcode, ValueId left, ValueId right) {
    auto [result, isExact] = builder_.exact(opcode, left, right);
    guard(isExact);
    return result;
  }

  /// A missing step counts as zero.
  ValueId combineSteps(Opcode opcode, ValueId left, ValueId right) {
    return right ? exactly(opcode, left ? left : builder_.i64(0), right) : left;
  }

  Line combine(Opcode opcode, Line left, Line right) {
    return {exactly(opcode, left.start, right.start), combineSteps(opcode, left.step, right.step),
            left.step ? left.clock : right.clock};
  }

  /// What a term is on the first pass, if it is fixed or only reads what is there.
  ValueId valueOf(TermId id) {
    if (values_[id]) return values_[id];
    const Term& term = terms_[id];
    Builder::Values operands;
    for (TermId operand : term.operands) operands.push_back(valueOf(operand));
    return values_[id] =
               builder_.emit(term.opcode, term.attribute, operands, term.resultTypes)[term.result];
  }

  ValueId asI64(ValueId value) {
    Type type = builder_.typeOf(value);
    if (type.isInteger()) return type == I64 ? value : builder_.convert(value, I64);
    auto [whole, isWhole] = builder_.narrow(type == F32 ? builder_.convert(value, F64) : value);
    guard(isWhole);
    return whole;
  }

  Line lineOf(TermId id) {
    if (!lines_[id].start) lines_[id] = findLine(id);
    return lines_[id];
  }

  Line findLine(TermId id) {
    const Term& term = terms_[id];
    if (term.course == Course::Fixed) return {asI64(valueOf(id))};
    for (const Counter& counter : recurrence_.counters) {
      if (counter.before != id) continue;
      bool isWheel = recurrence_.wheel && term.clock == Clock::Phase;
      Line line{.start = asI64(valueOf(isWheel ? recurrence_.wheel->base : id)),
                .clock = term.clock};
      for (auto [amount, isSubtracted] : counter.steps)
        line.step = combineSteps(isSubtracted ? Opcode::SubExact : Opcode::AddExact, line.step,
                                 lineOf(amount).start);
      return line;
    }

    Line left = lineOf(term.operands.front());
    Line right = lineOf(term.operands.back());
    switch (term.opcode) {
    case Opcode::Add:
    case Opcode::AddExact: return combine(Opcode::AddExact, left, right);
    case Opcode::Sub:
    case Opcode::SubExact: return combine(Opcode::SubExact, left, right);
    case Opcode::Mul:
    case Opcode::MulExact:
      if (!left.step) std::swap(left, right);
      return {exactly(Opcode::MulExact, left.start, right.start),
              exactly(Opcode::MulExact, left.step, right.start), left.clock};
    default: return left; // It only changes the type.
    }
  }

  /// A bound need not be whole, so it is rounded down.
  Line floorOf(TermId id) {
    ValueId value = valueOf(id);
    ValueId floor = terms_[id].type() == Decimal
                        ? builder_.call(Runtime::decimal_floor, value)
                        : builder_.call(Runtime::core_floor, builder_.convert(value, F64));
    guard(isAtLeast(floor, INT64_MIN + 1));
    return {floor};
  }

  bool needsFloor(TermId id) const {
    const Term& term = terms_[id];
    bool isWidened = term.opcode == Opcode::Widen && std::get<Scale>(term.attribute).digits == 0;
    const auto* real = std::get_if<double>(&term.attribute);
    if (term.course != Course::Fixed || isWidened || (real != nullptr && narrowF64(*real)))
      return false;
    return term.type().isFloat() || term.type() == Decimal;
  }

  /// A number that is negative on any pass on which the bound might not hold. Unless it may be
  /// rounded, it is negative on no other.
  Line gapOf(Bound bound, bool mayRound = true) {
    auto isRounded = [&](TermId id) { return mayRound && needsFloor(id); };
    bool isUpper = bound.predicate == Predicate::Lt || bound.predicate == Predicate::Le;
    TermId greater = isUpper ? bound.right : bound.left;
    TermId lesser = isUpper ? bound.left : bound.right;
    Line gap = combine(Opcode::SubExact, isRounded(greater) ? floorOf(greater) : lineOf(greater),
                       isRounded(lesser) ? floorOf(lesser) : lineOf(lesser));
    if (bound.predicate == Predicate::Ne) {
      // They differ for as long as they keep the order that they have now.
      ValueId sign = builder_.select(isAtLeast(gap.start, 0), builder_.i64(1), builder_.i64(-1));
      gap = {exactly(Opcode::MulExact, gap.start, sign), exactly(Opcode::MulExact, gap.step, sign),
             gap.clock};
    }
    bool mayBeEqual = bound.predicate == Predicate::Le || bound.predicate == Predicate::Ge;
    if (mayBeEqual && !isRounded(lesser)) return gap;
    return {exactly(Opcode::SubExact, gap.start, builder_.i64(1)), gap.step, gap.clock};
  }

  /// A gap that does not shrink sets no limit.
  void stopWhereClosed(Line gap) {
    ValueId closing = exactly(Opcode::SubExact, builder_.i64(0), gap.step);
    // If it is closed already, this makes -1 of it with no branch.
    ValueId open = builder_.select(isAtLeast(gap.start, 0), gap.start, builder_.i64(-1));
    ValueId passes = builder_.call(Runtime::core_quotient, {open, closing});
    last_ = builder_.select(builder_.compare(Predicate::Lt, passes, last_), passes, last_);
  }

  /// The wheel must step by one, so that it cannot miss its top, and stand between that and its
  /// base.
  void turnWheel(const Wheel& wheel) {
    auto isEqual = [&](ValueId value, int64_t wanted) {
      return builder_.compare(Predicate::Eq, value, builder_.i64(wanted));
    };
    TermId place = llvm::find_if(recurrence_.counters, [&](const Counter& counter) {
                     return terms_[counter.before].clock == Clock::Phase;
                   })->before;
    Line line = lineOf(place);
    Line gap = gapOf(wheel.goesOn, false);
    guard(isEqual(exactly(Opcode::MulExact, line.step, line.step), 1));
    guard(isEqual(gap.step, -1));
    lastPhase_ = exactly(Opcode::AddExact, gap.start, builder_.i64(1));
    ValueId advance = exactly(Opcode::SubExact, asI64(valueOf(place)), line.start);
    ValueId phase = exactly(Opcode::MulExact, advance, line.step);
    guard(isAtLeast(phase, 0));
    guard(builder_.compare(Predicate::Le, phase, lastPhase_));

    ValueId period = exactly(Opcode::AddExact, lastPhase_, builder_.i64(1));
    ValueId ticks =
        exactly(Opcode::AddExact, phase, exactly(Opcode::AddExact, last_, builder_.i64(1)));
    turns_ = builder_.call(Runtime::core_quotient, {ticks, period});
    wheel_ = at(line, exactly(Opcode::SubExact, ticks, exactly(Opcode::MulExact, turns_, period)));
  }

  ValueId at(Line line, ValueId time) {
    return exactly(Opcode::AddExact, line.start, exactly(Opcode::MulExact, line.step, time));
  }

  ValueId atEnd(Line line) {
    switch (line.clock) {
    case Clock::Phase: return at(line, lastPhase_);
    case Clock::Turns: return at(line, turns_);
    case Clock::Passes: break;
    }
    return at(line, last_);
  }

  /// Gives a term's value at the end of its line, once it is known never to wrap or to be rounded.
  ValueId endWithinType(TermId id) {
    Line line = lineOf(id);
    ValueId end = atEnd(line);
    Type type = terms_[id].type();
    if (type != I32 && !type.isFloat()) return end;
    constexpr int64_t MaxWholeF32 = 1 << 24;
    int64_t most = type == I32 ? INT32_MAX : type == F32 ? MaxWholeF32 : MaxNarrowF64;
    for (ValueId value : {line.start, end}) {
      guard(isAtLeast(value, type == I32 ? INT32_MIN : -most));
      guard(builder_.compare(Predicate::Le, value, builder_.i64(most)));
    }
    return end;
  }

  void storeCounters(const IdVector<TermId, ValueId>& ends, bool leavesLastPass) {
    for (const Counter& counter : recurrence_.counters) {
      const Term& place = terms_[counter.before];
      bool endsBefore = leavesLastPass || place.clock == Clock::Turns;
      ValueId value = ends[endsBefore ? counter.before : counter.after];
      if (place.clock == Clock::Phase) value = wheel_;
      if (place.type() == I32) value = builder_.convert(value, I32);
      if (place.type() == F64) value = builder_.widen(value, F64);
      builder_.store(std::get<Variable>(place.attribute), value);
    }
  }

  Builder& builder_;
  const Recurrence& recurrence_;
  const IdVector<TermId, Term>& terms_;
  BlockId loop_;
  BlockId giveUp_;
  IdVector<TermId, ValueId> values_;
  IdVector<TermId, Line> lines_;
  ValueId last_;      ///< The last pass that is sure to come round, or -1.
  ValueId lastPhase_; ///< The one at which the wheel turns.
  ValueId turns_;     ///< In the passes that are skipped.
  ValueId wheel_;     ///< What it holds after them.
};

} // namespace

void skipPasses(Builder& builder, const Recurrence& recurrence, BlockId loop, bool leavesLastPass) {
  Solver(builder, recurrence, loop).solve(leavesLastPass);
}

} // namespace motley::passes
