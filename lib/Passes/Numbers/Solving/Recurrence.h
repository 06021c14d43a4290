// One pass of a loop, as formulas in what the variables held before it.
#pragma once

#include "motley/IR/ControlFlow.h"

#include <optional>

namespace motley::passes {

using TermId = Id<struct TermTag>;

/// What a changing number keeps time with.
enum class Clock : uint8_t {
  Passes,
  Phase, ///< The passes since the wheel last turned.
  Turns, ///< Of the wheel.
};

/// One result of an operation on other terms. Equal formulas are one term.
struct Term {
  /// How it changes from one pass to the next.
  enum class Course : uint8_t {
    Fixed,
    Linear, ///< By a fixed step, for as long as it stays within its type's whole numbers.
    Exact,  ///< The flag that says whether a linear term has stayed so.
    Other,
  };

  /// A Load stands for what was there as the pass began.
  ir::Opcode opcode;
  ir::Attribute attribute;
  llvm::SmallVector<TermId, 2> operands;
  llvm::SmallVector<ir::Type, 2> resultTypes;
  uint32_t result = 0;
  Course course = Course::Fixed;
  Clock clock = Clock::Passes;

  ir::Type type() const { return resultTypes[result]; }
  bool operator==(const Term&) const = default;
};

/// A variable to which each tick of its clock adds the same amount.
struct Counter {
  struct Step {
    TermId amount;
    bool isSubtracted;
  };
  TermId before;
  TermId after;
  llvm::SmallVector<Step, 2> steps;
};

/// A comparison of linear or fixed terms that must hold for a pass to come round.
struct Bound {
  ir::Predicate predicate;
  TermId left;
  TermId right;
  bool isExit; ///< Whether this is an ordinary way for the loop to end.
};

/// The only choice that a loop may make: a counter reaches its top and starts again, as one does
/// that finds a remainder by counting. Other counters may step just then, and find the quotient.
struct Wheel {
  TermId base;  ///< What it starts again from.
  Bound goesOn; ///< Fails on the pass on which it turns.
};

struct Recurrence {
  IdVector<TermId, Term> terms; ///< Each comes after its operands.
  std::vector<Counter> counters;
  std::vector<Bound> bounds;
  /// Fixed terms that must be true, or false, for a pass to come round.
  std::vector<std::pair<TermId, bool>> conditions;
  /// Variables that each pass sets afresh, before it reads them.
  std::vector<ir::Variable> outputs;
  std::optional<Wheel> wheel;
};

/// Gives nothing unless all that a pass does is to step counters and set outputs, and a bound ends
/// it.
std::optional<Recurrence> findRecurrence(const ir::Function& function, const ir::Loop& loop);

} // namespace motley::passes
