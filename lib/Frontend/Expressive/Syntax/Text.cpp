// Runs of tokens as places in the script, as words, and as text.
#include "Lexer.h"
#include "motley/Support/Spelling.h"

namespace motley::expressive {

SourceRange Text::rangeOf(Span span) const {
  if (span.empty()) return tokens[span.begin - 1].range;
  return {tokens[span.begin].range.begin, tokens[span.end - 1].range.end};
}

llvm::SmallVector<WordId, 16> Text::wordsOf(Span span) const {
  llvm::SmallVector<WordId, 16> words;
  for (uint32_t at = span.begin; at < span.end; ++at) words.push_back(tokens[at].word);
  return words;
}

std::string Text::spell(Span span) const {
  std::string spelling;
  for (uint32_t at = span.begin; at < span.end; ++at) {
    std::string_view token = tokens[at].text;
    if (at > span.begin && token != ")" && token != "," && tokens[at - 1].text != "(")
      spelling += ' ';
    spelling += token;
  }
  return spelling;
}

std::string Text::spellGrouped(Span whole, Span part) const {
  std::string words =
      format("{} ({}) {}", spell(whole.upTo(part.begin)), spell(part), spell(whole.from(part.end)));
  return llvm::StringRef(words).trim(' ').str();
}

std::string Text::inCaseOf(Span span, std::string_view words) const {
  return startsWithCapital(tokens[span.begin].text) ? withCapital(words) : std::string(words);
}

} // namespace motley::expressive
