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
      if (!hasRun && !nextLine().isFaulty && nextLine().indent == 0)
        offerIndentation(endOfSentences(), "To run:\n");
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
    if (std::optional<size_t> end = endOfUnindentedBlock(header)) offerIndentation(*end);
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
         llvm::is_contained(
             {"Let", "Print", "If", "Otherwise", "While", "Until", "For", "When", "Try", "In"},
             first);
}

/// Several in a row lack one title, which is one mistake.
void BlockParser::skipSentences() { next_ = endOfSentences(); }

/// The place of the next title among the lines.
size_t BlockParser::endOfSentences() const {
  size_t end = next_;
  while (end < text_.lines.size() && (text_.lines[end].indent > 0 || isSentence(text_.lines[end])))
    ++end;
  return end;
}

/// Where the block would end that has been written level with its header, unless that is a guess.
std::optional<size_t> BlockParser::endOfUnindentedBlock(const Line& header) const {
  if (!hasLine() || nextLine().indent != header.indent) return std::nullopt;
  if (header.indent == 0) return endOfSentences();
  auto mayHaveTwoParts = [&](const Line& line) {
    return startsWith(line.tokens, {"If"}) || startsWith(line.tokens, {"Try"});
  };
  size_t sentences = 0;
  size_t end = next_;
  for (; end < text_.lines.size() && text_.lines[end].indent >= header.indent; ++end) {
    const Line& line = text_.lines[end];
    if (line.indent > header.indent) continue;
    if (startsWith(line.tokens, {"Otherwise"}) || startsWith(line.tokens, {"In", "case"}))
      return mayHaveTwoParts(header) && !mayHaveTwoParts(nextLine()) ? std::optional(end)
                                                                     : std::nullopt;
    // Only the header's second part can tell where several sentences end.
    if (++sentences > 1 && (!mayHaveTwoParts(header) || mayHaveTwoParts(line))) return std::nullopt;
  }
  return sentences == 1 ? std::optional(end) : std::nullopt;
}

/// Offers to move the lines from the next one up to `end` to the right, and to put `title` above.
void BlockParser::offerIndentation(size_t end, std::string_view title) {
  constexpr uint32_t UsualStep = 4;
  std::span<const Line> lines = std::span(text_.lines).subspan(next_, end - next_);
  if (lines.empty()) return;
  uint32_t step = UsualStep;
  // A deeper line that follows no header is where it belongs already, so the others join it.
  auto last = std::ranges::adjacent_find(lines, [&](const Line& line, const Line& following) {
    return line.indent == nextLine().indent && following.indent > line.indent && !line.isFaulty &&
           startsWith(lastOf(line.tokens), {"."});
  });
  if (last != lines.end()) {
    step = last[1].indent - last->indent;
    lines = {lines.begin(), last + 1};
  }
  std::string indented(title);
  SourceLoc copied = lines.front().start;
  for (const Line& line : lines) {
    indented +=
        text_.file.text.substr(copied.offset - text_.file.base, line.start.offset - copied.offset);
    indented.append(step, ' ');
    copied = line.start;
  }
  diagnostics_.offer({lines.front().start, copied}, indented);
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
