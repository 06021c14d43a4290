// Keeps the first messages of a compilation.
#include "motley/Support/Diagnostics.h"

#include <algorithm>

namespace motley {

void DiagnosticEngine::offer(SourceRange range, std::string_view text) {
  if (last_ < kept_.size()) kept_[last_].replacement = {range, std::string(text)};
}

void DiagnosticEngine::add(Diagnostic diagnostic) {
  if (diagnostic.severity == Severity::Note) {
    if (last_ < kept_.size()) kept_[last_].notes.push_back(std::move(diagnostic));
    return;
  }
  failsWerror_ |= diagnostic.severity == Severity::Warning;
  bool isError = diagnostic.isError();
  // Phases report out of source order, so a late message may displace one that is kept.
  auto place = std::partition_point(kept_.begin(), kept_.end(), [&](const Diagnostic& other) {
    return other.range.begin <= diagnostic.range.begin;
  });
  last_ = place - kept_.begin();
  kept_.insert(place, std::move(diagnostic));
  if (++(isError ? errorCount_ : warningCount_) <= limit_) return;

  size_t surplus = kept_.size() - 1;
  while (kept_[surplus].isError() != isError) --surplus;
  kept_.erase(kept_.begin() + static_cast<ptrdiff_t>(surplus));
  if (surplus == last_) last_ = kept_.size();
}

} // namespace motley
