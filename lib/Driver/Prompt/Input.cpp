// Chooses the prompt's input, and reads the kind that needs no editor.
#include "Input.h"

#include "motley/Support/Limits.h"
#include "runtime/io/Input.h"

#include <unistd.h>
#include <utility>

namespace motley::driver {
namespace {

/// By its byte order mark, or by the zero that is half of an ASCII character.
bool startsAsUtf16() {
  int first = rt::peekByte(0);
  int second = rt::peekByte(0, 1);
  return (first == 0xFF && second == 0xFE) || (first == 0xFE && second == 0xFF) ||
         (first == 0) != (second == 0);
}

class PlainInput : public PromptInput {
public:
  bool isInteractive() const override { return false; }
  bool sharesScreenWithOutput() const override { return false; }
  bool takeInterrupt() override { return false; }

  /// A line that could never be compiled is cut short, as it may be endless.
  Line readLine(bool /*continuesEntry*/) override {
    // Entries read their answers from the same bytes, and know only UTF-8.
    if (std::exchange(isAtStart_, false) && startsAsUtf16()) return {Line::Kind::Foreign};
    std::optional<std::string_view> text = rt::readLine(0, MaxSourceBytes);
    if (!text) return {Line::Kind::End};
    return {.text = std::string(*text)};
  }

private:
  bool isAtStart_ = true;
};

} // namespace

std::unique_ptr<PromptInput> openPromptInput(const Session& session) {
  if (isatty(STDIN_FILENO) != 0)
    for (std::FILE* screen : {stdout, stderr})
      if (isatty(fileno(screen)) != 0) return openLineEditor(session, screen);
  return std::make_unique<PlainInput>();
}

} // namespace motley::driver
