// A change to a copy matters only if a read can follow it, and the function has some effect. Only
// the first is judged: once that is read, the copy is a working variable, and a needless last step
// does no harm.
#include "Mistakes.h"

#include <llvm/ADT/ArrayRef.h>
#include <llvm/ADT/DenseMap.h>
#include <llvm/ADT/STLExtras.h>

#include <optional>

namespace motley::outline {
namespace {

using Kind = Step::Kind;

struct Copy {
  uint32_t bound = 0;
  std::optional<uint32_t> firstChange;
  uint32_t lastRead = 0;
  bool isTested = false; ///< It is all that some loop tests, and so may count out a delay.
};

bool isChange(const Step& step) { return step.kind == Kind::Set || step.kind == Kind::Update; }

bool hasEffect(const Step& step, const Outline& outline) {
  if (!isChange(step)) return step.kind != Kind::Read && step.kind != Kind::Bind;
  Role role = outline.variables[step.variable];
  return role == Role::Global || role == Role::Alias;
}

/// The earliest step that can run after the change while the copy lasts: the start of the outermost
/// loop that holds the change but not the binding.
uint32_t earliestAfterChange(const Copy& copy, llvm::ArrayRef<uint32_t> openLoops) {
  const uint32_t* outermost = llvm::upper_bound(openLoops, copy.bound);
  return outermost == openLoops.end() ? *copy.firstChange : *outermost;
}

void inspect(const Outline& outline, Span function, std::vector<const Step*>& lost) {
  llvm::SmallDenseMap<VariableId, Copy> copies;
  std::vector<std::pair<VariableId, uint32_t>> changed; // With the earliest step after each.
  std::vector<uint32_t> loopBegins;
  std::vector<uint32_t> loopEnds;
  auto nextLoop = llvm::partition_point(
      outline.loops, [&](const Loop& loop) { return loop.steps.begin < function.begin; });
  uint32_t testEnd = 0;
  bool isIdle = true;
  for (uint32_t at = function.begin; at < function.end; ++at) {
    for (; !loopEnds.empty() && loopEnds.back() <= at; loopEnds.pop_back()) loopBegins.pop_back();
    for (; nextLoop != outline.loops.end() && nextLoop->steps.begin == at; ++nextLoop) {
      if (nextLoop->steps.end == at) continue;
      if (nextLoop->test.end == nextLoop->test.begin + 1) testEnd = nextLoop->test.end;
      loopBegins.push_back(at);
      loopEnds.push_back(nextLoop->steps.end);
    }
    const Step& step = outline.steps[at];
    if (step.kind == Kind::Unknown) return;
    isIdle &= !hasEffect(step, outline);
    if (step.kind == Kind::Bind) copies[step.variable] = {at};
    auto found = step.variable ? copies.find(step.variable) : copies.end();
    if (found == copies.end()) continue;
    Copy& copy = found->second;
    if (step.kind == Kind::Read) copy.lastRead = at;
    copy.isTested |= at < testEnd;
    if (!isChange(step) || copy.firstChange) continue;
    copy.firstChange = at;
    changed.emplace_back(step.variable, earliestAfterChange(copy, loopBegins));
  }
  for (auto [variable, earliest] : changed)
    if (const Copy& copy = copies[variable]; (isIdle && !copy.isTested) || copy.lastRead < earliest)
      lost.push_back(&outline.steps[*copy.firstChange]);
}

} // namespace

std::vector<const Step*> findLostChanges(const Outline& outline) {
  std::vector<const Step*> lost;
  auto isCopy = [](Role role) { return role == Role::Parameter || role == Role::Iterator; };
  if (llvm::any_of(outline.variables, isCopy))
    for (Span function : outline.functions) inspect(outline, function, lost);
  return lost;
}

} // namespace motley::outline
