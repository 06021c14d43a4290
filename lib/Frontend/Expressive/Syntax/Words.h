// Words as small numbers.
#pragma once

#include "motley/Support/WordTrie.h"

#include <llvm/ADT/ArrayRef.h>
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

} // namespace motley::expressive
