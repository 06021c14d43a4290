// A name may be several words, so where the one being typed begins has to be searched for.
#include "Completion.h"

#include "motley/Support/Characters.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>

namespace motley::driver {
namespace {

bool endsWord(char byte) { return llvm::isASCII(byte) && !llvm::isAlnum(byte) && byte != '_'; }

/// In whole code points.
size_t commonLength(const std::string& first, const std::string& last) {
  size_t length = std::ranges::mismatch(first, last).in1 - first.begin();
  while (!beginsCodePoint(first[length])) --length;
  return length;
}

} // namespace

Completion complete(llvm::StringRef typed, std::vector<std::string> phrases) {
  llvm::sort(phrases);
  phrases.erase(llvm::unique(phrases), phrases.end());
  for (size_t start = 0; start <= typed.size(); ++start) {
    if (start > 0 && !endsWord(typed[start - 1])) continue;
    llvm::StringRef stem = typed.drop_front(start);
    auto first = llvm::lower_bound(phrases, stem);
    auto end = std::partition_point(first, phrases.end(),
                                    [&](llvm::StringRef each) { return each.starts_with(stem); });
    bool isFinished = end - first == 1 && *first == stem && stem.ends_with(" ");
    if (first == end || isFinished) continue;
    return {first->substr(0, commonLength(*first, end[-1])).substr(stem.size()), {first, end}};
  }
  return {};
}

} // namespace motley::driver
