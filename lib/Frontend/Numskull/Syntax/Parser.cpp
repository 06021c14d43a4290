// Parses each line by itself, pairs the brackets, and gives functions their entry numbers.
#include "Parser.h"

#include "Diagnostics.h"
#include "Lexer.h"
#include "Spellings.h"
#include "motley/Support/Characters.h"
#include "motley/Support/Indentation.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::numskull {
namespace {

/// How many words the line takes in the original interpreter's bytecode. Scripts can tell, since
/// a function's value is a position in that code.
int64_t sizeOf(const Line& line) {
  int64_t links = 3 * static_cast<int64_t>(line.left.links.size());
  switch (line.operation) {
  case Operation::EndIf: return 0;
  case Operation::Return: return 1;
  case Operation::EndWhile: return 2;
  case Operation::If:
  case Operation::While: return 6 + links;
  case Operation::Define: return 7 + links;
  default: return (line.right ? 5 : 3) + links;
  }
}

template <typename Table>
auto meaningOf(const Token& token, const Table& table)
    -> std::optional<decltype(table[0].meaning)> {
  for (const auto& [symbol, meaning] : table)
    if (token.is(symbol)) return meaning;
  return std::nullopt;
}

char openerOf(size_t kind) { return Openers[kind].symbol.front(); }
char closerOf(size_t kind) { return Closers[kind].symbol.front(); }

class Parser {
public:
  Parser(const SourceFile& file, DiagnosticEngine& diagnostics)
      : file_(file), lexer_(file, diagnostics), diagnostics_(diagnostics) {}

  // script := { [line] line-end }
  Tree parseScript() {
    while (!lexer_.atEnd() && !diagnostics_.isFull()) {
      lexer_.readLine(tokens_);
      next_ = 0;
      if (peek().kind == TokenKind::LineEnd) continue;
      Line line{.range = {peek().range.begin, tokens_[tokens_.size() - 2].range.end}};
      if (!hasInvalidToken() && parseLine(line))
        add(std::move(line));
      else
        excuseClosers();
    }
    // A line with an error may have been meant as the closer.
    if (!diagnostics_.hasErrors()) reportUnclosed();
    return std::move(tree_);
  }

private:
  struct OpenBracket {
    LineId line;
    SourceRange range;
    SourceRange outdented; ///< The first opener inside it whose closer is too far left.
  };

  const Token& peek() const { return tokens_[next_]; }
  const Token& previous() const { return tokens_[next_ - 1]; }
  bool accept(std::string_view symbol) {
    bool isThere = peek().is(symbol);
    if (isThere) ++next_;
    return isThere;
  }
  template <typename Table, typename Meaning>
  bool accept(const Table& table, Meaning& meaning) {
    std::optional<Meaning> found = meaningOf(peek(), table);
    if (!found) return false;
    meaning = *found;
    ++next_;
    return true;
  }
  template <typename Kind, typename... Arguments>
  bool fail(const Kind& kind, const Arguments&... arguments) {
    diagnostics_.report(peek().range, kind, arguments...);
    return false;
  }
  /// The same, with the edit that corrects it.
  template <typename Kind, typename... Arguments>
  bool failWith(const Replacement& fix, const Kind& kind, const Arguments&... arguments) {
    fail(kind, arguments...);
    diagnostics_.offer(fix.range, fix.text);
    return false;
  }
  Replacement lineBreak() const { return {{peek().range.begin, peek().range.begin}, "\n"}; }
  bool hasInvalidToken() const {
    return llvm::any_of(tokens_, [](const Token& each) { return each.kind == TokenKind::Invalid; });
  }

  // line := '}' | ']' | '>' | left operation
  bool parseLine(Line& line) {
    line.loc = peek().range.begin;
    if (accept(Closers, line.operation))
      return peek().kind == TokenKind::LineEnd ||
             failWith(lineBreak(), diag::CloserNotAlone, previous().text);
    if (peek().kind != TokenKind::Number) return fail(diag::ExpectedLine);
    return parseLeft(line.left) && parseOperation(line) && parseLineEnd();
  }

  // left := number { ('+' | '-') number }
  bool parseLeft(Left& left) {
    if (!parseNumber(left.base)) return false;
    while (accept("+") || accept("-")) {
      left.links.push_back({.subtracts = previous().is("-")});
      if (!parseNumber(left.links.back().cell)) return false;
    }
    return true;
  }

  // operation := unary | '=' '<' | binary right | comparison right ('{' | '[')
  bool parseOperation(Line& line) {
    line.loc = peek().range.begin;
    if (!rejectSlip()) return false;
    if (accept(UnaryOperations, line.operation)) return true;
    if (accept(BinaryOperations, line.operation)) {
      if (line.operation == Operation::Assign && (peek().is("{") || peek().is("[")))
        return fail(diag::BlockAfterAssignment);
      if (line.operation != Operation::Assign || !accept("<")) return parseRight(line);
      line.operation = Operation::Define;
      return true;
    }
    if (accept(Comparisons, line.comparison)) {
      if (!parseRight(line)) return false;
      return (!peek().is("<") && accept(Openers, line.operation)) || fail(diag::ExpectedBracket);
    }
    if (peek().is("[") && tokens_[next_ + 1].kind == TokenKind::Number) return failForSubscript();
    return atNegativeNumber() ? failForMinus() : fail(diag::ExpectedOperation);
  }

  /// A slip is one symbol, or two that touch.
  bool rejectSlip() {
    if (peek().kind != TokenKind::Symbol) return true;
    std::string written(peek().text);
    const Token& second = tokens_[next_ + 1];
    SourceRange range = peek().range;
    if (second.kind == TokenKind::Symbol && second.range.begin == range.end) {
      written += second.text;
      range.end = second.range.end;
    }
    for (const auto& [slip, meant] : Slips)
      if (written == slip)
        return failWith({range, std::string(meant)}, diag::MisspeltOperation, slip, meant);
    return true;
  }

  // right := number
  bool parseRight(Line& line) {
    if (!parseNumber(line.right.emplace())) return false;
    return !(peek().is("+") || peek().is("-")) || fail(diag::ChainedRighthand);
  }

  bool parseNumber(Number& number) {
    if (peek().kind != TokenKind::Number) return fail(diag::ExpectedNumber, previous().text);
    number = {peek().value, peek().range};
    ++next_;
    return true;
  }

  bool parseLineEnd() {
    if (peek().kind == TokenKind::LineEnd) return true;
    if (meaningOf(peek(), Closers)) return failWith(lineBreak(), diag::CloserNotAlone, peek().text);
    return fail(diag::ExpectedLineEnd, abbreviate(previous().text));
  }

  bool atNegativeNumber() const {
    return peek().kind == TokenKind::Number && peek().text.starts_with('-');
  }
  bool failForMinus() {
    std::string_view digits = peek().text.substr(1);
    return failWith({peek().range, format("- {}", digits)}, diag::MinusNeedsSpace,
                    suggestion(digits));
  }
  bool failForSubscript() {
    std::string_view cell = tokens_[next_ + 1].text;
    fail(diag::Subscript, suggestion(previous().text), suggestion(cell));
    if (const Token& closer = tokens_[next_ + 2]; closer.is("]"))
      diagnostics_.offer({previous().range.end, closer.range.end}, format(" + {}", cell));
    return false;
  }

  void add(Line line) {
    codeSize_ += sizeOf(line);
    if (line.operation == Operation::Define) line.entryNumber = codeSize_ - 2;
    Operation operation = line.operation;
    LineId id = tree_.add(std::move(line));
    if (std::optional<size_t> kind = positionIn(Openers, operation))
      open_[*kind].push_back({id, previous().range});
    if (std::optional<size_t> kind = positionIn(Closers, operation)) close(*kind, id);
  }

  /// Each kind of bracket pairs by itself, so the kinds may cross.
  void close(size_t kind, LineId closer) {
    if (open_[kind].empty()) return reportUnmatched(kind);
    LineId opener = open_[kind].back().line;
    if (SourceRange range = open_[kind].back().range;
        open_[kind].size() > 1 && isOutdented(file_, range.begin, previous().range.begin)) {
      SourceRange& suspect = open_[kind].rbegin()[1].outdented;
      if (!suspect.begin)
        suspect = open_[kind].back().outdented.begin ? open_[kind].back().outdented : range;
    }
    open_[kind].pop_back();
    tree_[opener].partner = closer;
    tree_[closer].partner = opener;
  }

  /// A line with an error may have been meant to open a bracket. Its closer is no second mistake.
  void excuseClosers() {
    auto mayOpen = [](const Token& token) {
      return meaningOf(token, Openers) || meaningOf(token, Comparisons);
    };
    if (llvm::any_of(tokens_, mayOpen)) ++excusedClosers_;
  }

  void reportUnmatched(size_t kind) {
    if (excusedClosers_ > 0) {
      --excusedClosers_;
      return;
    }
    diagnostics_.report(previous().range, diag::UnmatchedCloser, closerOf(kind), openerOf(kind));
    for (size_t other = 0; other < BracketKinds; ++other)
      if (!open_[other].empty())
        diagnostics_.report(open_[other].back().range, diag::OtherOpener, openerOf(other),
                            closerOf(other));
  }

  void reportUnclosed() {
    for (size_t kind = 0; kind < BracketKinds; ++kind)
      for (const OpenBracket& bracket : open_[kind]) {
        diagnostics_.report(bracket.range, diag::UnclosedOpener, openerOf(kind), closerOf(kind));
        if (bracket.outdented.begin)
          diagnostics_.report(bracket.outdented, diag::UnclosedByIndentation);
      }
  }

  const SourceFile& file_;
  Lexer lexer_;
  DiagnosticEngine& diagnostics_;
  std::vector<Token> tokens_; ///< Of the current line.
  size_t next_ = 0;
  Tree tree_;
  int64_t codeSize_ = 0;
  std::array<std::vector<OpenBracket>, BracketKinds> open_;
  size_t excusedClosers_ = 0;
};

} // namespace

Tree parse(const SourceFile& file, DiagnosticEngine& diagnostics) {
  return Parser(file, diagnostics).parseScript();
}

} // namespace motley::numskull
