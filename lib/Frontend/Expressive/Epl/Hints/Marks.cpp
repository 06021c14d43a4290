#include "Marks.h"

#include "Syntax/Lexer.h"

#include <llvm/ADT/STLExtras.h>

#include <array>
#include <string>

namespace motley::expressive::epl {
namespace {

constexpr std::array OfExpressive{" the result is ", " float ", " floats ", " char ", " chars "};
constexpr std::array OfEpl{
    " whole number ",  " whole numbers ",   " reference to ",   " another ", " a character ",
    " of characters ", ", when ",           ", unless ",        ", return ", ", try to ",
    ", attempt to ",   ", throw an error ", ", stop the loop ", ", exit . "};

/// In lower case, without literals, with a space on both sides of each token, and after a comma,
/// since a sentence starts there too.
std::string plainWordsOf(const Text& text, Span line) {
  std::string words = ", ";
  for (uint32_t at = line.begin; at < line.end; ++at)
    words += (text[at].literal ? "_" : llvm::StringRef(text[at].text).lower()) + " ";
  return words;
}

bool hasEplMark(llvm::StringRef words, bool isTitle) {
  // Expressive names every parameter. A title's first word is no article.
  bool hasUnnamedParameter = isTitle && words.drop_front(2).count(" a ") > words.count('(');
  return hasUnnamedParameter || words.count(" each ") > words.count(" for each ") ||
         llvm::any_of(OfEpl, [&](llvm::StringRef mark) { return words.contains(mark); });
}

} // namespace

MarkedLines countMarkedLines(const SourceFile& file) {
  DiagnosticEngine ignored;
  Text text = tokenize(file, Epl, ignored);
  MarkedLines marked;
  for (const Line& line : text.lines) {
    std::string words = plainWordsOf(text, line.tokens);
    if (hasEplMark(words, line.indent == 0)) ++marked.epl;
    if (llvm::any_of(OfExpressive,
                     [&](const char* mark) { return llvm::StringRef(words).contains(mark); }))
      ++marked.expressive;
  }
  return marked;
}

} // namespace motley::expressive::epl
