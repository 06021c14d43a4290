// Words, numerals, quoted literals and indentation.
#include "Lexer.h"

#include "Diagnostics.h"
#include "ForeignSymbols.h"
#include "motley/Support/Characters.h"
#include "motley/Support/Scanner.h"
#include "motley/Support/Spelling.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>
#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdlib>

namespace motley::expressive {
namespace {

constexpr uint32_t TabWidth = 8;
constexpr std::string_view Punctuation = ",.:;()";
constexpr std::string_view CurlyApostrophe = "\u2019";
constexpr std::string_view EscapeLetters = "ntrabfv\\\"'";
constexpr std::string_view EscapeMeanings = "\n\t\r\a\b\f\v\\\"'";

utf8proc_category_t categoryOf(char32_t codePoint) {
  return utf8proc_category(static_cast<utf8proc_int32_t>(codePoint));
}

bool isLetter(char32_t codePoint) {
  if (codePoint < 0x80) return llvm::isAlpha(static_cast<char>(codePoint));
  utf8proc_category_t category = categoryOf(codePoint);
  return category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_LO;
}

class Lexer : Scanner {
public:
  Lexer(const SourceFile& file, const Dialect& dialect, DiagnosticEngine& diagnostics)
      : Scanner(file), diagnostics_(diagnostics), text_{file, dialect} {}

  Text run() && {
    while (!atEnd() && !diagnostics_.isFull()) lexLine();
    return std::move(text_);
  }

  /// One missing quote turns all later strings inside out, unless they end with their lines.
  Text runAndMend() && {
    text_.isMended = true;
    while (!atEnd()) lexLine();
    if (!hasEndlessString_) return std::move(text_);
    Lexer again(file_, text_.dialect, diagnostics_);
    again.stringsMayWrap_ = false;
    return std::move(again).runAndMend();
  }

private:
  bool isLetterAt(size_t position) const {
    return position < source_.size() && isLetter(decodeCodePoint(source_, position));
  }
  bool isLetterOrMarkAt(size_t position) const {
    return isLetterAt(position) ||
           (position < source_.size() && isCombiningMark(decodeCodePoint(source_, position)));
  }
  void skipWhile(bool (*isWanted)(char)) {
    while (isWanted(peek())) ++position_;
  }
  /// Gives the width of what it skipped.
  uint32_t skipBlanks() {
    uint32_t width = 0;
    for (; peek() == ' ' || peek() == '\t'; ++position_)
      width += peek() == ' ' ? 1 : TabWidth - width % TabWidth;
    return width;
  }

  template <typename... Arguments>
  bool fail(size_t start, const Error<Arguments...>& error,
            const std::type_identity_t<Arguments>&... arguments) {
    diagnostics_.report(rangeSince(start), error, arguments...);
    return false;
  }
  bool addLiteral(size_t start, Literal literal) {
    LiteralId id = text_.literals.add(std::move(literal));
    text_.tokens.push_back({since(start), rangeSince(start), {}, id});
    return true;
  }

  void lexLine() {
    Line line{.indent = skipBlanks()};
    size_t start = position_;
    line.start = file_.locAt(start);
    line.tokens.begin = firstOfLine_ = text_.tokens.size();
    if (text_.isMended) lexAndMendTokens(line.indent);
    for (; peek() != '\n' && !line.isFaulty; skipBlanks()) line.isFaulty = !lexToken();
    line.tokens.end = text_.tokens.size();
    line.isWrapped = since(start).find('\n') != std::string_view::npos;
    if (line.isFaulty || !line.tokens.empty()) text_.lines.push_back(line);
    position_ = endOfLine() + 1;
  }

  size_t endOfLine() const { return std::min(source_.find('\n', position_), source_.size()); }
  bool isAtComment() const {
    return peek() == '#' || (peek() == '/' && (peek(1) == '/' || peek(1) == '*'));
  }

  void lexAndMendTokens(uint32_t indent) {
    for (; peek() != '\n' && !isAtComment(); skipBlanks())
      if (size_t start = position_; !lexToken()) addFaultyToken(start);
    position_ = endOfLine();
    std::vector<Token>& tokens = text_.tokens;
    if (tokens.size() == firstOfLine_) return;
    // Only now is it known that the line before is a header.
    if (lacksMark_ && indent > text_.lines.back().indent) tokens[firstOfLine_ - 1].text = ":";
    lacksMark_ = !llvm::is_contained({".", ":", ";"}, tokens.back().text);
    SourceLoc end = tokens.back().range.end;
    if (lacksMark_) tokens.push_back({indent == 0 ? ":" : ".", {end, end}});
  }

  void addFaultyToken(size_t start) {
    if (position_ == start) decodeCodePoint(source_, position_);
    if (source_[start] == '"')
      addLiteral(start, {String, std::string()});
    else if (source_[start] == '\'' || llvm::isDigit(source_[start]))
      addLiteral(start, {source_[start] == '\'' ? Char : Number});
    else
      text_.tokens.push_back({since(start), rangeSince(start)});
  }

  bool lexToken() {
    char first = peek();
    if (Punctuation.find(first) != std::string_view::npos) {
      text_.tokens.push_back(
          {source_.substr(position_, 1), file_.rangeAt(position_, position_ + 1)});
      ++position_;
      return true;
    }
    if (isLetterAt(position_)) return lexWord();
    if (first == '"' || first == '\'') return lexQuoted();
    if (llvm::isDigit(peek(first == '+' || first == '-' ? 1 : 0))) return lexNumeral();
    return rejectSymbol();
  }

  bool rejectSymbol() {
    if (text_.isMended) return false;
    if (peek() == '-' && (peek(1) == '(' || isLetterAt(position_ + 1)))
      return fail(position_++, diag::Negation);
    if (isAtComment())
      reportComment(text_, firstOfLine_, position_, diagnostics_);
    else
      reportSymbol(text_, firstOfLine_, position_, diagnostics_);
    return false;
  }

  // word := letters (('-' | apostrophe) letters)*
  // letters := (letter combining-mark*)+
  bool lexWord() {
    size_t start = position_;
    std::string spelling;
    while (true) {
      size_t letters = position_;
      while (isLetterOrMarkAt(position_)) decodeCodePoint(source_, position_);
      spelling += since(letters);
      bool isCurly = rest().starts_with(CurlyApostrophe);
      size_t next = position_ + (isCurly ? CurlyApostrophe.size() : 1);
      if (!(isCurly || peek() == '-' || peek() == '\'') || !isLetterAt(next)) break;
      spelling += isCurly ? '\'' : peek();
      position_ = next;
    }
    if (llvm::isDigit(peek())) return rejectLetterTouchingDigit(start);
    return addWord(start, spelling);
  }

  bool addWord(size_t start, std::string_view spelling) {
    WordId word = text_.lexicon.intern(spelling);
    text_.tokens.push_back({text_.lexicon.spelling(word), rangeSince(start), word});
    return true;
  }

  void skipLettersAndDigits() {
    while (llvm::isDigit(peek()) || isLetterOrMarkAt(position_))
      decodeCodePoint(source_, position_);
  }

  bool rejectLetterTouchingDigit(size_t start) {
    skipLettersAndDigits();
    return fail(start, diag::LetterTouchesDigit);
  }

  // ordinal := digits ('st' | 'nd' | 'rd' | 'th')
  bool lexOrdinal(size_t start) {
    std::string_view digits = since(start);
    if (!text_.dialect.hasOrdinals || !llvm::all_of(digits, llvm::isDigit))
      return rejectLetterTouchingDigit(start);
    skipLettersAndDigits();
    std::string ordinal = ordinalOf(digits);
    if (since(start) == ordinal) return addWord(start, ordinal);
    if (!llvm::is_contained({"st", "nd", "rd", "th"}, since(start + digits.size())))
      return rejectLetterTouchingDigit(start);
    fail(start, diag::WrongOrdinal, abbreviate(ordinal));
    diagnostics_.offer(rangeSince(start), ordinal);
    return false;
  }

  // numeral := sign? digits ('.' digits)? (('e' | 'E') sign? digits)?
  bool lexNumeral() {
    size_t start = position_;
    skipDigitsAfter(llvm::isDigit(peek()) ? 0 : 1);
    bool hasFraction = peek() == '.' && skipDigitsAfter(1);
    bool hasExponent =
        llvm::toLower(peek()) == 'e' && skipDigitsAfter(peek(1) == '+' || peek(1) == '-' ? 2 : 1);
    if (isLetterAt(position_)) return lexOrdinal(start);

    llvm::StringRef numeral = since(start);
    numeral.consume_front("+");
    if (hasFraction || hasExponent)
      return addLiteral(start, {Float, std::strtof(numeral.str().c_str(), nullptr)});
    int64_t number = 0;
    if (std::from_chars(numeral.begin(), numeral.end(), number).ec == std::errc())
      return addLiteral(start, {Number, number});
    fail(start, diag::NumberTooLarge, text_.dialect.integerName, text_.dialect.realName);
    diagnostics_.offer(rangeSince(position_), ".0");
    return false;
  }

  /// Skips `count` characters and the digits after them, if there are any.
  bool skipDigitsAfter(size_t count) {
    if (!llvm::isDigit(peek(count))) return false;
    position_ += count;
    skipWhile(llvm::isDigit);
    return true;
  }

  // quoted := '"' character* '"' | "'" character "'"
  bool lexQuoted() {
    size_t start = position_;
    char quote = source_[position_++];
    std::string contents;
    bool isSound = true;
    while (peek() != quote) {
      bool mayWrap = quote == '"' && stringsMayWrap_;
      if (atEnd() || (!mayWrap && peek() == '\n')) {
        hasEndlessString_ |= mayWrap;
        if (isSound && !text_.isMended) reportUnclosedQuote(start);
        return false;
      }
      if (peek() == '\\')
        isSound &= lexEscape(contents);
      else
        contents += source_[position_++];
    }
    ++position_;
    if (!isSound) return false;
    if (quote == '"') return addLiteral(start, {String, std::move(contents)});
    if (llvm::count_if(contents, beginsCodePoint) != 1) return rejectLongChar(start);
    size_t position = 0;
    return addLiteral(start, {Char, int64_t{decodeCodePoint(contents, position)}});
  }

  bool rejectLongChar(size_t start) {
    fail(start, diag::NotOneChar, text_.dialect.characterName);
    llvm::StringRef written = llvm::StringRef(since(start + 1)).drop_back();
    if (!written.contains('"')) diagnostics_.offer(rangeSince(start), '"' + written.str() + '"');
    return false;
  }

  void reportUnclosedQuote(size_t start) {
    diagnostics_.report(file_.rangeAt(start, start + 1), diag::UnclosedQuote);
    if (source_[start] != '"') return;
    auto wrapped = llvm::find_if(text_.tokens, [](const Token& token) {
      return llvm::StringRef(token.text).contains('\n');
    });
    if (wrapped != text_.tokens.end()) diagnostics_.report(wrapped->range, QuoteMissingEarlier);
  }

  // escape := '\' (escape-letter | digits | 'x' hex-digits)
  bool lexEscape(std::string& contents) {
    size_t start = position_++;
    if (size_t index = EscapeLetters.find(peek()); index != std::string_view::npos) {
      contents += EscapeMeanings[index];
      ++position_;
      return true;
    }
    bool isHex = peek() == 'x' && llvm::isHexDigit(peek(1));
    if (!isHex && !llvm::isDigit(peek())) {
      if (peek() != '\n') decodeCodePoint(source_, position_);
      fail(start, diag::UnknownEscape);
      diagnostics_.offer(file_.rangeAt(start, start + 1), "\\\\");
      return false;
    }
    size_t digits = position_ += isHex ? 1 : 0;
    skipWhile(isHex ? llvm::isHexDigit : llvm::isDigit);
    int32_t code = 0;
    if (llvm::StringRef(since(digits)).getAsInteger(isHex ? 16 : 10, code) ||
        !utf8proc_codepoint_valid(code))
      return fail(start, diag::EscapeIsNoChar);
    appendCodePoint(contents, code);
    return true;
  }

  DiagnosticEngine& diagnostics_;
  Text text_;
  uint32_t firstOfLine_ = 0;
  // For mending.
  bool lacksMark_ = false; ///< The last line did.
  bool stringsMayWrap_ = true;
  bool hasEndlessString_ = false;
};

} // namespace

Text tokenize(const SourceFile& file, const Dialect& dialect, DiagnosticEngine& diagnostics) {
  return Lexer(file, dialect, diagnostics).run();
}

Text tokenizeAndMend(const SourceFile& file, const Dialect& dialect) {
  DiagnosticEngine ignored;
  return Lexer(file, dialect, ignored).runAndMend();
}

std::string ordinalOf(std::string_view digits) {
  constexpr std::array<std::string_view, 4> Suffixes{"th", "st", "nd", "rd"};
  digits.remove_prefix(std::min(digits.find_first_not_of('0'), digits.size() - 1));
  size_t last = digits.back() - '0';
  bool isTeen = digits.size() > 1 && digits[digits.size() - 2] == '1';
  return std::string(digits).append(Suffixes[isTeen || last >= Suffixes.size() ? 0 : last]);
}

bool startsWithCapital(std::string_view word) {
  size_t position = 0;
  utf8proc_category_t category = categoryOf(decodeCodePoint(word, position));
  return category == UTF8PROC_CATEGORY_LU || category == UTF8PROC_CATEGORY_LT;
}

std::string withFirstLetterLowered(std::string_view word) {
  size_t rest = 0;
  auto first = static_cast<utf8proc_int32_t>(decodeCodePoint(word, rest));
  std::string lowered;
  appendCodePoint(lowered, utf8proc_tolower(first));
  return lowered.append(word.substr(rest));
}

} // namespace motley::expressive
