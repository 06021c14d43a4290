// Indentation, and the commas between items.
#include "BlockParser.h"

#include "Diagnostics.h"
#include "motley/Support/Spelling.h"

#include <llvm/ADT/STLExtras.h>

#include <algorithm>

namespace motley::expressive {

// script := (title block)*
void BlockParser::parseScript() {
  bool hasRun = llvm::any_of(text_.lines, [&](const Line& line) {
    return line.tokens.size() > 1 &&
           llvm::StringRef(text_[line.tokens.begin].text).equals_insensitive("to") &&
           llvm::StringRef(text_[line.tokens.begin + 1].text).equals_insensitive("run");
  });
  if (isDeeperThan(0) && (hasRun || !isSentence(nextLine()))) {
    rejectLine(nextLine(), diag::IndentedTitle);
    skipDeeperThan(0);
  }
  while (hasLine()) {
    if (isSentence(nextLine())) {
      rejectLine(nextLine(), hasRun ? diag::ExpectedTitle : diag::SentencesWithoutRun);
      skipSentences();
      continue;
    }
    const Line& line = takeLine();
    Function function;
    bool isSound = !line.isFaulty && parseTitleLine(line.tokens, function);
    if (!isSound) dropFaultyTitle(function);
    if (isSound || isDeeperThan(0)) function.body = parseBlock(line);
    // If its sentences are only not indented, that has been said.
    if (isSound && function.body.empty()) skipSentences();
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
    if (followsError && isDeeperThan(std::max(line.indent, indent)))
      parseBlockOfFaultyLine(line, block);
  }
  return block;
}

/// For an editor it is kept, as if under an `If` with no condition.
void BlockParser::parseBlockOfFaultyLine(const Line& line, Block& block) {
  Sentence holder{.kind = Sentence::Kind::If, .values = {Value()}, .body = parseBlock(line)};
  if (text_.isMended) block.push_back(tree_.sentences.add(std::move(holder)));
}

/// Nothing can call it, but its sentences may use the parameters that were read.
void BlockParser::dropFaultyTitle(Function& function) const {
  function.shape.clear();
  if (!function.parameters.empty() && function.parameters.back().span.empty())
    function.parameters.pop_back();
}

// enumeration(item) := item | (item ',')+ 'and' item
bool BlockParser::parseEnumeration(Span rest, llvm::function_ref<bool(Span)> parseItem) {
  for (bool isFirst = true;; isFirst = false) {
    Span item = rest.upTo(find(rest, {","}));
    bool isLast = item.end == rest.end;
    if (!isFirst && take(item, {"and"}) != isLast)
      return isLast ? rejectLastItem(item) : fail(item, diag::ItemAfterLast);
    if (!parseItem(item)) return false;
    if (isLast) return true;
    rest.begin = item.end + 1;
  }
}

bool BlockParser::rejectLastItem(Span item) {
  fail(item, diag::MissingSerialComma);
  if (uint32_t conjunction = find(item, {"and"}); conjunction != item.end)
    offerAfter(item.upTo(conjunction), ",");
  else if (!item.empty())
    offerAfter(item.upTo(item.begin), " and");
  return false;
}

bool BlockParser::rejectUnfinishedHeader(const Line& line) {
  bool hasBlock = isDeeperThan(line.indent);
  if (hasBlock || find(line.tokens, {","}) + 1 < line.tokens.end)
    return rejectEnding(line.tokens, diag::UnfinishedHeader, hasBlock ? ":" : ".");
  return fail(lastOf(line.tokens), diag::UnfinishedHeader);
}

bool BlockParser::addValue(Span span, Sentence& sentence) {
  if (span.empty()) return fail(span, diag::ExpectedValue);
  sentence.values.push_back({span});
  return true;
}

/// Whether a line that stands where a title should is rather a sentence.
bool BlockParser::isSentence(const Line& line) const {
  if (line.tokens.empty()) return false;
  std::string_view first = text_[line.tokens.begin].text;
  if (llvm::is_contained({"To", "Whether", "A", "An"}, first)) return false;
  return startsWith(lastOf(line.tokens), {"."}) ||
         llvm::is_contained({"Let", "Print", "If", "Otherwise", "While", "Until", "For"}, first);
}

/// Several in a row lack one title, which is one mistake.
void BlockParser::skipSentences() {
  while (hasLine() && (nextLine().indent > 0 || isSentence(nextLine()))) ++next_;
}

void BlockParser::skipDeeperThan(uint32_t indent) {
  while (isDeeperThan(indent)) ++next_;
}

void BlockParser::rejectLine(const Line& line, const Error<>& error) {
  if (!line.isFaulty) fail(firstOf(line.tokens), error);
}

bool BlockParser::checkCapital(const Line& line) {
  const Token& first = text_[line.tokens.begin];
  if (first.word && startsWithCapital(first.text)) return true;
  fail(firstOf(line.tokens), diag::ExpectedCapital);
  if (std::string word = withCapital(first.text); startsWithCapital(word) && first.word)
    diagnostics_.offer(first.range, word);
  return false;
}

} // namespace motley::expressive
