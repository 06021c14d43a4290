// What `motley dump` prints, with each line's place in the script.
#pragma once

#include "motley/Editor/Analysis.h"

namespace motley::editor {

enum class Stage : uint8_t { Ast, Ir, IrOpt };

struct ListedLine {
  std::string text; ///< Without its end.
  SourceLoc loc;    ///< Perhaps nowhere.
};

/// Nothing, if the script has errors.
std::optional<std::vector<ListedLine>> listingOf(const Analysis& analysis, Stage stage);

} // namespace motley::editor
