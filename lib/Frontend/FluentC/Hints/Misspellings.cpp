// Finds the known name that some unknown words were most likely meant for.
#include "Diagnostics.h"
#include "Syntax/Keywords.h"
#include "SyntaxHints.h"
#include "motley/Support/LookalikeNames.h"
#include "motley/Support/Spelling.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::fluentc {
namespace {

/// Whether `longer` is `shorter` with one more word, somewhere before its end.
bool hasOneMoreWord(llvm::StringRef longer, llvm::StringRef shorter) {
  while (!longer.empty() && !shorter.empty()) {
    auto [word, rest] = longer.split(' ');
    if (rest.equals_insensitive(shorter)) return true;
    if (!word.equals_insensitive(shorter.split(' ').first)) break;
    longer = rest;
    shorter = shorter.split(' ').second;
  }
  return false;
}

struct Spelling {
  explicit Spelling(llvm::StringRef words) : text(words), wordCount(words.count(' ') + 1) {}

  llvm::StringRef text;
  size_t wordCount;
};

/// Whether a word is left out, a `the` is added, or, if nothing follows, the name stops short.
bool differsInWords(Spelling written, Spelling known, bool isAll) {
  if (known.wordCount + 1 == written.wordCount)
    return written.text.starts_with_insensitive("the ") && hasOneMoreWord(written.text, known.text);
  if (known.wordCount <= written.wordCount) return false;
  if (known.wordCount == written.wordCount + 1 && hasOneMoreWord(known.text, written.text))
    return true;
  return isAll && known.text.consume_front(written.text) && known.text.starts_with(" ");
}

/// Whether the words in which two names differ are alike. The words that they share would make
/// `Ask me for a name` pass for `Ask me for a number`.
bool isMistyped(llvm::StringRef written, llvm::StringRef meant) {
  if (isSlipFor(written, meant)) return true;
  while (written.contains(' ') && written.split(' ').first == meant.split(' ').first) {
    written = written.split(' ').second;
    meant = meant.split(' ').second;
  }
  while (written.contains(' ') && written.rsplit(' ').second == meant.rsplit(' ').second) {
    written = written.rsplit(' ').first;
    meant = meant.rsplit(' ').first;
  }
  std::string_view candidate = meant;
  return nearestSpelling(written, {&candidate, 1}).has_value();
}

} // namespace

/// Tries the words at `start`, and ever fewer of them, against everything that could stand there.
bool SyntaxHints::explainSpelling(const Cursor& start, Wanted wanted, size_t longerThan) {
  std::vector<Spelling> known;
  for (std::string_view spelling : knownSpellings(wanted)) known.emplace_back(spelling);
  TokenSpan words = start.words();
  for (size_t length = std::min(words.size(), MostWordsToCompare); length > longerThan; --length) {
    // In `Tel me x`, the `x` is no part of the slip.
    std::string text = spell(words.first(length));
    Spelling written(text);
    std::vector<std::string_view> candidates;
    for (Spelling spelling : known)
      if (spelling.wordCount >= written.wordCount) candidates.push_back(spelling.text);
    if (explainNearest(words.first(length), candidates)) return true;
    candidates.clear();
    for (Spelling spelling : known)
      if (differsInWords(written, spelling, length == words.size()))
        candidates.push_back(spelling.text);
    if (!candidates.empty())
      return suggest(words.first(length), candidates.front(), std::span(candidates).subspan(1));
  }
  return false;
}

/// At an argument that has no label: whether its first words are a misspelt one.
bool SyntaxHints::explainLabel(const Signature& callee) {
  if (!cursor_.at("the") || state_.longestName(Wanted::Value).name) return false;
  TokenSpan words = cursor_.words();
  for (NameId parameter : callee.parameters) {
    if (!parameter) continue;
    std::string label = tree_.spelling(parameter);
    if (!label.starts_with("the ")) label.insert(0, "the ");
    size_t length = llvm::count(label, ' ') + 1;
    if (length > words.size()) continue;
    // The `the` that all labels share would make any two short ones look alike.
    std::string_view name = std::string_view(label).substr(label.find(' ') + 1);
    if (nearestSpelling(spell(words.subspan(1, length - 1)), {&name, 1}))
      return suggest(words.first(length), label);
  }
  return false;
}

bool SyntaxHints::explainNearest(TokenSpan words, std::span<const std::string_view> candidates) {
  std::string written = spell(words);
  std::optional<std::string_view> nearest = nearestSpelling(written, candidates);
  if (!nearest) return false;
  Likelihood likelihood = isMistyped(written, *nearest) ? Likelihood::Sure : Likelihood::Guess;
  return suggest(words, *nearest, rivalSpellings(written, *nearest, candidates), likelihood);
}

bool SyntaxHints::suggest(TokenSpan words, std::string_view meant,
                          std::span<const std::string_view> rivals, Likelihood likelihood) {
  constexpr size_t MostRivalsShown = 3;
  std::string written = spell(words);
  bool differsInCase = llvm::StringRef(written).equals_insensitive(meant);
  if (!explainLookalike(words) &&
      errors_.report(rangeOf(words), differsInCase ? diag::Miscapitalised : diag::Misspelt, written,
                     meant)) {
    if (rivals.empty() && likelihood == Likelihood::Sure) diagnostics_.offer(rangeOf(words), meant);
    for (std::string_view rival : rivals.first(std::min(rivals.size(), MostRivalsShown)))
      diagnostics_.report(rangeOf(words), diag::OrPerhaps, rival);
    noteHiddenDifference(diagnostics_, rangeOf(words), written, meant);
  }
  return true;
}

std::vector<std::string_view> SyntaxHints::knownSpellings(Wanted wanted) const {
  std::vector<std::string_view> known;
  auto addKeys = [&](const auto& map) {
    for (const auto& entry : map) known.push_back(tree_.spelling(entry.first));
  };
  if (wanted != Wanted::Variable) {
    addKeys(tree_.functionsByName);
    addKeys(tree_.vocabulary->functions);
  }
  if (wanted != Wanted::Statement) {
    addKeys(tree_.functions[state_.scope].variables);
    addKeys(tree_.functions[Tree::Main].variables);
    for (NameId name : tree_.vocabulary->globals) known.push_back(tree_.spelling(name));
  }
  for (const Keyword& keyword : Keywords) {
    Wanted place = keyword.starts == Keyword::Starts::Value ? Wanted::Value : Wanted::Statement;
    if (keyword.starts != Keyword::Starts::Nothing && wanted == place)
      known.push_back(keyword.phrase.substr(0, keyword.phrase.find(" ...")));
  }
  llvm::sort(known);
  known.erase(llvm::unique(known), known.end());
  return known;
}

} // namespace motley::fluentc
