// Sets of small numbers that share whatever they have in common. A flow analysis can keep one for
// every block: a copy is free, and combining two costs about as much as they differ.
#pragma once

#include <llvm/ADT/DenseMap.h>

#include <array>
#include <vector>

namespace motley::passes {

/// Owns the sets, which never change. Each is a binary tree with words of bits for leaves.
class SharedSets {
public:
  using Set = uint32_t;
  static constexpr Set Empty = 0;

  /// For members below `limit`.
  explicit SharedSets(size_t limit);

  bool contains(Set set, size_t member) const;

  // Each of these gives back its first argument itself if the members stay the same.
  Set with(Set set, size_t member) { return assign(set, member, true, height_); }
  Set without(Set set, size_t member) { return assign(set, member, false, height_); }
  Set intersect(Set left, Set right) { return combine(Intersect, left, right, height_); }
  Set unite(Set left, Set right) { return combine(Unite, left, right, height_); }
  Set subtract(Set left, Set right) { return combine(Subtract, left, right, height_); }

  /// The time and memory spent on combining so far, for a caller that has a budget.
  size_t work() const;

private:
  enum Operation : uint8_t { Intersect, Unite, Subtract };
  using Halves = std::array<Set, 2>;

  Set assign(Set set, size_t member, bool isPresent, int height);
  Set combine(Operation operation, Set left, Set right, int height);
  Set nodeLike(Set original, Halves halves);

  int height_ = 0;
  /// At height zero a Set is the bits themselves; above, it is a position here.
  std::vector<Halves> nodes_{{Empty, Empty}};
  std::array<llvm::DenseMap<std::pair<Set, Set>, Set>, 3> results_;
};

} // namespace motley::passes
