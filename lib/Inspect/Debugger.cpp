#include "motley/Inspect/Debugger.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::inspect {

constexpr size_t AnyDepth = SIZE_MAX;

Debugger::Debugger(interpreter::Machine& machine, const Inspector& inspector, Handler handler)
    : machine_(machine), inspector_(inspector), legend_(*inspector.legend()),
      handler_(std::move(handler)), variables_(inspector) {
  assert(legend_.detail == ir::Detail::Scopes);
  for (const ir::Statement& statement : legend_.statements) {
    SourcePlace place = inspector.sources().placeOf(statement.range.begin);
    lineOf_.add(place.file->base + place.file->lineStarts[place.line - 1]);
  }
  statementLines_.assign(lineOf_.begin(), lineOf_.end());
  llvm::sort(statementLines_);
  machine.listen([this](ir::ProbeId id) { pass(id); });
}

std::optional<uint32_t> Debugger::addBreakpoint(const SourceFile& file, uint32_t line) {
  if (line == 0 || line > file.lineStarts.size()) return std::nullopt;
  auto found = llvm::lower_bound(statementLines_, file.base + file.lineStarts[line - 1]);
  if (found == statementLines_.end() || *found > file.base + file.text.size()) return std::nullopt;
  breakpoints_.insert(*found);
  return inspector_.sources().placeOf({*found}).line;
}

void Debugger::clearBreakpoints(const SourceFile& file) {
  for (uint32_t line : llvm::to_vector(breakpoints_))
    if (&inspector_.sources().fileOf({line}) == &file) breakpoints_.erase(line);
}

void Debugger::pass(ir::ProbeId id) {
  const ir::Probe& probe = legend_.probes[id];
  if (probe.kind == ir::Probe::Kind::Begin) begin(probe.statement);
  if (probe.kind == ir::Probe::Kind::Put) variables_.put(machine_.frames().back());
  if (probe.kind == ir::Probe::Kind::Again && request_)
    stopNow(*request_, machine_.frames().back().loc());
}

void Debugger::begin(ir::StatementId id) {
  size_t depth = this->depth();
  begun_.resize(depth);
  ir::StatementId previous = std::exchange(begun_.back(), id);
  SourceRange range = legend_.statements[id].range;
  // One statement may make several calls. Only a step in goes on into the next of them.
  if (legend_.statements[id].isTitle && stepDepth_ != AnyDepth)
    stepDepth_ = std::min(stepDepth_, depth - 1);
  if (request_)
    stop(*request_, range);
  else if (depth <= stepDepth_)
    stop(Reason::Step, range);
  else if (breakpoints_.contains(lineOf_[id]) && entersLine(previous, id))
    stop(Reason::Breakpoint, range);
}

/// Each call enters its lines afresh, and so does each pass of a loop that goes back along one.
bool Debugger::entersLine(ir::StatementId previous, ir::StatementId next) const {
  if (!previous || lineOf_[previous] != lineOf_[next]) return true;
  const ir::Statement& from = legend_.statements[previous];
  const ir::Statement& to = legend_.statements[next];
  return to.range.begin <= from.range.begin || to.function != from.function;
}

size_t Debugger::depth() const {
  size_t depth = machine_.frames().size();
  // The middle of a statement may be in a helper, which is none of the script's functions.
  while (depth > 1 && !machine_.frames()[depth - 1].function().loc) --depth;
  if (legend_.ownStack)
    depth += variables_.slotOf(legend_.ownStack->depth.variable, machine_.frames().front()).low;
  return depth;
}

void Debugger::stopNow(Reason reason, SourceLoc loc) { stop(reason, {loc, {}}); }

void Debugger::stop(Reason reason, SourceRange range) {
  request_.reset();
  stoppedAt_ = range;
  calls_.clear();
  switch (handler_(reason)) {
  case Motion::Continue: stepDepth_ = 0; break;
  case Motion::In: stepDepth_ = AnyDepth; break;
  case Motion::Over: stepDepth_ = depth(); break;
  case Motion::Out: stepDepth_ = depth() - 1; break;
  }
}

llvm::ArrayRef<Debugger::Call> Debugger::calls() {
  if (!calls_.empty()) return calls_;
  inspector_.forEachActivation([&](const Activation& activation) {
    size_t index = activation.frame - machine_.frames().data();
    ir::StatementId id = index < begun_.size() ? begun_[index] : ir::StatementId();
    bool isItsOwn = id && legend_.statements[id].function == activation.frame->function().origin;
    calls_.push_back({calls_.empty() ? stoppedAt_ : SourceRange{activation.loc}, activation,
                      isItsOwn ? &legend_.statements[id] : nullptr});
  });
  return calls_;
}

} // namespace motley::inspect
