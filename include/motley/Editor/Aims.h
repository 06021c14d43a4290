// Where each jump of a document is meant to land. A jump counts characters, so any edit on its way
// makes it miss; its aim moves with the text instead.
#pragma once

#include "motley/Editor/Analysis.h"
#include "motley/Editor/Edits.h"

namespace motley::editor {

struct Repair {
  /// A warning for each jump that misses.
  DiagnosticEngine misses{MaxErrorsInEditor};
  /// The new offsets, in order. They hold only all together.
  std::vector<Replacement> replacements;
};

/// An `index::Jump` whose places are offsets in the document's own text.
struct Aim {
  size_t numberBegin;
  size_t numberEnd;
  size_t origin;
  size_t landing;
  int64_t distance;
  int64_t turns;
  bool leaves;
};

class Aims {
public:
  /// An aim is forgotten when its offset is retyped, and so becomes wherever that now lands.
  void follow(const Edits& edits);
  /// A text that comes back, as by an undo, gets back its aims.
  void recall(std::string_view text);
  /// Takes each new jump to be right as it is.
  void adopt(const Analysis& analysis, std::string_view text, const Positions& positions);

  Repair repair(const Analysis& analysis, const Positions& positions) const;

private:
  struct Memory {
    uint64_t hashOfText;
    std::vector<Aim> aims;
  };
  void remember(std::string_view text);

  std::vector<Aim> aims_; ///< In the order of their numbers.
  std::deque<Memory> history_;
};

} // namespace motley::editor
