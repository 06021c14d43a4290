// The grammar of Expressive's sentences.
#include "Parser.h"

#include "BlockParser.h"
#include "Diagnostics.h"
#include "ParseTitle.h"
#include "motley/Support/Nesting.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::expressive {
namespace {

using Kind = Sentence::Kind;

class Parser final : public BlockParser {
public:
  using BlockParser::BlockParser;

private:
  bool parseTitleLine(Span line, Function& function) override {
    return parseTitle(text_, line, function, diagnostics_);
  }

  // line := simple-sentence '.' | control-sentence | 'Otherwise' contents
  bool parseLine(const Line& line, Block& block, bool followsError) override {
    Span words = line.tokens.upTo(line.tokens.end - 1);
    const Token& first = text_[words.begin];
    if (Span rest = words; take(rest, {"Otherwise"}) || take(rest, {"Else"})) {
      take(rest, {","});
      // A title of the script's own may start with `else if`, but a call of it ends in a full stop.
      if (startsWith(rest, {"if"}) && (first.text != "Else" || endsInColon(line.tokens)))
        return fail(words.upTo(rest.begin + 1), diag::ElseIf);
    }
    bool isControl = startsControl(words);
    if (!startsWith(lastOf(line.tokens), {"."}) && !(isControl && endsInColon(line.tokens))) {
      if (first.text == "Else") return correct(firstOf(line.tokens), "otherwise", diag::Else);
      if (first.text == "When")
        return correct(firstOf(line.tokens), "if", diag::LaterDialect, "'When'");
      if (!isControl && startsWith(lastOf(line.tokens), {":"}) && isDeeperThan(line.indent))
        return llvm::is_contained({"Repeat", "Loop", "Do", "For"}, first.text)
                   ? fail(firstOf(line.tokens), diag::UnknownLoop, first.text)
                   : fail(firstOf(line.tokens), diag::UnknownHeader);
      return isControl ? rejectUnfinishedHeader(line)
                       : rejectEnding(line.tokens, diag::ExpectedFullStop, ".");
    }
    if (!isControl) return parseSimpleSentence(line, words, block);
    if (first.text == "Otherwise") return !followsError && parseOtherwise(line, words, block);
    return parseControlSentence(line, words, block);
  }

  bool startsControl(Span words) const {
    if (words.empty()) return false;
    std::string first = withFirstLetterLowered(text_[words.begin].text);
    return first == "if" || first == "otherwise" || first == "while" || first == "until" ||
           (first == "for" && startsWith(words.after(1), {"each"}));
  }

  // control-sentence := ('If' value | 'While' value | 'Until' value | for-each) contents
  // contents := ',' simple-sentence '.' | (':' | ';') block
  bool parseControlSentence(const Line& line, Span words, Block& block) {
    bool isBlockForm = endsInColon(line.tokens);
    Span header = isBlockForm ? words : words.upTo(findHeaderComma(words));
    if (!isBlockForm && header.end == words.end) {
      fail(words, diag::UnfinishedHeader);
      if (isDeeperThan(line.indent)) offer(lastOf(line.tokens), ":");
      return false;
    }
    Sentence sentence{Kind::If, header, isBlockForm, line.isWrapped};
    if (startsWith(header, {"For"})) {
      if (!parseForEach(sentence)) return false;
    } else {
      if (startsWith(header, {"While"})) sentence.kind = Kind::While;
      if (startsWith(header, {"Until"})) sentence.kind = Kind::Until;
      if (!addValue(header.after(1), sentence)) return false;
    }
    if (isBlockForm)
      sentence.body = parseBlock(line);
    else if (!parseSimpleContents(line, words.from(header.end + 1), sentence))
      return false;
    block.push_back(tree_.sentences.add(std::move(sentence)));
    return true;
  }

  /// The first comma that does not separate the items of a list literal.
  uint32_t findHeaderComma(Span words) const {
    Span value = words.from(find(words, {"in"}));
    if (startsWith(words, {"For"}) && take(value, {"in", "a"}) && matchType(value).isList() &&
        take(value, {"containing"})) {
      if (uint32_t lastItem = find(value, {",", "and"}); lastItem != value.end)
        words.begin = lastItem + 1;
    }
    return find(words, {","});
  }

  // simple-contents := simple-sentence (',' 'otherwise' ','? simple-sentence)?
  bool parseSimpleContents(const Line& line, Span words, Sentence& sentence) {
    uint32_t end = sentence.kind == Kind::If ? find(words, {",", "otherwise"}) : words.end;
    if (!parseSimpleSentence(line, words.upTo(end), sentence.body)) return false;
    if (end == words.end) return true;
    Span otherwise = words.from(end + 2);
    take(otherwise, {","});
    if (startsWith(otherwise, {"if"})) return fail(firstOf(otherwise), diag::ElseIf);
    return parseSimpleSentence(line, otherwise, sentence.otherwise);
  }

  bool parseOtherwise(const Line& line, Span words, const Block& block) {
    bool isBlockForm = endsInColon(line.tokens);
    Span rest = words.after(1);
    if (isBlockForm ? !rest.empty() : !take(rest, {","}))
      return fail(firstOf(rest), diag::WordsAfterOtherwise);
    const Sentence* owner = block.empty() ? nullptr : &tree_.sentences[block.back()];
    if (!owner || owner->kind != Kind::If || !owner->otherwise.empty())
      return fail(firstOf(words), diag::OtherwiseWithoutIf);
    if (owner->isBlockForm != isBlockForm) return fail(firstOf(words), diag::OtherwiseOfOtherForm);
    Block contents;
    if (isBlockForm)
      contents = parseBlock(line);
    else if (!parseSimpleSentence(line, rest, contents))
      return false;
    tree_.sentences[block.back()].otherwise = std::move(contents);
    return true;
  }

  // for-each := 'For' 'each' name 'in' whole-value
  bool parseForEach(Sentence& sentence) {
    sentence.kind = Kind::ForEach;
    Span rest = sentence.span.after(2);
    uint32_t in = find(rest, {"in"});
    if (in == rest.end) return fail(sentence.span, diag::ForEachWithoutIn);
    return addName(rest.upTo(in), sentence) && parseWholeValue(rest.from(in + 1), sentence);
  }

  // simple-sentence := let | 'The' 'result' 'is' whole-value | call
  bool parseSimpleSentence(const Line& line, Span words, Block& block) {
    if (words.empty()) return fail(words, diag::ExpectedSentence);
    if (startsControl(words)) return fail(firstOf(words), diag::ControlInSimpleForm);
    Sentence sentence{.kind = Kind::Call, .span = words, .isWrapped = line.isWrapped};
    if (take(words, {"Let"}) || take(words, {"let"})) {
      if (!parseLet(words, sentence)) return false;
    } else if (take(words, {"The", "result", "is"}) || take(words, {"the", "result", "is"})) {
      sentence.kind = Kind::Result;
      if (!parseWholeValue(words, sentence)) return false;
    } else {
      sentence.values.push_back({words});
    }
    block.push_back(tree_.sentences.add(std::move(sentence)));
    return true;
  }

  // let := 'Let' enumeration(name) 'be' whole-value
  bool parseLet(Span rest, Sentence& sentence) {
    sentence.kind = Kind::Let;
    uint32_t be = find(rest, {"be"});
    if (be == rest.end) return fail(sentence.span, diag::LetWithoutBe);
    if (startsWith(rest, {"the", "element", "of"}) &&
        llvm::is_contained(text_.wordsOf(rest.upTo(be)), WordId()) && find(rest, {","}) > be)
      return rejectLetOfElement(rest.upTo(be));
    return parseEnumeration(rest.upTo(be), [&](Span name) { return addName(name, sentence); }) &&
           parseWholeValue(rest.from(be + 1), sentence);
  }

  // whole-value := 'a' list-type ('containing' enumeration(value))? | value
  bool parseWholeValue(Span words, Sentence& sentence) {
    Span rest = words;
    Type type =
        startsWith(rest, {"a", "list", "of"}) && take(rest, {"a"}) ? matchType(rest) : Nothing;
    if (type == Nothing && isTooDeep(words.upTo(rest.begin)))
      return fail(firstOf(rest), TooDeep, "lists", MaxNesting);
    bool isEmptyList = rest.empty();
    if (type == Nothing || !(isEmptyList || take(rest, {"containing"})))
      return addValue(words, sentence);
    sentence.literalType = type;
    return isEmptyList ||
           parseEnumeration(rest, [&](Span item) { return addValue(item, sentence); });
  }

  bool addName(Span span, Sentence& sentence) {
    return parseName(span, sentence.names.emplace_back());
  }
};

} // namespace

Tree parse(Text text, DiagnosticEngine& diagnostics) {
  Tree tree{std::move(text)};
  Parser(tree, diagnostics).parseScript();
  return tree;
}

} // namespace motley::expressive
