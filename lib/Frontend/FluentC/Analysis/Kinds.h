// The kinds of thing that a variable or an expression can hold, and what operators make of them.
#pragma once

#include "Syntax/Tree.h"

#include <bit>

namespace motley::fluentc {

/// Compiled code uses these numbers as tags, so memory that is all zeros holds no variable.
enum class Kind : uint8_t {
  Absent, ///< The variable does not exist.
  Unset,  ///< It exists, but has no value yet.
  Number,
  String,
  Condition,
  /// Only in the middle of a sum: a String, then a run of Numbers that may still grow.
  StringAndRun,
  /// Only during inference: whatever a global held when the function was called.
  Inherited,
};

/// A set of kinds. Code that would hold a value of the empty set is never reached.
class Kinds {
public:
  constexpr Kinds() = default;
  constexpr Kinds(Kind kind) : bits_(1U << static_cast<unsigned>(kind)) {}

  bool operator==(const Kinds&) const = default;
  constexpr Kinds with(Kinds other) const { return Kinds(bits_ | other.bits_); }
  constexpr Kinds without(Kinds other) const { return Kinds(bits_ & ~other.bits_); }
  constexpr Kinds among(Kinds other) const { return Kinds(bits_ & other.bits_); }
  /// Gives whether the set grew.
  bool add(Kinds other) { return std::exchange(*this, with(other)) != with(other); }

  bool isEmpty() const { return bits_ == 0; }
  bool isMixed() const { return std::popcount(bits_) > 1; }
  bool mayBe(Kinds other) const { return !among(other).isEmpty(); }
  Kind first() const { return static_cast<Kind>(std::countr_zero(bits_)); }
  llvm::SmallVector<Kind, 4> members() const;

private:
  constexpr explicit Kinds(unsigned bits) : bits_(bits) {}
  uint8_t bits_ = 0;
};

inline constexpr Kinds AnyValue = Kinds(Kind::Number).with(Kind::String).with(Kind::Condition);
inline constexpr Kinds Existing = AnyValue.with(Kind::Unset);
inline constexpr Kinds AnyState = Existing.with(Kind::Absent);

/// "number", "string" or "condition", for a value.
std::string_view nameOf(Kind kind);

/// One application of an operator in a chain.
struct Step {
  Operator op;
  /// Whether more of a sum follows, so that a Number after a String must wait for its neighbours.
  bool sumGoesOn = false;
};
/// The step that takes in the operand at `position`, which is not the first.
Step stepOf(const Expr& chain, size_t position);

/// What the step gives, when it does not fail.
Kinds resultOf(Step step, Kinds left, Kinds right);

/// What a native function gives, if it gives anything.
Kind resultOf(Native native);

} // namespace motley::fluentc
