// Chooses the prompt's input, and reads the kind that needs no editor.
#include "PromptInput.h"

#include "motley/Support/Limits.h"
#include "runtime/core/Input.h"

#include <llvm/ADT/StringRef.h>

#include <unistd.h>
#include <utility>

namespace motley::driver {
namespace {

/// By its byte order mark, or by the zero that is half of an ASCII character.
bool startsAsUtf16(llvm::StringRef text) {
  return text.starts_with("\xFF\xFE") || text.starts_with("\xFE\xFF") ||
         text.take_front(2).count('\0') == 1;
}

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
    // Entries read their answers from the same bytes, and know only UTF-8 with LF or CRLF.
    llvm::StringRef text = line.text;
    if ((std::exchange(isAtStart_, false) && startsAsUtf16(text)) ||
        text.rtrim('\r').contains('\r'))
      return {Line::Kind::Foreign};
    return line;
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
