// The tree tells what most words are. Those that it leaves out, in a faulty line or in a value with
// no reading, are then matched against the names in scope.
#include "Indexing.h"

#include "Analysis/Checker.h"
#include "Epl/Analysis/Checker.h"
#include "Epl/Syntax/Parser.h"
#include "GroupingRemarks.h"
#include "Signatures.h"
#include "Syntax/Parser.h"
#include "Syntax/TokenReader.h"
#include "motley/Index/Painter.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>

namespace motley::expressive {
namespace {

using index::Class;
using index::SymbolId;
using Kind = Sentence::Kind;

/// How far blocks reach, going by indentation alone, so that errors do not cut them short.
class Layout {
public:
  Layout(const Text& text, const SourceFile& file) : lines_(text.lines) {
    std::vector<size_t> open;
    for (auto [number, line] : llvm::enumerate(lines_)) {
      for (; !open.empty() && lines_[open.back()].indent >= line.indent; open.pop_back())
        ends_[open.back()] = {line.start.offset - 1};
      headers_.push_back(open.empty() ? number : open.back());
      ends_.push_back(file.locAt(file.text.size()));
      open.push_back(number);
    }
  }

  /// The end of the token's line, with its block and any blank lines that follow.
  SourceLoc endOfLineAndBlock(uint32_t token) const { return ends_[lineOf(token)]; }
  SourceLoc endOfBlockAround(uint32_t token) const { return ends_[headers_[lineOf(token)]]; }

private:
  size_t lineOf(uint32_t token) const {
    return llvm::partition_point(lines_,
                                 [&](const Line& line) { return line.tokens.end <= token; }) -
           lines_.begin();
  }

  const std::vector<Line>& lines_;
  std::vector<size_t> headers_;
  std::vector<SourceLoc> ends_;
};

class Indexer : TokenReader {
public:
  Indexer(Tree& tree, const Vocabulary& vocabulary, const SourceFile& file,
          DiagnosticEngine& ignored, index::Index& index)
      : TokenReader(tree.text, ignored), tree_(tree), vocabulary_(vocabulary), file_(file),
        index_(index), layout_(tree.text, file), classes_(tree.text.tokens.size()),
        phrases_(vocabulary.phrases().size()), titles_(tree.functions.size()),
        variables_(tree.variables.size()) {}

  void run() {
    index_.phrases = sentencePatterns(text_.dialect);
    for (PhraseId id : vocabulary_.phrases().ids())
      if (isWorthOffering(vocabulary_[id], text_.lexicon)) symbolFor(id);
    for (FunctionId id : tree_.functions.ids()) addFunction(id);
    for (const Line& line : text_.lines) addRemainingWords(line.tokens);
    paint();
  }

private:
  void classify(Span span, std::optional<Class> kind) {
    std::fill(classes_.begin() + span.begin, classes_.begin() + span.end, kind);
  }

  void addOccurrence(Span span, SymbolId symbol, bool isWrite = false, uint16_t piece = 0) {
    classify(span, index_.symbols[symbol].kind);
    bool startsSentence = span.begin == sentenceStart_ && startsWithCapital(text_[span.begin].text);
    index_.occurrences.push_back({text_.rangeOf(span), symbol, isWrite, piece, startsSentence});
  }

  // Titles and calls

  SymbolId symbolFor(PhraseId id) {
    if (phrases_[id]) return phrases_[id];
    const Phrase& phrase = vocabulary_[id];
    phrases_[id] = index_.symbols.add(symbolOf(phrase, tree_));
    if (phrase.function) titles_[phrase.function] = phrases_[id];
    return phrases_[id];
  }

  /// A phrase's own words are what its parameters or arguments leave. Gives the first run of them.
  Span addRunsOfWords(Span rest, llvm::SmallVector<Span> gaps, SymbolId symbol) {
    Span first;
    uint16_t piece = 0;
    gaps.push_back(rest.from(rest.end));
    for (Span gap : gaps) {
      Span run = rest.upTo(gap.begin);
      if (!run.empty()) addOccurrence(run, symbol, false, piece++);
      if (first.empty()) first = run;
      rest.begin = gap.end;
    }
    return first;
  }

  void addFunction(FunctionId id) {
    const Function& function = tree_.functions[id];
    title_ = titles_[id];
    endOfTitle_ = layout_.endOfLineAndBlock(function.title.begin);
    if (title_) addTitle(function);
    for (const Parameter& parameter : function.parameters) {
      classify(parameter.span, Class::Keyword);
      addName(parameter.name, Class::Parameter, {text_[function.title.end].range.end, endOfTitle_});
    }
    addBlock(function.body);
  }

  void addTitle(const Function& function) {
    classify(function.title, Class::Keyword);
    llvm::SmallVector<Span> gaps;
    for (const Parameter& parameter : function.parameters) gaps.push_back(parameter.span);
    index::Symbol& symbol = index_.symbols[title_];
    symbol.declaration = text_.rangeOf(addRunsOfWords(function.phrase, std::move(gaps), title_));
    auto last = std::prev(llvm::partition_point(
        text_.tokens, [&](const Token& token) { return token.range.begin <= endOfTitle_; }));
    symbol.extent = {text_[function.title.begin].range.begin, last->range.end};
  }

  void addReading(ReadingId id, bool isWrite) {
    const Reading& reading = tree_.withoutParentheses(id);
    if (reading.variable)
      return addOccurrence(withoutArticle(reading.span), variables_[reading.variable], isWrite);
    if (!reading.phrase) return classify(reading.span, Class::Keyword); // As `true` is.

    const Phrase& phrase = vocabulary_[reading.phrase];
    bool isPartOfList = phrase.has(PreludeRow::Role::Element) || phrase.has(PreludeRow::Role::Each);
    llvm::SmallVector<Span> gaps;
    for (auto [gap, argument] : llvm::zip(phrase.gaps, reading.arguments)) {
      addReading(argument, gap.isReference || (isWrite && isPartOfList && gaps.empty()));
      gaps.push_back(tree_.readings[argument].span);
    }
    addRunsOfWords(reading.span, std::move(gaps), symbolFor(reading.phrase));
  }

  // Sentences and variables

  void addBlock(const Block& block) {
    for (SentenceId id : block) {
      const Sentence& sentence = tree_.sentences[id];
      sentenceStart_ = sentence.span.begin;
      classify(sentence.span, Class::Keyword);
      if (sentence.kind == Kind::Throw)
        classify(sentence.span.from(find(sentence.span, {"because"}) + 1), Class::String);
      for (const Value& value : sentence.values) addValue(value);
      for (const Name& name : sentence.names)
        addName(name, Class::Variable, scopeOfNames(sentence));
      addBlock(sentence.body);
      addBlock(sentence.otherwise);
    }
  }

  void addValue(const Value& value) {
    classify(value.span, std::nullopt);
    if (!value.reading) return;
    addReading(value.reading, false);
    remarkOnGrouping(tree_, vocabulary_, value.reading, index_.remarks);
  }

  SourceRange scopeOfNames(const Sentence& sentence) const {
    Span span = sentence.span;
    SourceLoc begin = text_[span.end].range.end;
    // A mark that was supplied has no width, and the value before it is still being typed.
    if (begin == text_.rangeOf(span).end) ++begin.offset;
    SourceLoc end = endOfTitle_;
    if (sentence.kind == Kind::ForEach)
      end = layout_.endOfLineAndBlock(span.begin);
    else if (&text_.dialect == &Epl)
      end = layout_.endOfBlockAround(span.begin);
    return {std::min(begin, end), end};
  }

  Span withoutArticle(Span name) const {
    if (name.size() > 1 && name.begin == sentenceStart_) take(name, {"The"});
    while (name.size() > 1 && take(name, {"the"})) continue;
    return name;
  }

  void addName(const Name& name, Class kind, SourceRange scope) {
    Span span = withoutArticle(name.span);
    SymbolId& symbol = variables_[name.variable];
    if (!symbol) {
      const Variable& variable = tree_.variables[name.variable];
      symbol =
          index_.symbols.add({.name = name.isImplied ? variable.name : text_.spell(span),
                              .kind = kind,
                              .detail = variable.type == Nothing ? "" : tree_.nameOf(variable.type),
                              .declaration = text_.rangeOf(span),
                              .scope = scope,
                              .parent = title_,
                              .canBeRenamed = !name.isImplied});
      learnName(symbol);
    }
    addOccurrence(span, symbol, true);
  }

  // What the tree leaves out

  void learnName(SymbolId symbol) {
    llvm::StringRef name = index_.symbols[symbol].name;
    name.consume_front("the ");
    auto intern = [&](llvm::StringRef word) { return tree_.text.lexicon.intern(word); };
    names_[names_.add(llvm::map_range(llvm::split(name, ' '), intern))].push_back(symbol);
  }

  void addRemainingWords(Span line) {
    sentenceStart_.reset();
    for (Span rest = line; !rest.empty(); ++rest.begin) {
      if (!text_[rest.begin].word) continue;
      if (!classes_[rest.begin] && (rest.begin == line.begin || text_[rest.begin - 1].text == ","))
        addOpening(rest);
      if (!classes_[rest.begin])
        addLongestName(rest);
      else if (classes_[rest.begin] == Class::Keyword)
        addType(rest);
    }
  }

  /// The keywords that start a faulty sentence, or the second part of any.
  void addOpening(Span rest) {
    for (const index::Phrase& phrase : index_.phrases) {
      Span after = rest;
      take(after, {"and"});
      auto takeWord = [&](llvm::StringRef word) {
        return !after.empty() && !classes_[after.begin] &&
               word.equals_insensitive(text_[after.begin++].text);
      };
      llvm::StringRef opening = llvm::StringRef(phrase.pattern.front()).rtrim(" .:");
      if (phrase.kind == Class::Keyword && llvm::all_of(llvm::split(opening, ' '), takeWord))
        return classify(rest.upTo(after.begin), Class::Keyword);
    }
  }

  void addLongestName(Span rest) {
    SourceLoc here = text_[rest.begin].range.begin;
    auto isDeclared = [&](SymbolId id) { return index_.symbols[id].scope.begin <= here; };
    Span name;
    SymbolId symbol;
    Id<TrieNodeTag> node;
    uint32_t end = std::min(rest.end, rest.begin + MaxValueTokens);
    for (uint32_t at = rest.begin; at < end && !classes_[at]; ++at) {
      node = names_.follow(node, text_[at].word);
      if (!node) break;
      const SymbolId* next = llvm::partition_point(names_[node], isDeclared);
      if (next == names_[node].begin() || index_.symbols[next[-1]].scope.end < here) continue;
      name = rest.upTo(at + 1);
      symbol = next[-1];
    }
    if (symbol) addOccurrence(name, symbol);
  }

  void addType(Span rest) {
    for (bool isPlural : {false, true})
      if (Span after = rest; matchType(after, isPlural) != Nothing)
        return classify(rest.upTo(after.begin), Class::Type);
  }

  std::optional<Class> classOf(uint32_t position) const {
    const Token& token = text_[position];
    if (token.word) return classes_[position];
    if (!token.literal)
      return token.text.size() == 1 ? std::optional(Class::Operator) : std::nullopt;
    return text_.literals[token.literal].type.hasNumbers() ? Class::Number : Class::String;
  }

  void paint() {
    index::Painter painter(file_, index_);
    for (auto [position, token] : llvm::enumerate(text_.tokens))
      painter.paint(token.range, classOf(position));
    painter.finish();
  }

  Tree& tree_;
  const Vocabulary& vocabulary_;
  const SourceFile& file_;
  index::Index& index_;
  Layout layout_;
  std::vector<std::optional<Class>> classes_; ///< By token. Only those of words count.
  IdVector<PhraseId, SymbolId> phrases_;
  IdVector<FunctionId, SymbolId> titles_;
  IdVector<VariableId, SymbolId> variables_;
  /// The variables of each name, in the order of the text.
  WordTrie<WordId, llvm::SmallVector<SymbolId, 1>> names_;
  // Of the function and the sentence being added.
  SymbolId title_;
  SourceLoc endOfTitle_;
  std::optional<uint32_t> sentenceStart_;
};

} // namespace

void fillIndex(const SourceFile& file, const Dialect& dialect, index::Index& index) {
  bool isEpl = &dialect == &Epl;
  DiagnosticEngine ignored;
  Tree tree = (isEpl ? epl::parse : parse)(tokenizeAndMend(file, dialect), ignored);
  Vocabulary vocabulary(
      tree, isEpl ? epl::phrasesOfEach(tree.text, ignored) : std::vector<Phrase>(), ignored);
  (isEpl ? epl::checkScript : checkTypes)(tree, vocabulary, {}, ignored);
  Indexer(tree, vocabulary, file, ignored, index).run();
}

} // namespace motley::expressive
