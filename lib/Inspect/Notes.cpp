#include "motley/Inspect/Notes.h"

#include "motley/Support/Format.h"
#include "runtime/io/Format.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::inspect {
namespace {

using interpreter::Substitute;

/// Of a deep recursion, only so many places at each end are shown.
constexpr int64_t InnermostCalls = 6;
constexpr int64_t OutermostCalls = 3;
constexpr size_t MaxJumps = 3;

/// The callers, with those that follow one another at one place taken together.
void forEachRunOfCalls(const Inspector& inspector,
                       llvm::function_ref<void(const Activation&, int64_t count)> visit) {
  Activation last{};
  int64_t count = 0;
  bool isInnermost = true;
  inspector.forEachActivation([&](const Activation& activation) {
    if (std::exchange(isInnermost, false)) return;
    if (count > 0 && activation.loc != last.loc) visit(last, std::exchange(count, 0));
    last = activation;
    ++count;
  });
  if (count > 0) visit(last, count);
}

void noteCall(const Inspector& inspector, const Activation& caller, int64_t count, NoteSink sink) {
  std::string_view name = inspector.nameOf(caller);
  rt::IntegerText times(count);
  bool isRepeated = count > 1;
  // The calls that compiled code has made are not counted.
  std::string_view opening =
      inspector.machine().substitute() == Substitute::None ? " (" : " (at least ";
  sink({caller.loc,
        {"called from here", name.empty() ? "" : ", in '", name, name.empty() ? "" : "'",
         isRepeated ? opening : "", isRepeated ? times.view() : "", isRepeated ? " times)" : ""},
        /*showsLine=*/true});
}

void noteCalls(const Inspector& inspector, NoteSink sink) {
  int64_t runCount = 0;
  forEachRunOfCalls(inspector, [&](const Activation&, int64_t) { ++runCount; });
  bool isAbridged = runCount > InnermostCalls + OutermostCalls + 1;
  int64_t index = 0;
  int64_t skipped = 0;
  forEachRunOfCalls(inspector, [&](const Activation& caller, int64_t count) {
    bool isShown = !isAbridged || index < InnermostCalls || index >= runCount - OutermostCalls;
    ++index;
    if (!isShown) {
      skipped += count;
      return;
    }
    if (skipped > 0)
      sink({{}, {rt::IntegerText(std::exchange(skipped, 0)).view(), " more calls are not shown"}});
    noteCall(inspector, caller, count, sink);
  });
}

std::optional<Activation> innermostOf(const Inspector& inspector) {
  std::optional<Activation> innermost;
  inspector.forEachActivation([&](const Activation& activation) {
    if (!innermost) innermost = activation;
  });
  return innermost;
}

void noteValues(const Inspector& inspector, const Activation& failing, SourceLoc error,
                NoteSink sink) {
  const ir::Statement* statement = inspector.statementOf(failing);
  if (statement == nullptr) return;
  std::vector<std::string> shown;
  bool isAnyLost = false;
  for (ir::SubjectId subject : statement->uses) {
    std::optional<std::string> text = inspector.show(subject, *statement, *failing.frame);
    if (text && !llvm::is_contained(shown, *text)) sink({error, {shown.emplace_back(*text)}});
    isAnyLost |= !text;
  }
  if (isAnyLost && inspector.machine().hasStoodAside())
    sink({{},
          {"compiled code has let some values go; 'motley run --engine interpreter' shows more"}});
}

void noteJumps(const Inspector& inspector, NoteSink sink) {
  const ir::Legend& legend = *inspector.legend();
  size_t count = 0;
  for (ir::ProbeId id : inspector.machine().lastProbes()) {
    const ir::Probe& probe = legend.probes[id];
    if (probe.kind != ir::Probe::Kind::Jump) continue;
    SourcePlace target = inspector.sources().placeOf(probe.target);
    sink({legend.statements[probe.statement].range.begin,
          {count == 0 ? "the last jump was" : "the jump before that was",
           format(" from here to {}:{}", target.line, target.column)},
          /*showsLine=*/true});
    if (++count == MaxJumps) return;
  }
}

/// What compiled code is running in the machine's place.
std::string_view portionOf(const Inspector& inspector) {
  if (!inspector.machine().frames().back().function().loc) return "here";
  switch (inspector.machine().substitute()) {
  case Substitute::Loop: return "in this loop";
  case Substitute::Rest: return "in this loop or after it";
  case Substitute::Call: return "in this function";
  case Substitute::None: break;
  }
  return "here";
}

/// A function that has only just been entered is known by its title.
SourceLoc placeOf(const Inspector& inspector, const Activation& innermost) {
  bool isAtEntry = inspector.machine().substitute() == Substitute::Call &&
                   innermost.frame == &inspector.machine().frames().back();
  return isAtEntry ? innermost.frame->function().loc : innermost.loc;
}

} // namespace

void explainError(const Inspector& inspector, SourceLoc error, NoteSink sink) {
  std::optional<Activation> innermost = innermostOf(inspector);
  if (!innermost) return;
  if (inspector.machine().substitute() == Substitute::None) {
    if (inspector.legend() != nullptr) {
      noteValues(inspector, *innermost, error, sink);
      noteJumps(inspector, sink);
    }
    return noteCalls(inspector, sink);
  }
  // At a prompt there is no other engine to advise, and the rest would only puzzle.
  if (inspector.legend() == nullptr) return;
  sink({placeOf(inspector, *innermost),
        {"compiled code took over ", portionOf(inspector)},
        /*showsLine=*/true});
  noteCalls(inspector, sink);
  sink({{},
        {"compiled code keeps no values or calls; 'motley run --engine interpreter' shows more"}});
}

void explainInterrupt(const Inspector& inspector, NoteSink sink) {
  std::optional<Activation> innermost = innermostOf(inspector);
  if (!innermost) return;
  sink(
      {placeOf(inspector, *innermost), {"interrupted ", portionOf(inspector)}, /*showsLine=*/true});
  noteCalls(inspector, sink);
}

} // namespace motley::inspect
