// Words as small numbers, and sets of word sequences.
#pragma once

#include "motley/Support/Id.h"

#include <llvm/ADT/ArrayRef.h>
#include <llvm/ADT/DenseMap.h>
#include <llvm/ADT/StringMap.h>

#include <string_view>

namespace motley::expressive {

using WordId = Id<struct WordTag>;

/// Every distinct word of a script, once.
class Lexicon {
public:
  WordId intern(std::string_view word) {
    auto [entry, isNew] = ids_.try_emplace(word, WordId(spellings_.size()));
    if (isNew) spellings_.add(entry->first());
    return entry->second;
  }
  std::string_view spelling(WordId word) const { return spellings_[word]; }

private:
  llvm::StringMap<WordId> ids_;
  IdVector<WordId, std::string_view> spellings_;
};

/// Maps sequences of words to values, and finds all those that start at a place in one walk.
template <typename T>
class WordTrie {
public:
  T& operator[](llvm::ArrayRef<WordId> words) {
    uint32_t node = 0;
    for (WordId word : words) {
      auto [edge, isNew] = edges_.try_emplace({node, word.index}, values_.size());
      if (isNew) values_.emplace_back();
      node = edge->second;
    }
    return values_[node];
  }

  /// Calls `visit(length, value)` for each prefix of `words` that begins a sequence in the trie.
  /// One that is not a whole sequence has a default value.
  template <typename Visit>
  void forEachPrefix(llvm::ArrayRef<WordId> words, Visit visit) const {
    uint32_t node = 0;
    for (uint32_t length = 0; length < words.size();) {
      auto edge = edges_.find({node, words[length++].index});
      if (edge == edges_.end()) return;
      node = edge->second;
      visit(length, values_[node]);
    }
  }

private:
  llvm::DenseMap<std::pair<uint32_t, uint32_t>, uint32_t> edges_;
  llvm::SmallVector<T, 0> values_ = llvm::SmallVector<T, 0>(1);
};

} // namespace motley::expressive
