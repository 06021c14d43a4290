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

  /// The same, with the edit that corrects it, unless that is nowhere.
  template <typename Kind, typename... Arguments>
  bool reportWith(const Replacement& fix, SourceRange range, const Kind& kind,
                  const Arguments&... arguments) {
    if (!report(range, kind, arguments...)) return false;
    if (fix.range.begin) diagnostics_.offer(fix.range, fix.text);
    return true;
  }

  /// Puts a mark just after the last token that was read.
  Replacement appending(std::string_view mark) const {
    SourceLoc end = mark.empty() ? SourceLoc() : state_.cursor.previous().range.end;
    return {{end, end}, std::string(mark)};
  }

  /// `cure` is a mark that is surely missing here.
  void reportExpected(std::string_view wanted, std::string_view cure = {}) {
    const Token& found = state_.cursor.peek();
    if (!hasGivenUp_)
      reportWith(appending(cure), found.range, diag::Expected, wanted, describe(found));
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
