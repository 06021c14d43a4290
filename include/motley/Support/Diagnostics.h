// Errors and warnings about a script.
#pragma once

#include "motley/Support/Format.h"
#include "motley/Support/Source.h"

#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace motley {

enum class Severity : uint8_t { Error, Warning, Note };

/// One kind of message. Each part lists its own in a file named Diagnostics.h:
///   inline constexpr Error<std::string_view> UnknownName{"nothing is called '{}'"};
template <Severity Level, typename... Arguments>
struct DiagnosticKind {
  fmt::format_string<const Arguments&...> pattern;
};
template <typename... Arguments>
using Error = DiagnosticKind<Severity::Error, Arguments...>;
/// Fails a build under `--werror`. Such a build must keep passing, so no more of these are added.
template <typename... Arguments>
using Warning = DiagnosticKind<Severity::Warning, Arguments...>;
/// A warning added since the first release. It looks the same, but fails only under `--strict`.
template <typename... Arguments>
struct StrictWarning {
  fmt::format_string<const Arguments&...> pattern;
};
/// A note belongs to the error or warning reported just before it.
template <typename... Arguments>
using Note = DiagnosticKind<Severity::Note, Arguments...>;

struct Diagnostic {
  Severity severity;
  SourceRange range; ///< Nowhere, for a message about no place in particular.
  std::string message;
};

/// Collects the messages of one compilation.
class DiagnosticEngine {
public:
  template <Severity Level, typename... Arguments>
  void report(SourceRange range, const DiagnosticKind<Level, Arguments...>& kind,
              const std::type_identity_t<Arguments>&... arguments) {
    hasWarnings_ |= Level == Severity::Warning;
    add({Level, range, formatArguments(kind.pattern, fmt::make_format_args(arguments...))});
  }
  template <typename... Arguments>
  void report(SourceRange range, const StrictWarning<Arguments...>& kind,
              const std::type_identity_t<Arguments>&... arguments) {
    hasStrictWarnings_ = true;
    add({Severity::Warning, range,
         formatArguments(kind.pattern, fmt::make_format_args(arguments...))});
  }

  bool hasErrors() const { return errorCount_ > 0; }
  /// Whether a `Warning` has been reported, and whether a `StrictWarning` has.
  bool hasWarnings() const { return hasWarnings_; }
  bool hasStrictWarnings() const { return hasStrictWarnings_; }
  /// Whether further errors would not be shown, so that a parser may as well stop.
  bool isFull() const;

  /// The messages as the user sees them: each with its line and a caret, and with control
  /// characters escaped.
  std::string render(const SourceManager& sources, bool withWarnings, bool inColour) const;

private:
  void add(Diagnostic diagnostic);

  /// Each is an error or a warning followed by its notes. They are kept in source order.
  std::vector<std::vector<Diagnostic>> groups_;
  /// Where a note would go; past the end if the last message was one too many to keep.
  size_t openGroup_ = 0;
  size_t errorCount_ = 0;
  size_t warningCount_ = 0;
  bool hasWarnings_ = false;
  bool hasStrictWarnings_ = false;
};

} // namespace motley
