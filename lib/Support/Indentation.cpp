#include "motley/Support/Indentation.h"

#include <algorithm>

namespace motley {
namespace {

constexpr size_t TabWidth = 8;
/// Many blocks may open on one line, so its indentation is read only so far.
constexpr size_t LongestIndentation = 1000;

struct Indentation {
  size_t width = 0;
  SourceLoc end;
};

Indentation indentationAt(const SourceFile& file, SourceLoc loc) {
  size_t start = std::ranges::upper_bound(file.lineStarts, loc.offset - file.base)[-1];
  std::string_view line = std::string_view(file.text).substr(start, LongestIndentation);
  std::string_view blanks = line.substr(0, line.find_first_not_of(" \t"));
  size_t width = 0;
  for (char blank : blanks) width += blank == '\t' ? TabWidth - (width % TabWidth) : 1;
  return {width, file.locAt(start + blanks.size())};
}

} // namespace

bool isOutdented(const SourceFile& file, SourceLoc header, SourceLoc closer) {
  Indentation closing = indentationAt(file, closer);
  return closing.end == closer && closing.width < indentationAt(file, header).width;
}

} // namespace motley
