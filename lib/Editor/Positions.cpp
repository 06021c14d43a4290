#include "motley/Editor/Positions.h"

#include "motley/Support/Characters.h"

#include <algorithm>

namespace motley::editor {

Positions::Positions(std::string_view text) : text_(text) {
  size_t units = 0;
  for (size_t offset = 0; offset < text.size();) {
    char32_t character = decodeCodePoint(text, offset);
    units += character > 0xFFFF ? 2 : 1;
    if (character > 0x7F) milestones_.push_back({offset, units});
    if (character == '\n' || (character == '\r' && !text.substr(offset).starts_with('\n')))
      lineStarts_.push_back(offset);
  }
}

size_t Positions::unitsBefore(size_t offset) const {
  Milestone last = *--std::ranges::upper_bound(milestones_, offset, {}, &Milestone::bytes);
  return last.units + (offset - last.bytes);
}

Position Positions::positionOf(size_t offset) const {
  offset = std::min(offset, text_.size());
  auto line = --std::ranges::upper_bound(lineStarts_, offset);
  return {.line = static_cast<uint32_t>(line - lineStarts_.begin()),
          .column = static_cast<uint32_t>(unitsBefore(offset) - unitsBefore(*line))};
}

size_t Positions::offsetOf(Position position) const {
  if (position.line >= lineStarts_.size()) return text_.size();
  size_t begin = lineStarts_[position.line];
  size_t end = text_.size();
  if (position.line + 1 < lineStarts_.size()) {
    end = lineStarts_[position.line + 1];
    end -= text_.substr(0, end).ends_with("\r\n") ? 2 : 1;
  }
  size_t units = unitsBefore(begin) + std::min<size_t>(position.column, end - begin);
  Milestone last = *--std::ranges::upper_bound(milestones_, units, {}, &Milestone::units);
  size_t offset = std::min(last.bytes + (units - last.units), end);
  // The column may lie between the halves of a surrogate pair.
  while (offset < end && !beginsCodePoint(text_[offset])) --offset;
  return offset;
}

} // namespace motley::editor
