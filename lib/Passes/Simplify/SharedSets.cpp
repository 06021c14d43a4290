#include "SharedSets.h"

namespace motley::passes {
namespace {

constexpr size_t LeafBits = 32;

size_t halfOf(size_t member, int height) { return member / LeafBits >> (height - 1) & 1; }
uint32_t bitOf(size_t member) { return uint32_t{1} << member % LeafBits; }

} // namespace

SharedSets::SharedSets(size_t limit) {
  while (LeafBits << height_ < limit) ++height_;
}

bool SharedSets::contains(Set set, size_t member) const {
  for (int height = height_; height > 0; --height) set = nodes_[set][halfOf(member, height)];
  return (set & bitOf(member)) != 0;
}

size_t SharedSets::work() const {
  return results_[Intersect].size() + results_[Unite].size() + results_[Subtract].size();
}

SharedSets::Set SharedSets::assign(Set set, size_t member, bool isPresent, int height) {
  if (height == 0) return isPresent ? set | bitOf(member) : set & ~bitOf(member);
  Halves halves = nodes_[set];
  Set& half = halves[halfOf(member, height)];
  half = assign(half, member, isPresent, height - 1);
  return nodeLike(set, halves);
}

SharedSets::Set SharedSets::combine(Operation operation, Set left, Set right, int height) {
  if (height == 0 || left == right || left == Empty || right == Empty) {
    // With equal or empty operands, these are right for whole trees as well as for bits.
    if (operation == Intersect) return left & right;
    return operation == Unite ? left | right : left & ~right;
  }
  auto& results = results_[operation];
  if (auto known = results.find({left, right}); known != results.end()) return known->second;
  Halves halves;
  for (size_t half : {0, 1})
    halves[half] = combine(operation, nodes_[left][half], nodes_[right][half], height - 1);
  return results[{left, right}] = nodeLike(halves == nodes_[left] ? left : right, halves);
}

/// A node with these halves: the original, if it has them.
SharedSets::Set SharedSets::nodeLike(Set original, Halves halves) {
  if (halves == nodes_[original]) return original;
  if (halves == nodes_[Empty]) return Empty;
  nodes_.push_back(halves);
  return nodes_.size() - 1;
}

} // namespace motley::passes
