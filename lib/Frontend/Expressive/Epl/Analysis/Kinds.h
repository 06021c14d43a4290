// Whether each number is an integer, a real, or may be either. Types cannot tell: in EPL a value
// keeps its kind wherever it is stored. So nearly every number is a plain i64 or f32, with no tag.
#pragma once

#include "Analysis/Vocabulary.h"

#include <cstdint>
#include <vector>

namespace motley::expressive::epl {

/// Each answer is the type in which a thing is held: its own, with Number, Float or Either as the
/// base of any numbers. Both ends of a reference have the same, and so do lists that flow into one
/// another, so no list is ever converted. Only the titles that can run are analysed.
class Kinds {
public:
  Kinds(const Tree& tree, const Vocabulary& vocabulary);

  Type of(ReadingId id) const { return held(tree_.readings[id].type, nodeOf(id)); }
  Type of(VariableId id) const { return held(tree_.variables[id].type, nodeOf(id)); }
  Type ofResult(FunctionId id) const { return held(tree_.functions[id].result, nodeOf(id)); }

private:
  class Solver;
  using Node = uint32_t;
  /// Flags.
  enum Kind : uint8_t { None, Integer, Real, Both };

  static Node nodeOf(ReadingId id) { return id.index; }
  Node nodeOf(VariableId id) const { return tree_.readings.size() + id.index; }
  Node nodeOf(FunctionId id) const {
    return tree_.readings.size() + tree_.variables.size() + id.index;
  }
  Type held(Type type, Node node) const;

  const Tree& tree_;
  std::vector<uint8_t> kinds_;
};

} // namespace motley::expressive::epl
