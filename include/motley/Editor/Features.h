// What an editor asks about a script. Each is written once, over the index of any language.
#pragma once

#include "motley/Editor/Workspace.h"

#include <llvm/Support/Error.h>

namespace motley::editor {

/// The tokens and the names of all the script's files, in order. None crosses a line end.
std::vector<index::Token> coloursOf(const Analysis& analysis);

struct Description {
  SourceRange range;
  std::string text;
};
std::optional<Description> describe(const Analysis& analysis, SourceLoc loc);

/// A name's declaration, or where a bracket or a jump leads. Perhaps nowhere.
SourceRange definitionAt(const Analysis& analysis, SourceLoc loc);

struct Mention {
  const Analysis* analysis;
  const index::Occurrence* occurrence;

  Place place() const { return {analysis, occurrence->range}; }
};
/// This one and all that name the same thing, in every open script. Each text comes once.
std::vector<Mention> namesakesOf(const Workspace& workspace, Mention mention);

/// Both give the reason, if it cannot be done. The second gives the texts to replace.
llvm::Error checkRenamable(Mention mention);
llvm::Expected<std::vector<Mention>> rename(const Workspace& workspace, Mention mention,
                                            std::string_view name);
/// What to write in a mention's place.
std::string spellingAt(Mention mention, std::string_view name);

struct Completion {
  std::string label;
  /// What it writes in place of `Completions::typed`.
  index::Pattern pattern;
  index::Class kind;
  std::string detail;
};
/// A name may have spaces, so they may replace several words.
struct Completions {
  SourceRange typed;
  std::vector<Completion> items; ///< The likeliest first.
};
Completions complete(const Analysis& analysis, SourceLoc loc);

} // namespace motley::editor
