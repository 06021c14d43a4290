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

NameId NameTable::intern(TokenSpan words) {
  NameId name = spellings_.add(llvm::map_range(words, std::mem_fn(&Token::text)));
  if (spellings_[name].empty()) spellings_[name] = spell(words);
  return name;
}

NameId NameTable::intern(llvm::StringRef phrase) {
  NameId name = spellings_.add(llvm::split(phrase, ' '));
  spellings_[name] = phrase;
  return name;
}

llvm::SmallVector<NameTable::Match, 4> NameTable::matchesAt(const Cursor& cursor) const {
  llvm::SmallVector<Match, 4> matches;
  NameId node;
  for (size_t ahead = 0; cursor.continuesName(ahead); ++ahead) {
    node = spellings_.follow(node, cursor.peek(ahead).text);
    if (!node) break;
    if (!spellings_[node].empty()) matches.push_back({node, ahead + 1});
  }
  std::reverse(matches.begin(), matches.end());
  return matches;
}

} // namespace motley::fluentc
