// Chooses the prompt's input, and reads the kind that needs no editor.
#include "PromptInput.h"

#include "motley/Support/Limits.h"
#include "runtime/core/Input.h"

#include <unistd.h>

namespace motley::driver {
namespace {

class PlainInput : public PromptInput {
public:
  bool isInteractive() const override { return false; }
  bool takeInterrupt() override { return false; }

  /// A line that could never be compiled is cut short, as it may be endless.
  Line readLine(bool /*continuesEntry*/) override {
    if (rt::peekByte(0) == rt::EndOfInput) return {Line::Kind::End};
    Line line;
    while (line.text.size() < MaxSourceBytes) {
      int byte = rt::readByte(0);
      if (byte == '\n' || byte == rt::EndOfInput) break;
      line.text += static_cast<char>(byte);
    }
    return line;
  }
};

} // namespace

std::unique_ptr<PromptInput> openPromptInput(const Session& session) {
  if (isatty(STDIN_FILENO) != 0)
    for (std::FILE* screen : {stdout, stderr})
      if (isatty(fileno(screen)) != 0) return openLineEditor(session, screen);
  return std::make_unique<PlainInput>();
}

} // namespace motley::driver
