// Names of several words, in a trie, so that the longest one at a place is quick to find.
#pragma once

#include "Cursor.h"
#include "motley/Support/Id.h"

#include <llvm/ADT/DenseMap.h>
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
  NameId child(NameId parent, llvm::StringRef word);

  /// A node that is only the start of longer names has no spelling.
  IdVector<NameId, std::string> spellings_;
  llvm::DenseMap<std::pair<uint32_t, llvm::StringRef>, NameId> children_;
};

/// The words with one space between those that do not touch.
std::string spell(TokenSpan words);

} // namespace motley::fluentc

template <>
struct llvm::DenseMapInfo<motley::fluentc::NameId> {
  using NameId = motley::fluentc::NameId;
  static NameId getEmptyKey() { return {}; }
  static NameId getTombstoneKey() { return NameId(NameId::None - 1); }
  static unsigned getHashValue(NameId name) {
    return DenseMapInfo<uint32_t>::getHashValue(name.index);
  }
  static bool isEqual(NameId left, NameId right) { return left == right; }
};
