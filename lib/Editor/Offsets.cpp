#include "Offsets.h"

#include "motley/Support/Characters.h"

#include <llvm/ADT/STLExtras.h>

#include <algorithm>

namespace motley::editor {
namespace {

/// After this many rounds a number is padded, and so never gets shorter. Two could otherwise
/// lengthen and shorten each other for ever.
constexpr int FreeRounds = 8;
/// After this many all are padded to a width that is sure to do. Each of a long row of jumps could
/// otherwise take a round to lengthen the next.
constexpr int MaxRounds = 64;
constexpr int64_t AmpleWidth = 10;

/// The distance that an aim needs, which is the one that it has if that will do.
int64_t distanceFor(const Aim& aim, int64_t origin, int64_t landing, int64_t length) {
  int64_t exact = (aim.leaves ? length : landing) - origin + aim.turns * length;
  // The last character is a line end, so landing on that leaves too.
  return aim.leaves && aim.distance >= exact - 1 ? aim.distance : exact;
}

} // namespace

Ruler::Ruler(const SourceFile& file) {
  for (size_t i = 0; i < file.text.size(); ++i)
    counts_.push_back(counts_.back() + (i >= file.bodyStart && beginsCodePoint(file.text[i])));
  length_ = counts_.back() + (file.text.ends_with('\n') ? 0 : 1);
}

bool hits(const Aim& aim, const Ruler& ruler) {
  return aim.distance == distanceFor(aim, ruler.charactersBefore(aim.origin),
                                     ruler.charactersBefore(aim.landing), ruler.length());
}

// This is how an assembler sizes its branches: guess, measure, and repeat until nothing changes.
std::vector<Replacement> solveOffsets(std::span<const Aim> aims, const SourceFile& file,
                                      const Ruler& ruler) {
  // How many characters the numbers before each one have gained.
  std::vector<int64_t> growthBefore(aims.size() + 1);
  auto measure = [&](size_t position) {
    size_t count = std::ranges::upper_bound(aims, position, {}, &Aim::numberEnd) - aims.begin();
    return ruler.charactersBefore(position) + growthBefore[count];
  };

  for (int round = 0;; ++round) {
    std::vector<Replacement> replacements;
    std::vector<int64_t> growth{0};
    for (const auto& [i, aim] : llvm::enumerate(aims)) {
      int64_t distance = distanceFor(aim, measure(aim.origin), measure(aim.landing),
                                     ruler.length() + growthBefore.back());
      int64_t oldWidth =
          ruler.charactersBefore(aim.numberEnd) - ruler.charactersBefore(aim.numberBegin);
      int64_t width = oldWidth;
      int64_t least = round < FreeRounds ? 0 : oldWidth + growthBefore[i + 1] - growthBefore[i];
      if (round >= MaxRounds) least = std::max(least, AmpleWidth);
      if (distance != aim.distance || least > oldWidth) {
        std::string number = format("{:0{}}", distance, least);
        width = std::ssize(number);
        replacements.push_back({file.rangeAt(aim.numberBegin, aim.numberEnd), std::move(number)});
      }
      growth.push_back(growth.back() + width - oldWidth);
    }
    if (growth == growthBefore) return replacements;
    growthBefore = std::move(growth);
  }
}

} // namespace motley::editor
