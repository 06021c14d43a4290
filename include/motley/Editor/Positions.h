// Places in a text as editors count them.
#pragma once

#include <compare>
#include <cstdint>
#include <string_view>
#include <vector>

namespace motley::editor {

/// Both from 0, and the column in units of UTF-16.
struct Position {
  uint32_t line = 0;
  uint32_t column = 0;

  auto operator<=>(const Position&) const = default;
};

struct Span {
  Position begin;
  Position end;
};

/// Turns positions into offsets of bytes and back, quickly even on a very long line. The text is
/// valid UTF-8 with any line ends, and must outlive this.
class Positions {
public:
  explicit Positions(std::string_view text = {});

  Position positionOf(size_t offset) const;
  /// What lies past the end of a line, or of the text, is taken for that end.
  size_t offsetOf(Position position) const;

private:
  /// Just past a character that is not ASCII.
  struct Milestone {
    size_t bytes;
    size_t units;
  };

  size_t unitsBefore(size_t offset) const;

  std::string_view text_;
  std::vector<size_t> lineStarts_{0};
  std::vector<Milestone> milestones_{{0, 0}};
};

} // namespace motley::editor
