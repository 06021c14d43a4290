// Names of several words, kept so that all those which start at a place are found in one walk.
#pragma once

#include "motley/Support/Id.h"

#include <llvm/ADT/DenseMap.h>

namespace motley {

/// Each node stands for a sequence of words, and has a value. The default id is the empty sequence.
template <typename Word, typename T, typename Node = Id<struct TrieNodeTag>>
class WordTrie {
public:
  /// Makes the sequence, and those that it begins with, if they are new.
  template <typename Words>
  Node add(const Words& words) {
    Node node;
    for (Word word : words) {
      Node& next = edges_[{node, word}];
      if (!next) next = values_.add({});
      node = next;
    }
    return node;
  }

  /// The sequence with one more word, if there is one.
  Node follow(Node node, Word word) const { return edges_.lookup({node, word}); }

  T& operator[](Node node) { return values_[node]; }
  const T& operator[](Node node) const { return values_[node]; }

  /// Calls `visit(length, value)` for each prefix of `words` that has a node.
  template <typename Words, typename Visit>
  void forEachPrefix(const Words& words, Visit visit) const {
    Node node;
    uint32_t length = 0;
    for (Word word : words) {
      node = follow(node, word);
      if (!node) return;
      visit(++length, values_[node]);
    }
  }

private:
  llvm::DenseMap<std::pair<Node, Word>, Node> edges_;
  IdVector<Node, T> values_;
};

} // namespace motley
