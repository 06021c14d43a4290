// The grammar of EPL's sentences.
#include "Parser.h"

#include "Epl/Diagnostics.h"
#include "ParseDeclarations.h"

#include <llvm/ADT/STLExtras.h>

#include <array>
#include <string_view>

namespace motley::expressive::epl {
namespace {

using Kind = Sentence::Kind;

/// A sentence that holds others.
struct Construct {
  std::string_view first;
  std::string_view second; ///< Empty if one word opens it.
  Kind kind;
  bool hasSecondPart = false;
};
constexpr auto Constructs = std::to_array<Construct>({{"when", "", Kind::If},
                                                      {"unless", "", Kind::Unless},
                                                      {"if", "", Kind::If, true},
                                                      {"while", "", Kind::While},
                                                      {"until", "", Kind::Until},
                                                      {"for", "each", Kind::ForEach},
                                                      {"try", "to", Kind::Try, true},
                                                      {"attempt", "to", Kind::Try}});

class Parser final : public DeclarationParser {
public:
  using DeclarationParser::DeclarationParser;

private:
  /// As `take`, but the first word may have a capital.
  bool takeOpening(Span& span, std::string_view first, Words rest = {}) const {
    if (span.empty() || !text_[span.begin].word ||
        withFirstLetterLowered(text_[span.begin].text) != first || !startsWith(span.after(1), rest))
      return false;
    span.begin += 1 + rest.size();
    return true;
  }

  const Construct* takeConstruct(Span& span) const {
    auto found = llvm::find_if(Constructs, [&](const Construct& each) {
      return each.second.empty() ? takeOpening(span, each.first)
                                 : takeOpening(span, each.first, {each.second});
    });
    return found == Constructs.end() ? nullptr : &*found;
  }

  bool add(Sentence&& sentence, Block& block) {
    block.push_back(tree_.sentences.add(std::move(sentence)));
    return true;
  }

  // line := header ':' block second-block? | let '.' | simple-sentence '.'
  bool parseLine(const Line& line, Block& block, bool followsError) override {
    Span words = line.tokens.upTo(line.tokens.end - 1);
    Span rest = words;
    const Construct* construct = takeConstruct(rest);
    if (construct && startsWith(lastOf(line.tokens), {":"}))
      return parseBlockForm(line, *construct, rest, block);
    if (!startsWith(lastOf(line.tokens), {"."})) {
      if (construct) return rejectUnfinishedHeader(line);
      return endsInColon(line.tokens) && isDeeperThan(line.indent)
                 ? rejectHeader(words, followsError)
                 : rejectEnding(line.tokens, diag::ExpectedFullStop, ".");
    }
    if (rest = words; take(rest, {"Let"})) {
      Sentence let{.kind = Kind::Let, .span = words, .isWrapped = line.isWrapped};
      return parseLet(rest, let) && add(std::move(let), block);
    }
    if (!parseSimpleSentence(line, rest, block)) return false;
    return rest.empty() || rejectRemainder(words.upTo(rest.begin), rest, construct);
  }

  bool rejectHeader(Span words, bool followsError) {
    Span first = firstOf(words);
    if (startsWith(words, {"Otherwise", "if"}) || startsWith(words, {"Else", "if"}))
      return fail(words.upTo(words.begin + 2), diag::ElseIfInEpl);
    if (startsWith(words, {"Else"})) return correct(first, "otherwise", diag::Else);
    if (words.size() == 1 && startsWith(words, {"Try"}))
      return correct(first, "try to", diag::ForeignWords, "Try:", "Try to:");
    if (startsWith(words, {"Catch"}) || startsWith(words, {"Except"})) {
      fail(first, diag::ForeignWords, text_.spell(first), "In case of error");
      offer(words, "in case of error");
      return false;
    }
    // If the first part was dropped, so is this.
    if (startsWith(words, {"Otherwise"}))
      return !followsError && fail(first, diag::SecondPartAlone, "Otherwise", "If");
    if (startsWith(words, {"In", "case", "of", "error"}))
      return !followsError && fail(words, diag::SecondPartAlone, "In case of error", "Try to");
    return fail(first, diag::NotAHeader);
  }

  static bool isOneChoice(const Construct* construct) {
    return construct && (construct->first == "when" || construct->first == "unless");
  }

  bool rejectOtherwise(Span opening, const Construct& construct) {
    fail(opening, diag::WhenWithOtherwise);
    if (construct.kind == Kind::If) offer(opening, "if");
    return false;
  }

  bool rejectRemainder(Span read, Span rest, const Construct* construct) {
    Span list = read.from(find(read, {"a", "list", "of"}));
    if (find(list, {"containing"}) < list.end)
      return fail(list, diag::MisplacedListLiteral, text_.dialect.homesOfListLiterals);
    if (startsWith(rest, {",", "otherwise"}) && isOneChoice(construct))
      return rejectOtherwise(firstOf(read), *construct);
    if (startsWith(rest, {",", "otherwise"}))
      return fail(firstOf(rest.after(1)), diag::SecondPartAlone, "otherwise", "If");
    if (startsWith(rest, {",", "and", "in", "case"}))
      return fail(firstOf(rest.after(1)), diag::SecondPartAlone, "and in case of error", "Try to");
    return fail(firstOf(rest), diag::WordsAfterSentence);
  }

  // header := ('When' | 'Unless' | 'If' | 'While' | 'Until') value | for-each
  //         | ('Try' | 'Attempt') 'to'
  bool parseHeader(Span rest, Sentence& sentence) {
    if (sentence.kind == Kind::Try) return rest.empty() || fail(rest, diag::WordsAfterTry);
    return sentence.kind == Kind::ForEach ? parseForEach(rest, sentence) : addValue(rest, sentence);
  }

  // second-block := ('Otherwise' | 'In' 'case' 'of' 'error') ':' block
  bool parseBlockForm(const Line& line, const Construct& construct, Span rest, Block& block) {
    Sentence sentence{construct.kind, line.tokens.upTo(rest.end), true, line.isWrapped};
    if (!parseHeader(rest, sentence)) return false;
    sentence.body = parseBlock(line);
    bool isBeside = hasLine() && nextLine().indent == line.indent;
    Span next = isBeside ? nextLine().tokens : Span();
    if (isOneChoice(&construct) && startsWith(next, {"Otherwise", ":"}) && !text_.isMended)
      return rejectOtherwise(firstOf(sentence.span), construct);
    if (!construct.hasSecondPart) return add(std::move(sentence), block);

    bool isIf = construct.kind == Kind::If;
    if ((isIf ? take(next, {"Otherwise", ":"}) : take(next, {"In", "case", "of", "error", ":"})) &&
        next.empty()) {
      sentence.otherwise = parseBlock(takeLine());
      return add(std::move(sentence), block);
    }
    if (text_.isMended) return add(std::move(sentence), block);
    // These get an error of their own, which says more.
    bool isMisspelt = isIf ? startsWith(next, {"Else"}) || startsWith(next, {"Otherwise", "if"})
                           : startsWith(next, {"Catch"}) || startsWith(next, {"Except"});
    if (isMisspelt && endsInColon(next)) return false;
    return rejectLoneFirstPart(sentence, "In case of error:");
  }

  bool rejectLoneFirstPart(const Sentence& sentence, std::string_view handlerWords) {
    return sentence.kind == Kind::If
               ? correct(firstOf(sentence.span), "when", diag::IfWithoutOtherwise)
               : fail(sentence.span, diag::TryWithoutHandler, handlerWords);
  }

  // simple-sentence := simple-form | 'Return' value | 'Exit' | 'Stop' 'the' 'loop' | throw | call
  /// Leaves in `words` what follows the sentence.
  bool parseSimpleSentence(const Line& line, Span& words, Block& block) {
    Span head = words.upTo(find(words, {","}));
    if (head.empty()) return fail(head, diag::ExpectedSentence);
    Span rest = head;
    words.begin = head.end;
    Sentence sentence{.kind = Kind::Call, .span = head, .isWrapped = line.isWrapped};
    bool isSound = true;
    if (const Construct* construct = takeConstruct(rest)) {
      isSound = parseSimpleForm(line, *construct, rest, words, sentence);
    } else if (takeOpening(rest, "let")) {
      return fail(firstOf(head), diag::LetInSimpleForm);
    } else if (takeOpening(rest, "return")) {
      sentence.kind = Kind::Result;
      isSound = rest.empty() ? fail(head, diag::ReturnWithoutValue) : addValue(rest, sentence);
    } else if (takeOpening(rest, "throw", {"an", "error"})) {
      isSound = parseThrow(rest, sentence);
    } else if (head.size() == 1 && takeOpening(rest, "exit")) {
      sentence.kind = Kind::Exit;
    } else if (head.size() == 3 && takeOpening(rest, "stop", {"the", "loop"})) {
      sentence.kind = Kind::Stop;
    } else {
      sentence.values.push_back({head});
    }
    return isSound && add(std::move(sentence), block);
  }

  // simple-form := header ','? simple-sentence second-part?
  // second-part := ',' ('otherwise' | 'and' 'in' 'case' 'of' 'error') simple-sentence
  bool parseSimpleForm(const Line& line, const Construct& construct, Span header, Span& words,
                       Sentence& sentence) {
    NestingLevel level(blocks_);
    if (blocks_.isTooDeep())
      return fail(firstOf(sentence.span), TooDeep, blocks_.constructs, MaxNesting);
    sentence.kind = construct.kind;
    if (construct.kind == Kind::Try) {
      sentence.span.end = words.begin = header.begin;
    } else {
      if (!take(words, {","})) return fail(sentence.span, diag::UnfinishedHeader);
      if (!parseHeader(header, sentence)) return false;
    }
    if (!parseSimpleSentence(line, words, sentence.body)) return false;
    if (!construct.hasSecondPart) return true;
    if (startsWith(words, {",", "else"}))
      return correct(firstOf(words.after(1)), "otherwise", diag::Else);
    if (construct.kind == Kind::If ? !take(words, {",", "otherwise"})
                                   : !take(words, {",", "and", "in", "case", "of", "error"}))
      return text_.isMended || rejectLoneFirstPart(sentence, ", and in case of error");
    return parseSimpleSentence(line, words, sentence.otherwise);
  }

  // throw := 'Throw' 'an' 'error' 'because' word+
  bool parseThrow(Span rest, Sentence& sentence) {
    sentence.kind = Kind::Throw;
    return (take(rest, {"because"}) && !rest.empty() &&
            !llvm::is_contained(text_.wordsOf(rest), WordId())) ||
           fail(sentence.span, diag::ThrowWithoutReason);
  }
};

} // namespace

Tree parse(Text text, DiagnosticEngine& diagnostics) {
  Tree tree{std::move(text)};
  Parser(tree, diagnostics).parseScript();
  return tree;
}

} // namespace motley::expressive::epl
