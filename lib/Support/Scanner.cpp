// The search for lookalikes that a lexer took for letters.
#include "motley/Support/Scanner.h"

#include "motley/Support/Characters.h"
#include "motley/Support/Spelling.h"

namespace motley {

std::optional<size_t> findLookalike(const SourceFile& file, SourceRange range) {
  for (size_t next = range.begin.offset - file.base; next < range.end.offset - file.base;) {
    size_t position = next;
    char32_t character = decodeCodePoint(file.text, next);
    if (character >= 0x80 && lookalikeOf(character)) return position;
  }
  return std::nullopt;
}

} // namespace motley
