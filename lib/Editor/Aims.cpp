#include "motley/Editor/Aims.h"

#include "Diagnostics.h"
#include "Offsets.h"

#include <llvm/ADT/DenseSet.h>
#include <llvm/Support/xxhash.h>

#include <algorithm>
#include <map>

namespace motley::editor {
namespace {

constexpr size_t MaxRememberedTexts = 1000;
constexpr size_t MaxRememberedAims = 200'000;

bool survives(const Aim& aim, const Edits& edits) {
  // A digit may be added on either side of the number.
  const Edit* near = edits.firstIn(aim.numberBegin - 1, aim.numberEnd + 1);
  if (near != nullptr || edits.firstIn(aim.origin, aim.origin + 1) != nullptr) return false;
  // Of text that was replaced by other text, only the start can be found again.
  const Edit* over = edits.firstIn(aim.landing, aim.landing + 1);
  return aim.leaves || over == nullptr || over->begin == aim.landing || over->text.empty();
}

/// Those whose numbers are offsets that can be reached, once the replacements are made.
bool keepReachable(std::vector<Aim>& aims, const Analysis& analysis,
                   std::span<const Replacement> replacements) {
  llvm::DenseSet<size_t> numbers;
  std::unique_ptr<Analysis> repaired = analysis.with(replacements);
  for (const index::Jump& jump : repaired->index().jumps) numbers.insert(jump.offset.begin.offset);
  Edits edits(replacements);
  size_t base = analysis.sources().files().front().base;
  return std::erase_if(aims, [&](const Aim& aim) {
           return !numbers.contains(edits.follow(base + aim.numberBegin));
         }) == 0;
}

} // namespace

void Aims::follow(const Edits& edits) {
  std::erase_if(aims_, [&](const Aim& aim) { return !survives(aim, edits); });
  for (Aim& aim : aims_)
    for (size_t* place : {&aim.numberBegin, &aim.numberEnd, &aim.origin, &aim.landing})
      *place = edits.follow(*place);
}

void Aims::recall(std::string_view text) {
  if (history_.empty()) return;
  auto memory = std::ranges::find(history_, llvm::xxh3_64bits(text), &Memory::hashOfText);
  if (memory != history_.end()) aims_ = memory->aims;
}

void Aims::remember(std::string_view text) {
  if (aims_.empty()) return;
  history_.push_front({llvm::xxh3_64bits(text), aims_});
  history_.resize(
      std::min({history_.size(), MaxRememberedTexts, MaxRememberedAims / aims_.size()}));
}

void Aims::adopt(const Analysis& analysis, std::string_view text, const Positions& positions) {
  auto inDocument = [&](SourceLoc loc) { return positions.offsetOf(analysis.positionOf(loc)); };

  std::map<size_t, Aim> byNumber;
  for (const Aim& aim : aims_) byNumber.try_emplace(aim.numberBegin, aim);
  for (const index::Jump& jump : analysis.index().jumps) {
    Aim aim{.numberBegin = inDocument(jump.offset.begin),
            .numberEnd = inDocument(jump.offset.end),
            .origin = inDocument(jump.origin),
            .landing = inDocument(jump.landing),
            .distance = jump.distance,
            .turns = jump.turns,
            .leaves = jump.leaves};
    byNumber.try_emplace(aim.numberBegin, aim);
  }
  aims_.clear();
  for (const auto& [begin, aim] : byNumber)
    if (begin < aim.numberEnd && (aims_.empty() || aims_.back().numberEnd <= begin))
      aims_.push_back(aim);
  remember(text);
}

Repair Aims::repair(const Analysis& analysis, const Positions& positions) const {
  Repair repair;
  if (aims_.empty() || analysis.script() == nullptr) return repair;
  const SourceFile& file = analysis.sources().files().front();
  std::vector<Aim> aims = aims_;
  for (Aim& aim : aims)
    for (size_t* place : {&aim.numberBegin, &aim.numberEnd, &aim.origin, &aim.landing})
      *place = analysis.locAt(file, positions.positionOf(*place)).offset - file.base;

  // A jump that misses may make others out of a literal's text. Those must not be rewritten.
  Ruler ruler(file);
  repair.replacements = solveOffsets(aims, file, ruler);
  if (!repair.replacements.empty() && !keepReachable(aims, analysis, repair.replacements))
    repair.replacements = solveOffsets(aims, file, ruler);

  for (const Aim& aim : aims) {
    if (hits(aim, ruler)) continue;
    SourceRange number = file.rangeAt(aim.numberBegin, aim.numberEnd);
    if (aim.leaves) {
      repair.misses.report(number, diag::JumpNoLongerLeaves);
    } else {
      repair.misses.report(number, diag::JumpHasMoved);
      repair.misses.report(file.rangeAt(aim.landing, aim.landing), diag::JumpLandedHere);
    }
  }
  return repair;
}

} // namespace motley::editor
