// Errors and warnings about a script.
#pragma once

#include "motley/Support/Format.h"
#include "motley/Support/Limits.h"
#include "motley/Support/Source.h"

#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace motley {

enum class Severity : uint8_t {
  Error,
  Warning,       ///< Fails a build under `--werror`, which must keep passing: so none are added.
  StrictWarning, ///< One added since the first release. It fails only under `--strict`.
  Note,          ///< Belongs to the error or warning reported just before it.
};

/// One kind of message. Each part lists its own in a file named Diagnostics.h:
///   inline constexpr Error<std::string_view> UnknownName{"unknown-name", "nothing is called
///   '{}'"};
template <Severity Level, typename... Arguments>
struct DiagnosticKind {
  std::string_view name; ///< For tools. It stays the same when the wording changes.
  fmt::format_string<const Arguments&...> pattern;
};
template <typename... Arguments>
using Error = DiagnosticKind<Severity::Error, Arguments...>;
template <typename... Arguments>
using Warning = DiagnosticKind<Severity::Warning, Arguments...>;
template <typename... Arguments>
using StrictWarning = DiagnosticKind<Severity::StrictWarning, Arguments...>;
template <typename... Arguments>
using Note = DiagnosticKind<Severity::Note, Arguments...>;

/// An edit that corrects the script.
struct Replacement {
  SourceRange range;
  std::string text;
};

struct Diagnostic {
  Severity severity;
  std::string_view name;
  SourceRange range; ///< Nowhere, for a message about no place in particular.
  std::string message;
  std::vector<Diagnostic> notes;
  std::optional<Replacement> replacement;

  bool isError() const { return severity == Severity::Error; }
};

/// Collects the messages of one compilation. Rendering.h shows them as text.
class DiagnosticEngine {
public:
  /// It keeps this many errors, and as many warnings.
  explicit DiagnosticEngine(size_t limit = MaxReportedErrors) : limit_(limit) {}

  template <Severity Level, typename... Arguments>
  void report(SourceRange range, const DiagnosticKind<Level, Arguments...>& kind,
              const std::type_identity_t<Arguments>&... arguments) {
    add({Level, kind.name, range,
         formatArguments(kind.pattern, fmt::make_format_args(arguments...))});
  }
  /// Like a note, it belongs to what was reported last.
  void offer(SourceRange range, std::string_view text);
  /// Has the next note follow the message that is shown last, whenever that was reported.
  void returnToEnd() { last_ = kept_.size() - 1; }

  /// The first errors and the first warnings, in source order.
  const std::vector<Diagnostic>& kept() const { return kept_; }
  /// How many were reported, whether kept or not.
  size_t errorCount() const { return errorCount_; }
  size_t warningCount() const { return warningCount_; }
  bool hasErrors() const { return errorCount_ > 0; }
  /// Whether any warning is not a `StrictWarning`.
  bool failsWerror() const { return failsWerror_; }
  /// Whether further errors would not be shown, so that a parser may as well stop.
  bool isFull() const { return errorCount_ > limit_; }

private:
  void add(Diagnostic diagnostic);

  size_t limit_;
  std::vector<Diagnostic> kept_;
  /// Where a note would go; past the end if the last message was one too many to keep.
  size_t last_ = 0;
  size_t errorCount_ = 0;
  size_t warningCount_ = 0;
  bool failsWerror_ = false;
};

} // namespace motley
