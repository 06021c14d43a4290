#include "ForeignSymbols.h"

#include "Diagnostics.h"
#include "motley/Support/Characters.h"
#include "motley/Support/Scanner.h"
#include "motley/Support/Spelling.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>

#include <algorithm>
#include <array>

namespace motley::expressive {
namespace {

constexpr auto PhrasesForSymbols =
    std::to_array<std::pair<char, std::string_view>>({{'+', "plus"},
                                                      {'-', "minus"},
                                                      {'*', "times"},
                                                      {'/', "divided by"},
                                                      {'%', "modulo"},
                                                      {'<', "is less than"},
                                                      {'>', "is greater than"},
                                                      {'=', "is equal to"}});

class SymbolReporter : Scanner {
public:
  SymbolReporter(const Text& text, uint32_t firstOfLine, size_t position,
                 DiagnosticEngine& diagnostics)
      : Scanner(text.file), dialect_(text.dialect),
        line_(llvm::ArrayRef(text.tokens).drop_front(firstOfLine)), diagnostics_(diagnostics) {
    position_ = position;
  }

  void reportComment() {
    size_t begin = llvm::StringRef(source_).take_front(position_).rtrim(" \t").size();
    size_t end = peek(1) == '*' && peek() == '/'
                     ? source_.find("*/", position_ + 2)
                     : std::min(source_.find('\n', position_), source_.size());
    if (end != std::string_view::npos && charAt(end) == '*') end += 2;
    // In `Print 7 // 2.` it is an operator, and the rest of the sentence must stay.
    bool holdsEnding = !line_.empty() && !llvm::is_contained({".", ":"}, line_.back().text) &&
                       llvm::StringRef(source_).take_front(end).rtrim().ends_with(".");
    diagnostics_.report(file_.rangeAt(position_, position_ + 1), diag::Comment, dialect_.name);
    if (end != std::string_view::npos && !holdsEnding)
      diagnostics_.offer(file_.rangeAt(begin, end), "");
  }

  void reportSymbol() {
    for (auto [symbol, phrase] : PhrasesForSymbols)
      if (peek() == symbol)
        return reportOperator(symbol == '=' ? wordForStoring().value_or(phrase) : phrase);
    reportBadCharacter(diagnostics_, file_, position_, Quotes::SingleAndDouble);
    offerBothQuotes();
  }

private:
  void reportOperator(std::string_view phrase) {
    size_t start = position_++;
    char symbol = source_[start];
    diagnostics_.report(rangeSince(start), diag::SymbolForPhrase, symbol, phrase);
    std::string words(phrase);
    if (peek() == '=' && llvm::is_contained({'<', '>', '='}, symbol)) {
      ++position_;
      if (symbol != '=') words += " or equal to";
    }
    // `+=`, `**` and the like are other operators.
    if (llvm::is_contained(llvm::make_first_range(PhrasesForSymbols), peek()) &&
        !(peek() == '-' && llvm::isDigit(peek(1))))
      return;
    diagnostics_.offer(rangeSince(start),
                       format("{}{}{}", start > 0 && source_[start - 1] != ' ' ? " " : "", words,
                              peek() != ' ' ? " " : ""));
  }

  /// Straightening just the first of two curly quotes would leave it unclosed.
  void offerBothQuotes() {
    size_t inside = position_;
    std::optional<Lookalike> opening = lookalikeOf(decodeCodePoint(source_, inside));
    if (!opening || (opening->replacement != "\"" && opening->replacement != "'")) return;
    for (size_t end = inside; charAt(end) != '\n' && charAt(end) != opening->replacement[0];) {
      std::string_view contents = source_.substr(inside, end - inside);
      std::optional<Lookalike> closing = lookalikeOf(decodeCodePoint(source_, end));
      if (closing && closing->replacement == opening->replacement)
        return diagnostics_.offer(file_.rangeAt(position_, end),
                                  format("{0}{1}{0}", opening->replacement, contents));
    }
  }

  /// The word that a `Let` or a `Set` on this line is still waiting for.
  std::optional<std::string_view> wordForStoring() const {
    for (const Token& token : llvm::reverse(line_)) {
      if (token.text == "be" || token.text == "to") break;
      if (token.text == "Let" || token.text == "let") return "be";
      if (token.text == "Set" || token.text == "set") return "to";
    }
    return std::nullopt;
  }

  const Dialect& dialect_;
  llvm::ArrayRef<Token> line_; ///< So far.
  DiagnosticEngine& diagnostics_;
};

} // namespace

void reportComment(const Text& text, uint32_t firstOfLine, size_t position,
                   DiagnosticEngine& diagnostics) {
  SymbolReporter(text, firstOfLine, position, diagnostics).reportComment();
}

void reportSymbol(const Text& text, uint32_t firstOfLine, size_t position,
                  DiagnosticEngine& diagnostics) {
  SymbolReporter(text, firstOfLine, position, diagnostics).reportSymbol();
}

} // namespace motley::expressive
