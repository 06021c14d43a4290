// Indentation, and the commas between items.
#include "BlockParser.h"

#include "Diagnostics.h"

#include <algorithm>

namespace motley::expressive {

// script := (title block)*
void BlockParser::parseScript() {
  if (isDeeperThan(0)) {
    rejectLine(nextLine(), diag::IndentedTitle);
    skipDeeperThan(0);
  }
  while (hasLine()) {
    const Line& line = takeLine();
    Function function;
    bool isSound = !line.isFaulty && parseTitleLine(line.tokens, function);
    if (isSound || isDeeperThan(0)) function.body = parseBlock(line);
    tree_.functions.add(std::move(function));
  }
}

// block := line+, at one indentation that is deeper than the header's
Block BlockParser::parseBlock(const Line& header) {
  Block block;
  if (!isDeeperThan(header.indent)) {
    fail(lastOf(header.tokens), diag::ExpectedBlock);
    return block;
  }
  NestingLevel level(blocks_);
  if (blocks_.isTooDeep()) {
    diagnostics_.report({header.start, header.start}, TooDeep, blocks_.constructs, MaxNesting);
    skipDeeperThan(header.indent);
    return block;
  }
  uint32_t indent = nextLine().indent;
  bool followsError = false;
  for (uint32_t previous = indent; isDeeperThan(header.indent);) {
    const Line& line = takeLine();
    bool isAligned = line.indent == indent;
    if (!isAligned && line.indent != previous) rejectLine(line, diag::UnevenIndentation);
    previous = line.indent;
    followsError =
        !isAligned || line.isFaulty || !checkCapital(line) || !parseLine(line, block, followsError);
    if (followsError && isDeeperThan(std::max(line.indent, indent))) parseBlock(line);
  }
  return block;
}

// enumeration(item) := item | (item ',')+ 'and' item
bool BlockParser::parseEnumeration(Span rest, llvm::function_ref<bool(Span)> parseItem) {
  for (bool isFirst = true;; isFirst = false) {
    Span item = rest.upTo(find(rest, {","}));
    bool isLast = item.end == rest.end;
    if (!isFirst && take(item, {"and"}) != isLast)
      return fail(item, isLast ? diag::MissingSerialComma : diag::ItemAfterLast);
    if (!parseItem(item)) return false;
    if (isLast) return true;
    rest.begin = item.end + 1;
  }
}

bool BlockParser::addValue(Span span, Sentence& sentence) {
  if (span.empty()) return fail(span, diag::ExpectedValue);
  sentence.values.push_back({span});
  return true;
}

void BlockParser::skipDeeperThan(uint32_t indent) {
  while (isDeeperThan(indent)) ++next_;
}

void BlockParser::rejectLine(const Line& line, const Error<>& error) {
  if (!line.isFaulty) fail(firstOf(line.tokens), error);
}

bool BlockParser::checkCapital(const Line& line) {
  const Token& first = text_[line.tokens.begin];
  return (first.word && startsWithCapital(first.text)) ||
         fail(firstOf(line.tokens), diag::ExpectedCapital);
}

} // namespace motley::expressive
