// Enters names into the trie and finds them there.
#include "Names.h"

#include <llvm/ADT/StringExtras.h>

namespace motley::fluentc {

std::string spell(TokenSpan words) {
  std::string spelling;
  for (size_t at = 0; at < words.size(); ++at) {
    if (at > 0 && !words[at - 1].touches(words[at])) spelling += ' ';
    spelling += words[at].text;
  }
  return spelling;
}

NameId NameTable::child(NameId parent, llvm::StringRef word) {
  NameId& node = children_[{parent.index, word}];
  if (!node) node = spellings_.add({});
  return node;
}

NameId NameTable::intern(TokenSpan words) {
  NameId name;
  for (const Token& word : words) name = child(name, word.text);
  if (spellings_[name].empty()) spellings_[name] = spell(words);
  return name;
}

NameId NameTable::intern(llvm::StringRef phrase) {
  NameId name;
  for (llvm::StringRef word : llvm::split(phrase, ' ')) name = child(name, word);
  spellings_[name] = phrase;
  return name;
}

llvm::SmallVector<NameTable::Match, 4> NameTable::matchesAt(const Cursor& cursor) const {
  llvm::SmallVector<Match, 4> matches;
  NameId node;
  for (size_t ahead = 0; cursor.continuesName(ahead); ++ahead) {
    node = children_.lookup({node.index, cursor.peek(ahead).text});
    if (!node) break;
    if (!spellings_[node].empty()) matches.push_back({node, ahead + 1});
  }
  std::reverse(matches.begin(), matches.end());
  return matches;
}

} // namespace motley::fluentc
