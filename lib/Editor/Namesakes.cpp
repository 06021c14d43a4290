// References and rename. Scripts that include one file share its names.
#include "motley/Editor/Features.h"
#include "motley/Support/Spelling.h"

#include <llvm/ADT/DenseSet.h>
#include <llvm/ADT/MapVector.h>

namespace motley::editor {
namespace {

/// What tells a text from all others, whichever script it is read in.
using TextKey = std::pair<llvm::StringRef, uint32_t>;
using NameKey = std::pair<index::SymbolId, uint16_t>;

TextKey textKeyOf(Mention mention) {
  SourceLoc begin = mention.occurrence->range.begin;
  const SourceFile& file = mention.analysis->sources().fileOf(begin);
  return {mention.analysis->identityOf(file), begin.offset - file.base};
}

NameKey nameKeyOf(const index::Occurrence& occurrence) {
  return {occurrence.symbol, occurrence.piece};
}

/// The occurrences in one script of whatever it names with any of these texts.
std::vector<Mention> namesakesIn(const Analysis& script, const llvm::DenseSet<TextKey>& texts) {
  llvm::DenseSet<NameKey> names;
  for (const index::Occurrence& occurrence : script.index().occurrences)
    if (texts.contains(textKeyOf({&script, &occurrence}))) names.insert(nameKeyOf(occurrence));
  std::vector<Mention> mentions;
  for (const index::Occurrence& occurrence : script.index().occurrences)
    if (names.contains(nameKeyOf(occurrence))) mentions.push_back({&script, &occurrence});
  return mentions;
}

/// With a text once for each script that has it.
std::vector<Mention> allNamesakesOf(const Workspace& workspace, Mention mention) {
  const std::vector<const Analysis*>& scripts = workspace.scripts();
  llvm::DenseSet<TextKey> texts{textKeyOf(mention)};
  if (scripts.size() == 1) return namesakesIn(*scripts.front(), texts);
  std::vector<Mention> mentions;
  for (size_t known = 0; known < texts.size();) {
    known = texts.size();
    mentions.clear();
    for (const Analysis* script : scripts)
      llvm::append_range(mentions, namesakesIn(*script, texts));
    for (Mention found : mentions) texts.insert(textKeyOf(found));
  }
  return mentions;
}

std::vector<Mention> withoutRepeats(std::vector<Mention> mentions) {
  llvm::DenseSet<TextKey> seen;
  std::erase_if(mentions, [&](Mention mention) { return !seen.insert(textKeyOf(mention)).second; });
  return mentions;
}

/// Whether all the same words are names, of the same things, and all the others are what they were.
bool readsTheSame(const Analysis& before, const Analysis& after, const Edits& edits) {
  auto isMoved = [&](SourceRange old, SourceRange fresh) {
    return edits.follow(old.begin) == fresh.begin && edits.follow(old.end) == fresh.end;
  };
  auto isSameColour = [&](index::Token old, index::Token fresh) {
    return isMoved(old.range, fresh.range) && old.kind == fresh.kind;
  };
  llvm::DenseMap<index::SymbolId, index::SymbolId> forwards;
  llvm::DenseMap<index::SymbolId, index::SymbolId> backwards;
  auto isSameName = [&](const index::Occurrence& old, const index::Occurrence& fresh) {
    return isMoved(old.range, fresh.range) && old.piece == fresh.piece &&
           forwards.try_emplace(old.symbol, fresh.symbol).first->second == fresh.symbol &&
           backwards.try_emplace(fresh.symbol, old.symbol).first->second == old.symbol;
  };
  return before.script()->dialect() == after.script()->dialect() &&
         std::ranges::equal(before.index().occurrences, after.index().occurrences, isSameName) &&
         std::ranges::equal(coloursOf(before), coloursOf(after), isSameColour);
}

llvm::Error confirm(const Analysis& script, std::span<const Replacement> replacements,
                    std::string_view name) {
  std::unique_ptr<Analysis> renamed = script.with(replacements);
  for (const Diagnostic& diagnostic : renamed->diagnostics().kept())
    if (diagnostic.isError())
      return llvm::createStringError(
          format("the name '{}' would cause an error: {}", name, diagnostic.message));
  if (renamed->script() != nullptr && readsTheSame(script, *renamed, Edits(replacements)))
    return llvm::Error::success();
  return llvm::createStringError(format("the name '{}' would change what the script means", name));
}

} // namespace

std::vector<Mention> namesakesOf(const Workspace& workspace, Mention mention) {
  return withoutRepeats(allNamesakesOf(workspace, mention));
}

llvm::Error checkRenamable(Mention mention) {
  const index::Symbol& symbol = mention.analysis->index().symbols[mention.occurrence->symbol];
  if (!symbol.canBeRenamed)
    return llvm::createStringError(
        format("'{}' cannot be renamed without changing what the script means", symbol.name));
  // A statement that could not be read may hold the name too.
  if (mention.analysis->script() == nullptr)
    return llvm::createStringError(
        format("correct the errors in {} first", mention.analysis->sources().files().front().name));
  return llvm::Error::success();
}

std::string spellingAt(Mention mention, std::string_view name) {
  return mention.occurrence->needsCapital ? withCapital(name) : std::string(name);
}

llvm::Expected<std::vector<Mention>> rename(const Workspace& workspace, Mention mention,
                                            std::string_view name) {
  std::vector<Mention> mentions = allNamesakesOf(workspace, mention);
  llvm::MapVector<const Analysis*, std::vector<Replacement>> replacements;
  for (Mention found : mentions) {
    if (llvm::Error refusal = checkRenamable(found)) return refusal;
    replacements[found.analysis].push_back({found.occurrence->range, spellingAt(found, name)});
  }
  for (const auto& [script, ofScript] : replacements)
    if (llvm::Error refusal = confirm(*script, ofScript, name)) return refusal;
  return withoutRepeats(std::move(mentions));
}

} // namespace motley::editor
