// How the parser and its hints report: once for each place, and not past a hopeless mistake.
#pragma once

#include "Diagnostics.h"
#include "ParseState.h"

#include <set>

namespace motley::fluentc {

class ParseErrors {
public:
  ParseErrors(const ParseState& state, DiagnosticEngine& diagnostics)
      : state_(state), diagnostics_(diagnostics) {}

  /// Gives false if the place has had its message: a file is parsed for each function that runs it.
  bool claim(SourceLoc place, Severity level) {
    return reported_.insert({place, level == Severity::Error}).second;
  }

  /// Gives false if it said nothing.
  template <Severity Level, typename... Arguments>
  bool report(SourceRange range, const DiagnosticKind<Level, Arguments...>& kind,
              const std::type_identity_t<Arguments>&... arguments) {
    if (Level == Severity::Error && !state_.file->isComplete && state_.cursor.atEnd()) return false;
    if (!claim(range.begin, Level)) return false;
    diagnostics_.report(range, kind, arguments...);
    return true;
  }

  void reportExpected(std::string_view wanted) {
    const Token& found = state_.cursor.peek();
    if (!hasGivenUp_) report(found.range, diag::Expected, wanted, describe(found));
  }

  /// After some mistakes, such as too deep a nesting, nothing that follows can be matched up.
  void giveUp() { hasGivenUp_ = true; }
  bool hasGivenUp() const { return hasGivenUp_; }

private:
  const ParseState& state_;
  DiagnosticEngine& diagnostics_;
  std::set<std::pair<SourceLoc, bool>> reported_;
  bool hasGivenUp_ = false;
};

} // namespace motley::fluentc
