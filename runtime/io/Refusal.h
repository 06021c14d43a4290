// The one way to say that a piece of input is not what the script asked for.
#pragma once

#include "runtime/io/Input.h"

#include <optional>
#include <string_view>

namespace motley::rt {

/// Fails with `expected WANTED, but the input was "ANSWER"`, and then the cause: a character that
/// the eye would miss if there is one, or else the advice. No answer means the end of input.
[[noreturn, gnu::cold]] void refuse(Where where, std::string_view wanted,
                                    std::optional<std::string_view> answer,
                                    std::string_view advice = {});

/// The next line, which must be there.
inline std::string_view requireLine(std::string_view wanted, Where where) {
  std::optional<std::string_view> line = readLine(where);
  if (!line) refuse(where, wanted, line);
  return *line;
}

/// The words of `refuse` as a note, for a script that will ask again. Silent if the cause is plain
/// to see.
[[gnu::cold]] void explainRefusal(Where where, std::string_view wanted, std::string_view answer,
                                  std::string_view advice);

// How to mend a refused answer that is nearly a number; empty if it is nothing like one.
[[gnu::cold]] std::string_view adviceOnNumber(std::string_view answer);
[[gnu::cold]] std::string_view adviceOnWholeNumber(std::string_view answer);

/// A clause to follow the quoted text, naming a character that is not what it seems; or empty.
[[gnu::cold]] std::string_view hiddenCauseIn(std::string_view text);

} // namespace motley::rt
