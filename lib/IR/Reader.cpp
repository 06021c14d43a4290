// Reads the small parts of the text form: words, names, types and constants.
#include "Reader.h"

#include "Spelling.h"

namespace motley::ir {
namespace {

std::optional<Attribute> numberOf(std::string_view word, Type type) {
  if (type.isFloat()) return readFloat(word);
  if (type == Decimal) return readFixed(word);
  if (type == Bool && (word == "true" || word == "false")) return int64_t{word == "true" ? 1 : 0};
  return readInteger(word);
}

} // namespace

const Token& Reader::peek(size_t ahead) const {
  return hasFailed_ || position_ + ahead >= tokens_.size() ? tokens_.back()
                                                           : tokens_[position_ + ahead];
}

const Token& Reader::next() {
  const Token& token = peek();
  ++position_;
  return token;
}

bool Reader::at(std::string_view text, size_t ahead) const {
  return peek(ahead).kind != TokenKind::String && peek(ahead).text == text;
}

bool Reader::atValue() const { return at(TokenKind::Word) && spellsValue(peek().text); }

bool Reader::accept(std::string_view text) {
  if (!at(text)) return false;
  next();
  return true;
}

void Reader::expect(std::string_view text) {
  if (!accept(text)) failExpecting(format("'{}'", text));
}

void Reader::endLine() {
  if (!at(TokenKind::LineEnd)) failExpecting("the end of the line");
  next();
}

void Reader::skipLine() {
  while (!at(TokenKind::LineEnd) && !at(TokenKind::FileEnd)) next();
  next();
}

void Reader::fail(SourceRange range, const Error<std::string_view>& kind, std::string_view words) {
  if (!std::exchange(hasFailed_, true)) diagnostics_.report(range, kind, words);
}

// name := (word | string) suffix?
Name Reader::readName() {
  if (!at(TokenKind::Word) && !at(TokenKind::String)) failExpecting("a name");
  const Token& token = next();
  Name name{token.text, ' ' + token.text, token.range};
  if (at(TokenKind::Suffix)) {
    name.key.insert(0, peek().text);
    name.range.end = next().range.end;
  }
  return name;
}

// label := name | suffix
Name Reader::readLabel() {
  if (!at(TokenKind::Suffix)) return readName();
  const Token& suffix = next();
  return {std::nullopt, suffix.text, suffix.range};
}

// type := 'list' '<' type '>' | 'text' | 'bool' | 'i32' | ...
Type Reader::readType() {
  uint32_t lists = 0;
  for (; accept("list"); ++lists) expect("<");
  for (Type type : {Bool, I32, I64, F32, F64, Decimal, BigInt, Text}) {
    if (!accept(nameOf(type))) continue;
    for (uint32_t level = 0; level < lists; ++level) expect(">");
    return {type.scalar, type.depth + lists};
  }
  failExpecting("a type");
  return {};
}

int64_t Reader::readNumber(int64_t least, int64_t greatest) {
  std::optional<int64_t> number = at(TokenKind::Word) ? readInteger(peek().text) : std::nullopt;
  if (!number || *number < least || *number > greatest)
    failExpecting(format("a number from {} to {}", least, greatest));
  next();
  return number.value_or(0);
}

StringId Reader::readString(Module& module) {
  if (!at(TokenKind::String)) failExpecting("a string");
  return module.intern(next().text);
}

// constant := string | '[' ']' | 'true' | 'false' | number
Attribute Reader::readConstant(Module& module, Type type) {
  if (at(TokenKind::String)) return readString(module);
  if (accept("[")) {
    expect("]");
    return {};
  }
  const Token& token = next();
  std::optional<Attribute> number = numberOf(token.text, type);
  if (!number) fail(token.range, diag::BadConstant, nameOf(type));
  return number.value_or(Attribute());
}

} // namespace motley::ir
