// Tries the likely causes of a failed reading in turn, from the most specific to the least.
#include "NoReading.h"

#include "Diagnostics.h"
#include "ListMistakes.h"
#include "Syntax/TokenReader.h"
#include "TypeErrors.h"
#include "motley/Support/Characters.h"
#include "motley/Support/LookalikeNames.h"
#include "motley/Support/Spelling.h"

#include <llvm/ADT/DenseSet.h>
#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>

#include <array>

namespace motley::expressive {
namespace {

constexpr size_t MostPiecesShown = 6;
/// With types relaxed, every overload fits everywhere, so a chart can cost far more than the check.
constexpr size_t ChartBudget = 40'000'000;

constexpr auto ForeignOperators =
    std::to_array<std::pair<std::string_view, std::string_view>>({{"multiplied by", "times"},
                                                                  {"multiplied with", "times"},
                                                                  {"mod", "modulo"},
                                                                  {"over", "divided by"},
                                                                  {"more than", "greater than"},
                                                                  {"bigger than", "greater than"}});

std::string describe(GapRule gap, const Chart::Entry& argument, const Dialect& dialect) {
  if (gap.isReference && !argument.isPlace) return "a variable or an element of one";
  switch (gap.kind) {
  case GapKind::Number: return format("a {}", dialect.integerName);
  case GapKind::Numeric: return format("a {} or a {}", dialect.integerName, dialect.realName);
  case GapKind::Boolean: return "a boolean";
  case GapKind::Character: return format("a {}", dialect.characterName);
  case GapKind::List: return "a list";
  case GapKind::Any: return "a value";
  case GapKind::Parameter: return "a " + dialect.nameOf(gap.parameter);
  }
  return {};
}

/// How many of a shape's words occur among these, in order.
size_t countWordsInCommon(const Shape& shape, llvm::ArrayRef<WordId> words) {
  std::vector<size_t> common(words.size() + 1);
  for (WordId part : shape) {
    if (part == Gap) continue;
    for (size_t at = 0, diagonal = 0; at < words.size(); ++at) {
      size_t longest = part == words[at] ? diagonal + 1 : std::max(common[at], common[at + 1]);
      diagonal = std::exchange(common[at + 1], longest);
    }
  }
  return common.back();
}

class Explainer : TokenReader, UnreadPassage {
public:
  Explainer(const UnreadPassage& unread, DiagnosticEngine& diagnostics)
      : TokenReader(unread.tree.text, diagnostics), UnreadPassage(unread),
        chart_(tree, vocabulary, Chart::Typing::Lenient, ChartBudget) {}

  void run() {
    if (explainDialect() || explainListLiteral(text_, passage, diagnostics_) ||
        explainSerialComma() || explainPunctuation())
      return;
    readChart();
    bool isChartWhole = !chart_.isOverBudget();
    if (isChartWhole && (explainMisfit() || explainMisplacedPhrase() || explainEquality())) return;
    if (explainJoinedNames() || explainConversion()) return;
    if (Span unknown = findUnknownWords(); !unknown.empty()) {
      if (explainUnknownWords(unknown)) return;
    } else {
      report(passage.span, diag::NoReading, passage.isSentence ? "sentence" : "value");
    }
    if (!isChartWhole) return;
    noteWhatWasUnderstood();
    noteNearestPhrase();
  }

private:
  template <typename Kind, typename... Arguments>
  bool report(Span span, const Kind& kind, const Arguments&... arguments) {
    diagnostics_.report(text_.rangeOf(span), kind, arguments...);
    return true;
  }
  template <typename Kind, typename... Arguments>
  bool reportAndOffer(Span span, std::string_view words, const Kind& kind,
                      const Arguments&... arguments) {
    report(span, kind, arguments...);
    offer(span, words);
    return true;
  }
  void readChart() {
    if (!std::exchange(isChartRead_, true)) chart_.read(passage);
  }
  static Span token(uint32_t at) { return {at, at + 1}; }
  WordId wordAt(uint32_t at) const { return passage.words[at - passage.span.begin]; }
  std::string shapeOf(const Phrase& phrase) const { return spell(phrase.shape, text_.lexicon); }
  std::optional<Span> find(std::initializer_list<std::string_view> words) const {
    for (Span rest = passage.span; rest.size() >= words.size(); ++rest.begin) {
      uint32_t at = rest.begin;
      if (llvm::all_of(words, [&](std::string_view word) { return text_[at++].text == word; }))
        return rest.upTo(at);
    }
    return std::nullopt;
  }

  bool explainDialect() {
    std::string first = withFirstLetterLowered(text_[passage.span.begin].text);
    auto isDefined = [&](const Phrase& phrase) {
      return phrase.shape.front() == passage.words.front();
    };
    if (!passage.isSentence || (first != "return" && first != "when" && first != "else") ||
        llvm::any_of(vocabulary.phrases(), isDefined))
      return false;
    Span word = token(passage.span.begin);
    if (first == "else") return reportAndOffer(word, "otherwise", diag::Else);
    report(word, diag::LaterDialect, first == "when" ? "'When'" : "'Return'");
    if (passage.span.size() > 1) offer(word, first == "when" ? "if" : "the result is");
    return true;
  }

  bool explainSerialComma() {
    std::optional<Span> conjunction = isListItem ? find({"and"}) : std::nullopt;
    if (!conjunction) return false;
    readChart();
    auto endsAtConjunction = [&](const Chart::Entry& entry) {
      return entry.span.end == conjunction->begin && entry.type != Nothing && entry.type != Boolean;
    };
    if (llvm::none_of(chart_.startingAt(passage.span.begin), endsAtConjunction)) return false;
    report(*conjunction, diag::MissingSerialComma);
    offerAfter(passage.span.upTo(conjunction->begin), ",");
    return true;
  }

  bool explainPunctuation() {
    llvm::SmallVector<uint32_t> open;
    for (uint32_t at = passage.span.begin; at < passage.span.end; ++at) {
      const Token& each = text_[at];
      if (each.word || each.literal) continue;
      if (each.text == "(")
        open.push_back(at);
      else if (each.text != ")")
        return reportStray(at);
      else if (open.empty())
        return report(token(at), diag::UnmatchedParenthesis);
      else
        open.pop_back();
    }
    return !open.empty() && report(token(open.back()), diag::UnmatchedParenthesis);
  }

  bool reportStray(uint32_t at) {
    if (text_[at].text == "," && at > passage.span.begin && at + 1 < passage.span.end) {
      const Token& next = text_[at + 1];
      if (next.text == "else") return reportAndOffer(token(at + 1), "otherwise", diag::Else);
      if (llvm::isDigit(text_[at - 1].text.back()) && llvm::isDigit(next.text.front()) &&
          text_[at].range.end == next.range.begin)
        return report(token(at), CommaInNumber);
    }
    return report(token(at), diag::StrayPunctuation, text_[at].text);
  }

  /// `x is 5`, `x is not 5` and `x equals 5`.
  bool explainEquality() {
    for (uint32_t at = passage.span.begin, readUpTo = 0; at + 1 < passage.span.end; ++at) {
      bool isNegated = text_[at + 1].text == "not";
      Span verb{at, at + (isNegated ? 2 : 1)};
      if (readUpTo == at && (text_[at].text == "is" || text_[at].text == "equals") &&
          !chart_.startingAt(verb.end).empty()) {
        std::string_view meant = isNegated ? "is not equal to" : "is equal to";
        report(token(at), diag::LooseEquality, meant);
        offer(verb, meant);
        return true;
      }
      for (const Chart::Entry& entry : chart_.startingAt(at))
        readUpTo = std::max(readUpTo, entry.span.end);
    }
    return false;
  }

  /// The words do make calls, but the innermost faulty one has arguments of the wrong types.
  bool explainMisfit() {
    ReadingId culprit = chart_.bestOfAnyType();
    if (!culprit) return false;
    while (true) {
      llvm::ArrayRef<ReadingId> arguments = chart_[culprit].arguments;
      const ReadingId* faulty =
          llvm::find_if(arguments, [&](ReadingId id) { return chart_[id].type == Nothing; });
      if (faulty == arguments.end()) break;
      culprit = *faulty;
    }
    const Phrase& phrase = vocabulary[chart_[culprit].phrase];
    reportMisfit(chart_[culprit], phrase);
    noteRemedy(tree, chart_, chart_[culprit], phrase, diagnostics_);
    if (phrase.function) report(tree.functions[phrase.function].title, diag::TitleIsHere);
    return true;
  }

  bool reportMisfit(const Reading& call, const Phrase& phrase) {
    std::string types;
    for (auto [gap, id] : llvm::zip(phrase.gaps, call.arguments)) {
      const Chart::Entry& argument = chart_[id];
      if (!gap.accepts(argument.type, argument.isPlace))
        return report(argument.span, diag::WrongArgument, shapeOf(phrase),
                      describe(gap, argument, text_.dialect), tree.nameOf(argument.type));
      types += (types.empty() ? "a " : " and a ") + tree.nameOf(argument.type);
    }
    return report(call.span, diag::ClashingArguments, shapeOf(phrase), types);
  }

  /// A value stands as a sentence, or a procedure as a value.
  bool explainMisplacedPhrase() {
    Passage other = passage;
    other.isSentence = !passage.isSentence;
    Chart chart(tree, vocabulary, Chart::Typing::Strict, ChartBudget);
    chart.read(other);
    return chart.bestOfAnyType() &&
           report(passage.span,
                  passage.isSentence ? diag::ValueAsSentence : diag::ProcedureAsValue);
  }

  /// Where the passage has these words, other than in a variable's name or in a phrase that it
  /// has the next word of too: the `a` of `in a line` is no name.
  std::optional<Span> findLoose(llvm::StringRef words) const {
    uint32_t count = words.count(' ') + 1;
    for (Span rest = passage.span; rest.size() >= count; ++rest.begin) {
      Span span = rest.upTo(rest.begin + count);
      if (!words.starts_with(text_[span.begin].text) || text_.spell(span) != words) continue;
      auto covers = [&](const Mention& each) {
        return each.span.begin <= span.begin && span.end <= each.span.end;
      };
      auto continues = [&](PhraseId id) {
        std::array pair{wordAt(span.end - 1), wordAt(span.end)};
        return pair[1] && !std::ranges::search(vocabulary[id].shape, pair).empty();
      };
      if (llvm::none_of(passage.mentions, covers) &&
          (span.end == rest.end || llvm::none_of(passage.phrases, continues)))
        return span;
    }
    return std::nullopt;
  }

  /// `i`, after `Let i and j be 0.`
  bool explainJoinedNames() {
    for (VariableId id : variablesInScope) {
      const Variable& variable = tree.variables[id];
      llvm::SmallVector<llvm::StringRef> parts;
      llvm::StringRef(variable.name).split(parts, " and ");
      if (parts.size() == 1) continue;
      std::optional<Span> use;
      for (llvm::StringRef part : parts)
        if (!use) use = findLoose(part);
      const Name* name = use ? findNameInLet(id) : nullptr;
      if (name == nullptr) continue;
      for (uint32_t at = name->span.begin; at < name->span.end; ++at)
        if (at + 1 == name->span.end || text_[at + 1].text == "and")
          blamedWords.insert(text_[at].word);
      report(*use, diag::UnknownWords, abbreviate(text_.spell(*use)));
      std::string names = llvm::join(llvm::drop_end(parts), ", ") + ", and " + parts.back().str();
      return reportAndOffer(name->span, names, diag::OneNameWithAnd, abbreviate(variable.name),
                            suggestion(names));
    }
    return false;
  }

  const Name* findNameInLet(VariableId variable) const {
    for (const Sentence& sentence : tree.sentences)
      for (const Name& name : sentence.names)
        if (name.variable == variable && sentence.kind == Sentence::Kind::Let) return &name;
    return nullptr;
  }

  /// The type of the longest value that ends there.
  Type typeEndingAt(uint32_t end) const {
    for (uint32_t at = passage.span.begin; at < end; ++at)
      for (const Chart::Entry& entry : chart_.startingAt(at))
        if (entry.span.end == end && entry.type != Nothing) return entry.type;
    return Nothing;
  }

  /// `"12" as a number`, on the pattern of `12 as a string`.
  bool explainConversion() {
    for (Span rest = passage.span; !rest.empty(); ++rest.begin) {
      Span words = rest;
      if (!take(words, {"as", "a"}) && !take(words, {"as", "an"})) continue;
      Type wanted = take(words, {"integer"}) || take(words, {"int"}) ? Number : matchType(words);
      Type given = wanted == Nothing || wanted == String ? Nothing : typeEndingAt(rest.begin);
      if (given == Nothing) continue;
      Span span = rest.upTo(words.begin);
      std::string name = tree.nameOf(wanted);
      if (given.fits(wanted)) {
        report(span, diag::NeedlessConversion, name);
        diagnostics_.offer({text_[span.begin - 1].range.end, text_.rangeOf(span).end}, "");
        return true;
      }
      if (given == Float && wanted == Number)
        return report(span, diag::ConversionForRounding, name);
      report(span, diag::NoConversion, tree.nameOf(given), name);
      return given != String || !wanted.fits(Float) || report(span, diag::ReadAsType, name);
    }
    return false;
  }

  /// The first run of words that belong to no phrase and name no variable.
  Span findUnknownWords() const {
    llvm::DenseSet<WordId> phraseWords;
    for (const Phrase& phrase : vocabulary.phrases())
      for (WordId word : phrase.shape)
        if (word) phraseWords.insert(word);
    Span unknown{passage.span.begin, passage.span.begin};
    for (uint32_t at = passage.span.begin, readUpTo = at; at < passage.span.end; ++at) {
      for (const Chart::Entry& entry : chart_.startingAt(at))
        readUpTo = std::max(readUpTo, entry.span.end);
      if (at >= readUpTo && wordAt(at) && !phraseWords.contains(wordAt(at)))
        unknown = {unknown.empty() ? at : unknown.begin, at + 1};
      else if (!unknown.empty())
        break;
    }
    return unknown;
  }

  /// Gives whether the error says all that is needed.
  bool explainUnknownWords(Span unknown) {
    std::string words = text_.spell(unknown);
    if (explainForeignOperator(unknown)) return true;
    if (unknown.size() == 1) blamedWords.insert(wordAt(unknown.begin));
    std::vector<std::string_view> candidates{"true", "false"};
    for (VariableId id : variablesInScope) candidates.push_back(tree.variables[id].name);
    for (VariableId id : variablesInScope)
      for (llvm::StringRef word : llvm::split(tree.variables[id].name, ' '))
        candidates.push_back(word);
    for (const Phrase& phrase : vocabulary.phrases())
      for (WordId word : phrase.shape)
        if (word) candidates.push_back(text_.lexicon.spelling(word));
    if (std::optional<std::string_view> nearest = nearestSpelling(words, candidates)) {
      std::string meant(*nearest);
      if (passage.isSentence && unknown.begin == passage.span.begin && startsWithCapital(words))
        meant.front() = llvm::toUpper(meant.front());
      report(unknown, diag::MisspeltWords, words, meant);
      if (rivalSpellings(words, *nearest, candidates).empty())
        diagnostics_.offer(text_.rangeOf(unknown), meant);
      noteHiddenDifference(diagnostics_, text_.rangeOf(unknown), words, *nearest);
      return true;
    }
    report(unknown, diag::UnknownWords, abbreviate(words));
    if (noteVariableOfOtherTitle(unknown)) return true;
    bool isSet = passage.isSentence &&
                 withFirstLetterLowered(text_[passage.span.begin].text) == "set" &&
                 unknown.end < passage.span.end && text_[unknown.end].text == "to";
    if (!isSet) return false;
    report(token(passage.span.begin), diag::SetBeforeLet, suggestion(words));
    if (text_[unknown.begin - 1].text == "Set")
      offer({unknown.begin - 1, unknown.end + 1}, format("let {} be", words));
    return true;
  }

  bool explainForeignOperator(Span unknown) {
    if (unknown.begin == passage.span.begin) return false;
    for (auto [foreign, meant] : ForeignOperators) {
      Span span = unknown.upTo(unknown.begin + 1 + llvm::count(foreign, ' '));
      if (span.end < passage.span.end && text_.spell(span) == foreign)
        return reportAndOffer(span, meant, diag::ForeignOperator, foreign, meant);
    }
    return false;
  }

  /// Later titles have no variables yet, so this goes by the names in their sentences.
  bool noteVariableOfOtherTitle(Span unknown) {
    auto titleAfter = [&](Span span) {
      return llvm::partition_point(
          tree.functions, [&](const Function& each) { return each.title.begin <= span.begin; });
    };
    std::optional<Span> foreign;
    for (const Sentence& sentence : tree.sentences) {
      for (const Name& name : sentence.names) {
        if (name.span.size() != unknown.size() ||
            text_.wordsOf(name.span) != text_.wordsOf(unknown))
          continue;
        if (titleAfter(name.span) == titleAfter(unknown)) return false;
        if (!foreign) foreign = name.span;
      }
    }
    return foreign &&
           report(*foreign, diag::VariableOfOtherTitle, abbreviate(text_.spell(unknown)));
  }

  /// Lists the longest sound values, from left to right.
  void noteWhatWasUnderstood() {
    std::vector<std::string> pieces;
    for (uint32_t at = passage.span.begin; at < passage.span.end;) {
      const Chart::Entry* longest = nullptr;
      for (const Chart::Entry& entry : chart_.startingAt(at))
        if (entry.type != Nothing) longest = &entry;
      if (longest && pieces.size() < MostPiecesShown)
        pieces.push_back(format("'{}' (a {})", abbreviate(text_.spell(longest->span)),
                                tree.nameOf(longest->type)));
      at = longest ? longest->span.end : at + 1;
    }
    if (!pieces.empty()) report(passage.span, diag::Understood, llvm::join(pieces, ", "));
  }

  /// The phrase that shares most words with the passage, of those that are not already read in it.
  void noteNearestPhrase() {
    llvm::DenseSet<PhraseId> alreadyRead;
    for (uint32_t at = passage.span.begin; at < passage.span.end; ++at)
      for (const Chart::Entry& entry : chart_.startingAt(at))
        if (entry.phrase) alreadyRead.insert(entry.phrase);
    const Phrase* nearest = nullptr;
    double bestScore = 0;
    for (PhraseId id : vocabulary.phrases().ids()) {
      const Phrase& phrase = vocabulary[id];
      if (alreadyRead.contains(id) || (phrase.isProcedure() && !passage.isSentence)) continue;
      size_t own = phrase.shape.size() - phrase.gaps.size();
      size_t common = countWordsInCommon(phrase.shape, passage.words);
      double score = static_cast<double>(common * common) / static_cast<double>(own);
      if (2 * common < own || score < bestScore) continue;
      bestScore = score;
      nearest = &phrase;
    }
    if (!nearest) return;
    report(nearest->function ? tree.functions[nearest->function].title : passage.span,
           diag::NearestPhrase, shapeOf(*nearest));
  }

  Chart chart_;
  bool isChartRead_ = false;
};

} // namespace

void explainNoReading(const UnreadPassage& unread, DiagnosticEngine& diagnostics) {
  Explainer(unread, diagnostics).run();
}

} // namespace motley::expressive
