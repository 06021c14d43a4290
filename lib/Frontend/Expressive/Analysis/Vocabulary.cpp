// Makes phrases of the prelude's rows and of titles.
#include "Vocabulary.h"

#include "Diagnostics.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>

#include <map>

namespace motley::expressive {
namespace {

Phrase phraseOf(const PreludeRow& row, Lexicon& lexicon) {
  llvm::StringRef pattern = row.pattern;
  Phrase phrase{.level = row.level, .row = &row, .hasOriginalShape = !pattern.consume_front("+ ")};
  for (llvm::StringRef part : llvm::split(pattern, ' ')) {
    bool isReference = part.consume_front("&");
    bool isGap = llvm::isUpper(part.front());
    phrase.shape.push_back(isGap ? Gap : lexicon.intern(part));
    if (isGap) phrase.gaps.push_back({static_cast<GapKind>(part.front()), {}, isReference});
  }
  return phrase;
}

Level levelOf(const Function& function) {
  if (function.result == Nothing) return ProcedureLevel;
  if (function.shape.front() != Gap) return TightestLevel;
  if (function.result == Boolean) return ComparisonLevel;
  return function.shape.back() == Gap ? JoiningLevel : SuffixLevel;
}

Phrase phraseOf(const Function& function, FunctionId id) {
  Phrase phrase{.shape = function.shape, .level = levelOf(function), .function = id};
  for (const Parameter& parameter : function.parameters)
    phrase.gaps.push_back({GapKind::Parameter, parameter.type, parameter.isReference});
  return phrase;
}

void reportRepeatedTitles(Tree& tree, DiagnosticEngine& diagnostics) {
  std::map<std::tuple<bool, Shape, std::vector<Type>>, Span> titles;
  for (Function& function : tree.functions) {
    if (function.shape.empty()) continue;
    std::vector<Type> types;
    types.reserve(function.parameters.size());
    for (const Parameter& parameter : function.parameters) types.push_back(parameter.type);
    auto [earlier, isNew] =
        titles.try_emplace({function.result == Nothing, function.shape, types}, function.title);
    if (isNew) continue;
    diagnostics.report(tree.text.rangeOf(function.title), diag::RepeatedTitle);
    diagnostics.report(tree.text.rangeOf(earlier->second), diag::TitleIsHere);
    // An editor reads on past any number of these, and each call would have to try them all.
    if (tree.text.isMended) function.shape.clear();
  }
}

} // namespace

size_t Phrase::subject() const {
  const GapRule* found = llvm::find_if(gaps, [](GapRule gap) { return gap.isReference; });
  if (found == gaps.end())
    found = llvm::find_if(gaps, [](GapRule gap) { return gap.kind == GapKind::List; });
  return found == gaps.end() ? 0 : found - gaps.begin();
}

std::optional<Type> Phrase::resultFor(llvm::SmallVector<Type, 3> arguments) const {
  putSubjectFirst(arguments);
  arguments.resize(2, Nothing);
  return row->typing(arguments[0], arguments[1]);
}

std::optional<Type> Phrase::typeFor(llvm::SmallVector<Type, 3> arguments, const Tree& tree) const {
  if (!row) return tree.functions[function].result;
  std::optional<Type> result = resultFor(std::move(arguments));
  return result && isProcedure() ? Nothing : result;
}

Vocabulary::Vocabulary(Tree& tree, llvm::ArrayRef<Phrase> morePhrases,
                       DiagnosticEngine& diagnostics) {
  reportRepeatedTitles(tree, diagnostics);
  for (const PreludeRow& row : tree.text.dialect.prelude())
    phrases_.add(phraseOf(row, tree.text.lexicon));
  for (FunctionId id : tree.functions.ids())
    if (!tree.functions[id].shape.empty()) phrases_.add(phraseOf(tree.functions[id], id));
  for (const Phrase& phrase : morePhrases) phrases_.add(phrase);

  std::map<std::pair<bool, Shape>, PhraseId> shapes;
  for (PhraseId id : phrases_.ids()) {
    Phrase& phrase = phrases_[id];
    phrase.firstOfShape =
        shapes.try_emplace({phrase.isProcedure(), phrase.shape}, id).first->second;
    const Phrase& first = phrases_[phrase.firstOfShape];
    phrase.hasOriginalShape = first.hasOriginalShape;
    if (first.row && phrase.startsWithGap()) phrase.level = first.level;
  }
  indexByRarestWord();
  collectSiblingCalls();
}

// A sentence then meets only the phrases that share an uncommon word with it.
void Vocabulary::indexByRarestWord() {
  llvm::DenseMap<WordId, uint32_t> uses;
  for (const Phrase& phrase : phrases_)
    for (WordId word : phrase.shape)
      if (word) ++uses[word];
  auto usesOf = [&](WordId word) { return word ? uses.lookup(word) : UINT32_MAX; };
  for (PhraseId id : phrases_.ids()) {
    WordId rarest = *llvm::min_element(phrases_[id].shape, [&](WordId left, WordId right) {
      return usesOf(left) < usesOf(right);
    });
    byRarestWord_[rarest].push_back(id);
  }
}

void Vocabulary::collectSiblingCalls() {
  std::vector<Shape> arithmetic;
  // The prelude comes first, so its arithmetic is known by the time that the titles come.
  for (const Phrase& phrase : phrases_) {
    if (phrase.isArithmetic() || phrase.has(PreludeRow::Reach::OwnLevel))
      arithmetic.emplace_back(phrase.shape.begin() + 1, phrase.shape.end() - 1);
    if (!phrase.isOpenOperator()) continue;
    for (Shape words : arithmetic) {
      words.insert(words.end(), phrase.shape.begin(), llvm::find(phrase.shape, Gap));
      siblingCalls_[siblingCalls_.add(words)] = true;
    }
  }
}

llvm::SmallVector<PhraseId> Vocabulary::phrasesMadeOf(llvm::ArrayRef<WordId> words,
                                                      FunctionId caller) const {
  llvm::SmallVector<WordId, 16> present(words);
  llvm::sort(present);
  present.erase(llvm::unique(present), present.end());
  auto isPresent = [&](WordId part) {
    return part == Gap || std::binary_search(present.begin(), present.end(), part);
  };

  llvm::SmallVector<PhraseId> found;
  for (WordId word : present) {
    auto entry = word ? byRarestWord_.find(word) : byRarestWord_.end();
    if (entry == byRarestWord_.end()) continue;
    for (PhraseId id : entry->second) {
      const Phrase& phrase = phrases_[id];
      bool isHidden = phrase.hasOriginalShape && phrase.function == caller;
      if (!isHidden && llvm::all_of(phrase.shape, isPresent)) found.push_back(id);
    }
  }
  return found;
}

std::optional<uint32_t> Vocabulary::matchSiblingCall(llvm::ArrayRef<WordId> words) const {
  std::optional<uint32_t> shortest;
  siblingCalls_.forEachPrefix(words, [&](uint32_t length, bool isWhole) {
    if (isWhole && !shortest) shortest = length;
  });
  return shortest;
}

std::string spell(const Shape& shape, const Lexicon& lexicon) {
  std::string spelling;
  for (WordId part : shape)
    spelling.append(spelling.empty() ? "" : " ").append(part ? lexicon.spelling(part) : "_");
  return spelling;
}

} // namespace motley::expressive
