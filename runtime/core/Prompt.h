// Running the entries of an interactive prompt.
#pragma once

#include "runtime/Interface.h"

#include <string_view>

namespace motley::rt {

/// Runs one entry, flushes its output, and says whether it failed. An error is reported and ends
/// only the entry; so does Ctrl-C. Between entries signals are the caller's, and so is Input.h.
bool entryFails(const Program& entry);

/// Whether a write to standard output has failed, after which no entry could show its results.
bool hasOutputFailed();

/// Lets a person edit the answer to an entry's question, in place of reading standard input.
class AnswerEditor {
public:
  struct Answer {
    enum class Kind : uint8_t { Text, Interrupted, End };
    Kind kind;
    std::string_view text; ///< It is followed by a NUL, and is valid until the next answer.
  };

  /// Shows the cue, at the start of a line, and waits for a line.
  virtual Answer readAnswer(const char* cue) = 0;

protected:
  ~AnswerEditor() = default;
};

/// Null, as it is at first, for none.
void editAnswersWith(AnswerEditor* editor);

} // namespace motley::rt
