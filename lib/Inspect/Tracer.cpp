#include "motley/Inspect/Tracer.h"

#include "motley/Support/Characters.h"
#include "motley/Support/Format.h"

namespace motley::inspect {
namespace {

/// One statement may store into every element of a list.
constexpr size_t MaxOutcomes = 8;
/// More than a path, a statement and its outcomes can take.
constexpr size_t LineCapacity = size_t{64} << 10;
constexpr std::string_view More = ", ...";

} // namespace

Tracer::Tracer(const Inspector& inspector, std::function<void(std::string_view)> sink)
    : inspector_(inspector), sink_(std::move(sink)) {
  line_.reserve(LineCapacity);
}

void Tracer::pass(ir::ProbeId id) {
  const ir::Probe& probe = inspector_.legend()->probes[id];
  switch (probe.kind) {
  case ir::Probe::Kind::Begin: return startLine(probe.statement, false);
  case ir::Probe::Kind::Show:
    if (std::optional<std::string> text = inspector_.show(probe))
      addOutcome(probe.statement, *text);
    return;
  case ir::Probe::Kind::Jump: {
    SourcePlace target = inspector_.sources().placeOf(probe.target);
    return addOutcome(probe.statement, format("jumps to {}:{}", target.line, target.column));
  }
  case ir::Probe::Kind::Keep:
  case ir::Probe::Kind::Put:
  case ir::Probe::Kind::Again: return;
  }
}

void Tracer::flush() {
  if (!std::exchange(statement_, {})) return;
  line_ += '\n';
  sink_(line_);
}

void Tracer::startLine(ir::StatementId id, bool isResumed) {
  flush();
  const ir::Statement& statement = inspector_.legend()->statements[id];
  SourcePlace place = inspector_.sources().placeOf(statement.range.begin);
  line_.clear();
  line_ += format("{}:{}: {}{}", escapeControls(place.file->name), place.line,
                  isResumed ? "... " : "", inspector_.textOf(statement));
  outcomeCount_ = 0;
  frameCount_ = inspector_.machine().frames().size();
  statement_ = id;
}

void Tracer::addOutcome(ir::StatementId id, std::string_view outcome) {
  if (statement_ != id || frameCount_ != inspector_.machine().frames().size()) startLine(id, true);
  if (outcomeCount_ > MaxOutcomes) return;
  if (outcomeCount_ == MaxOutcomes || line_.size() + outcome.size() > LineCapacity / 2) {
    line_ += More;
    outcomeCount_ = MaxOutcomes + 1;
    return;
  }
  line_.append(outcomeCount_++ == 0 ? "  => " : ", ").append(outcome);
}

} // namespace motley::inspect
