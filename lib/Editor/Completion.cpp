// Completes names and phrases, any of which may be several words long.
#include "motley/Editor/Features.h"

#include <llvm/ADT/StringExtras.h>

#include <algorithm>

namespace motley::editor {
namespace {

constexpr size_t MaxItems = 200;
/// How far back a name that is being typed may begin.
constexpr size_t MaxTypedBytes = 200;

bool isInWord(char byte) { return llvm::isAlnum(byte) || byte == '_' || !llvm::isASCII(byte); }

bool isInSign(char byte) { return byte > ' ' && !isInWord(byte); }

bool isInProse(const Analysis& analysis, SourceLoc loc) {
  const std::vector<index::Token>& tokens = analysis.index().tokens;
  auto token = std::ranges::lower_bound(tokens, loc, {},
                                        [](const index::Token& token) { return token.range.end; });
  return token != tokens.end() && token->range.begin < loc &&
         (token->kind == index::Class::Comment || token->kind == index::Class::String);
}

class Completer {
public:
  Completer(const Analysis& analysis, SourceLoc loc) : analysis_(analysis), loc_(loc) {
    const SourceFile& file = analysis.sources().fileOf(loc);
    llvm::StringRef before = llvm::StringRef(file.text).take_front(loc.offset - file.base);
    llvm::StringRef line = before.take_back(MaxTypedBytes);
    line = line.substr(line.rfind('\n') + 1);
    // A name need not begin a word: in Blandfruit it follows its command's letter.
    const index::Occurrence* name = analysis.occurrenceAt(loc);
    size_t nameSoFar = name != nullptr ? loc.offset - name->range.begin.offset : 0;
    for (size_t size = line.size(); size > 0; --size) {
      bool beginsWord = size == before.size() || !isInWord(before[before.size() - size - 1]);
      if (size == nameSoFar || (beginsWord && isInWord(before[before.size() - size])))
        starts_.push_back(line.take_back(size));
    }
    // Numskull's `?` is the start of `?=`.
    size_t sign = 0;
    while (sign < line.size() && isInSign(line[line.size() - sign - 1])) ++sign;
    if (sign > 0 && sign != nameSoFar) starts_.push_back(line.take_back(sign));
    if (before.empty() || !isInWord(before.back())) starts_.emplace_back();
  }

  Completions run() {
    const index::Index& index = analysis_.index();
    for (const index::Symbol& symbol : index.symbols)
      if (isOffered(symbol))
        consider(symbol.usage.empty() ? index::Pattern{symbol.name} : symbol.usage, symbol.kind,
                 symbol.detail);
    for (const index::Phrase& phrase : index.phrases)
      consider(phrase.pattern, phrase.kind, phrase.detail);
    if (matches_.empty()) return {{loc_, loc_}};

    // Editors expect one range for all, so an item that matches less puts back what comes before.
    llvm::StringRef typed = starts_[matches_.begin()->first];
    Completions completions{.typed = {{loc_.offset - static_cast<uint32_t>(typed.size())}, loc_}};
    for (auto& [start, item] : matches_) {
      if (completions.items.size() == MaxItems) break;
      item.pattern.front().insert(0, typed.drop_back(starts_[start].size()));
      completions.items.push_back(std::move(item));
    }
    return completions;
  }

private:
  bool isOffered(const index::Symbol& symbol) const {
    auto holds = [&](SourceRange range) { return range.begin <= loc_ && loc_ <= range.end; };
    return (!symbol.scope.begin || holds(symbol.scope)) && !holds(symbol.declaration);
  }

  void consider(index::Pattern pattern, index::Class kind, const std::string& detail) {
    // An operator's first operand has been typed already.
    if (pattern.size() > 2 && pattern.front().empty()) {
      pattern.erase(pattern.begin(), pattern.begin() + 2);
      pattern.front() = llvm::StringRef(pattern.front()).ltrim().str();
    }
    if (pattern.empty()) return;
    llvm::StringRef head = pattern.front();
    auto typed = llvm::find_if(starts_, [&](llvm::StringRef start) {
      // A list that opened at each digit would make Enter change the number.
      return head.starts_with_insensitive(start) &&
             (start.empty() || !llvm::all_of(start, llvm::isDigit));
    });
    if (typed == starts_.end()) return;
    std::string label;
    for (const auto& [i, piece] : llvm::enumerate(pattern))
      label += i % 2 == 0 ? piece : format("‹{}›", piece);
    if (!label.empty() && labels_.insert(label).second)
      matches_.emplace(typed - starts_.begin(),
                       Completion{std::move(label), std::move(pattern), kind, detail});
  }

  const Analysis& analysis_;
  SourceLoc loc_;
  /// What may have been typed of a name, the longest first.
  std::vector<llvm::StringRef> starts_;
  /// By which of those they match.
  std::multimap<size_t, Completion> matches_;
  llvm::StringSet<> labels_;
};

} // namespace

Completions complete(const Analysis& analysis, SourceLoc loc) {
  return isInProse(analysis, loc) ? Completions{{loc, loc}} : Completer(analysis, loc).run();
}

} // namespace motley::editor
