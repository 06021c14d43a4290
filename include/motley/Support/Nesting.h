// The guard that keeps a recursive parser, and every later walk of its tree, within the stack.
#pragma once

#include "motley/Support/Diagnostics.h"
#include "motley/Support/Limits.h"

namespace motley {

/// Takes the name of the constructs, and MaxNesting.
inline constexpr Error<std::string_view, int> TooDeep{"too-deep",
                                                      "{} are nested more than {} levels deep"};

/// How many constructs of one kind are open where a parser is.
struct Nesting {
  std::string_view constructs; ///< As a message names them, in the plural.
  int depth = 0;

  bool isTooDeep() const { return depth > MaxNesting; }
};

/// While one lives, the parser is that much deeper.
class NestingLevel {
public:
  explicit NestingLevel(Nesting& nesting, int levels = 1) : nesting_(nesting), levels_(levels) {
    nesting_.depth += levels_;
  }
  NestingLevel(const NestingLevel&) = delete;
  NestingLevel& operator=(const NestingLevel&) = delete;
  ~NestingLevel() { nesting_.depth -= levels_; }

private:
  Nesting& nesting_;
  int levels_;
};

} // namespace motley
