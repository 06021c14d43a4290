// Works out the offsets that take jumps to their aims. Here an aim's places are in a source file.
#pragma once

#include "motley/Editor/Aims.h"

namespace motley::editor {

/// Measures a script in the characters that jumps count.
class Ruler {
public:
  explicit Ruler(const SourceFile& file);

  int64_t charactersBefore(size_t position) const { return counts_[position]; }
  /// Its last line counts as having an end.
  int64_t length() const { return length_; }

private:
  std::vector<int32_t> counts_{0};
  int64_t length_;
};

bool hits(const Aim& aim, const Ruler& ruler);

/// The numbers that must change. Their own new lengths are allowed for.
std::vector<Replacement> solveOffsets(std::span<const Aim> aims, const SourceFile& file,
                                      const Ruler& ruler);

} // namespace motley::editor
