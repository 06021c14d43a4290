// Names of several words, in a trie, so that the longest one at a place is quick to find.
#pragma once

#include "Cursor.h"
#include "motley/Support/WordTrie.h"

#include <llvm/ADT/SmallVector.h>
#include <llvm/ADT/StringRef.h>

#include <string>

namespace motley::fluentc {

using NameId = Id<struct NameTag>;

/// It refers to the words it is given, so their source must outlive it.
class NameTable {
public:
  struct Match {
    NameId name;
    size_t length = 0; ///< In tokens.
  };

  NameId intern(TokenSpan words);
  NameId intern(llvm::StringRef phrase);
  const std::string& spelling(NameId name) const { return spellings_[name]; }

  /// Every name that the tokens at the cursor start with, longest first.
  llvm::SmallVector<Match, 4> matchesAt(const Cursor& cursor) const;

private:
  /// A node that is only the start of longer names has no spelling.
  WordTrie<llvm::StringRef, std::string, NameId> spellings_;
};

/// The words with one space between those that do not touch.
std::string spell(TokenSpan words);

} // namespace motley::fluentc
