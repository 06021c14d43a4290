// A bound on the size or the work that an optimisation takes on. Past it, the compiler falls back
// on something plainer, which must be just as right.
#pragma once

#include <cstddef>
#include <cstdint>

namespace motley {

class Budget {
public:
  consteval Budget(size_t usual, size_t least = 0, unsigned line = __builtin_LINE())
      : usual_(usual), least_(least), line_(line) {}

  // NOLINTNEXTLINE(google-explicit-constructor): it stands for a number.
  operator size_t() const { return seed_ == 0 ? usual_ : shrunken(); }
  constexpr size_t usual() const { return usual_; }

  /// For tests: unless the seed is 0, it chooses some budgets and cuts each down at random, so that
  /// small scripts reach the fallbacks.
  static void shrinkAtRandom(uint64_t seed) { seed_ = seed; }

private:
  size_t shrunken() const;

  static inline uint64_t seed_ = 0;
  size_t usual_;
  size_t least_;
  unsigned line_; ///< It tells apart budgets of one size.
};

} // namespace motley
