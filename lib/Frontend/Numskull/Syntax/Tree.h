// A parsed Numskull script: a flat list of lines, in which each bracket knows its partner.
#pragma once

#include "motley/IR/Module.h"
#include "motley/Support/Id.h"
#include "motley/Support/Source.h"

#include <llvm/ADT/SmallVector.h>

#include <optional>
#include <string>

namespace motley::numskull {

using LineId = Id<struct LineTag>;

struct Number {
  double value = 0;
  SourceRange range;
};

/// One `+ number` or `- number` of a chain.
struct Link {
  bool subtracts = false;
  Number cell;
};

/// The cell that a line works on: `base` itself, or the one that a chain computes from it.
struct Left {
  Number base;
  llvm::SmallVector<Link, 0> links;

  bool isChain() const { return !links.empty(); }
};

enum class Operation : uint8_t {
  Increment,
  Decrement,
  PrintNumber,
  PrintCharacter,
  Read,
  Call,
  Assign,
  Add,
  Subtract,
  Multiply,
  Divide,
  If,
  While,
  Define,
  EndIf,
  EndWhile,
  Return,
};

struct Line {
  Operation operation = Operation::EndIf;
  ir::Predicate comparison = ir::Predicate::Eq; ///< Of If and While.
  SourceLoc loc;                                ///< Of the operator, or of a lone closer.
  Left left;                                    ///< A closer has none.
  std::optional<Number> right;
  LineId partner;          ///< The closer of an opener, and the opener of a closer.
  int64_t entryNumber = 0; ///< Of Define: the function's value.
  SourceRange range;       ///< Without its comments.

  bool isCloser() const;
  /// Whether it stores into `left`.
  bool writes() const;
};

/// The lines that are not blank.
using Tree = IdVector<LineId, Line>;

/// The one spelling of a number that dumps and variable names use.
std::string nameOf(double number);

} // namespace motley::numskull
