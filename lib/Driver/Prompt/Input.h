// Where the prompt's lines come from: a person at a terminal, or else a pipe or a file.
#pragma once

#include "motley/Frontend/Session.h"

#include <cstdio>

namespace motley::driver {

/// It ends the prompt, unless it is in a string.
inline constexpr std::string_view ExitLine = "exit";

struct Line {
  enum class Kind : uint8_t {
    Text,
    Cancelled, ///< By Ctrl-C.
    Foreign,   ///< In UTF-16.
    End,
  };
  Kind kind = Kind::Text;
  std::string text; ///< Without its line end.
};

/// It shares standard input with the entries, so it takes no more of that than the line.
class PromptInput {
public:
  virtual ~PromptInput() = default;

  virtual bool isInteractive() const = 0;
  /// Whether what entries print is on the screen too, between the lines that are typed.
  virtual bool sharesScreenWithOutput() const = 0;
  virtual Line readLine(bool continuesEntry) = 0;
  /// Whether Ctrl-C has been pressed, outside a running entry, since the last line.
  virtual bool takeInterrupt() = 0;
};

/// The session gives the names to complete, and must outlive the input.
std::unique_ptr<PromptInput> openPromptInput(const Session& session);

/// A line editor on standard input, which draws on `screen`. If that is standard output, it also
/// edits the answers to entries' questions.
std::unique_ptr<PromptInput> openLineEditor(const Session& session, std::FILE* screen);

} // namespace motley::driver
