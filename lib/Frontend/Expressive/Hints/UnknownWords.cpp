// Explains a passage with words that belong to no phrase and name no variable.
#include "Diagnostics.h"
#include "Explainer.h"
#include "motley/Support/Characters.h"
#include "motley/Support/LookalikeNames.h"
#include "motley/Support/Spelling.h"

#include <llvm/ADT/DenseSet.h>
#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>

#include <algorithm>
#include <array>

namespace motley::expressive {
namespace {

constexpr auto ForeignOperators =
    std::to_array<std::pair<std::string_view, std::string_view>>({{"multiplied by", "times"},
                                                                  {"multiplied with", "times"},
                                                                  {"mod", "modulo"},
                                                                  {"over", "divided by"},
                                                                  {"more than", "greater than"},
                                                                  {"bigger than", "greater than"}});

} // namespace

/// Where the passage has these words, other than in a variable's name or in a phrase that it
/// has the next word of too: the `a` of `in a line` is no name.
std::optional<Span> Explainer::findLoose(llvm::StringRef words) const {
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
bool Explainer::explainJoinedNames() {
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

const Name* Explainer::findNameInLet(VariableId variable) const {
  for (const Sentence& sentence : tree.sentences)
    for (const Name& name : sentence.names)
      if (name.variable == variable && sentence.kind == Sentence::Kind::Let) return &name;
  return nullptr;
}

/// The first run of words that belong to no phrase and name no variable.
Span Explainer::findUnknownWords() const {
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
bool Explainer::explainUnknownWords(Span unknown) {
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

bool Explainer::explainForeignOperator(Span unknown) {
  if (unknown.begin == passage.span.begin) return false;
  for (auto [foreign, meant] : ForeignOperators) {
    Span span = unknown.upTo(unknown.begin + 1 + llvm::count(foreign, ' '));
    if (span.end < passage.span.end && text_.spell(span) == foreign)
      return reportAndOffer(span, meant, diag::ForeignOperator, foreign, meant);
  }
  return false;
}

/// Later titles have no variables yet, so this goes by the names in their sentences.
bool Explainer::noteVariableOfOtherTitle(Span unknown) {
  auto titleAfter = [&](Span span) {
    return llvm::partition_point(
        tree.functions, [&](const Function& each) { return each.title.begin <= span.begin; });
  };
  std::optional<Span> foreign;
  for (const Sentence& sentence : tree.sentences) {
    for (const Name& name : sentence.names) {
      if (name.span.size() != unknown.size() || text_.wordsOf(name.span) != text_.wordsOf(unknown))
        continue;
      if (titleAfter(name.span) == titleAfter(unknown)) return false;
      if (!foreign) foreign = name.span;
    }
  }
  return foreign && report(*foreign, diag::VariableOfOtherTitle, abbreviate(text_.spell(unknown)));
}

} // namespace motley::expressive
