// Tries the likely causes of a failed reading in turn, from the most specific to the least.
#include "NoReading.h"

#include "Diagnostics.h"
#include "Explainer.h"
#include "ListMistakes.h"
#include "motley/Support/Characters.h"
#include "motley/Support/Spelling.h"

#include <llvm/ADT/DenseSet.h>
#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>

namespace motley::expressive {
namespace {

constexpr size_t MostPiecesShown = 6;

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

} // namespace

void Explainer::run() {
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

std::optional<Span> Explainer::find(std::initializer_list<std::string_view> words) const {
  for (Span rest = passage.span; rest.size() >= words.size(); ++rest.begin) {
    uint32_t at = rest.begin;
    if (llvm::all_of(words, [&](std::string_view word) { return text_[at++].text == word; }))
      return rest.upTo(at);
  }
  return std::nullopt;
}

bool Explainer::explainDialect() {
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

bool Explainer::explainSerialComma() {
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

bool Explainer::explainPunctuation() {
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

bool Explainer::reportStray(uint32_t at) {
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
bool Explainer::explainEquality() {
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

/// Lists the longest sound values, from left to right.
void Explainer::noteWhatWasUnderstood() {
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
void Explainer::noteNearestPhrase() {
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

void explainNoReading(const UnreadPassage& unread, DiagnosticEngine& diagnostics) {
  Explainer(unread, diagnostics).run();
}

} // namespace motley::expressive
