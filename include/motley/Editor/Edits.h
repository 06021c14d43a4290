// Changes that are made to a text all at once, and where its bytes go.
#pragma once

#include "motley/Support/Diagnostics.h"

#include <span>

namespace motley::editor {

struct Edit {
  size_t begin;
  size_t end;
  std::string text;
};

class Edits {
public:
  /// They are in order, and do not overlap.
  explicit Edits(std::vector<Edit> edits);
  /// The same, with locations for offsets.
  explicit Edits(std::span<const Replacement> replacements);

  /// Makes those that lie in a text whose first byte has the offset `base`.
  std::string applyTo(std::string_view text, size_t base = 0) const;

  /// Where this byte is afterwards. One that is replaced is where its replacement begins.
  size_t follow(size_t offset) const;
  SourceLoc follow(SourceLoc loc) const { return {static_cast<uint32_t>(follow(loc.offset))}; }
  /// The first that replaces anything in this span, or inserts inside it.
  const Edit* firstIn(size_t begin, size_t end) const;

private:
  size_t countEndedBy(size_t offset) const;

  std::vector<Edit> edits_;
  std::vector<ptrdiff_t> growthBefore_{0}; ///< For each edit, and for the end.
};

} // namespace motley::editor
