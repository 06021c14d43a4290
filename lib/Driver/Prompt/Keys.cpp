// Decodes UTF-8, keeps each special key's escape sequence in one piece, and notices pastes.
#include "Keys.h"

#include "Terminal.h"
#include "runtime/io/Input.h"

#include <cwchar>
#include <poll.h>
#include <string_view>
#include <unistd.h>
#include <utility>

namespace motley::driver {
namespace {

constexpr char Escape = '\x1b';
/// Ctrl-\, which is free because the terminal keeps that key for itself.
constexpr wchar_t IdleKey = L'\034';
constexpr size_t LongestSequence = 64;
/// Shorter than the time between two keys, even of one that is held down.
constexpr int PasteGapInMilliseconds = 10;

bool isParameter(char byte) { return byte >= '0' && byte <= '?'; }

} // namespace

Keyboard::Keyboard(EditLine* editor) : editor_(editor) {
  el_set(editor, EL_BIND, "\\034", "ed-ignore", nullptr);
}

std::optional<wchar_t> Keyboard::readKey() {
  // A search would take the Escape for its own end, and leave the rest of the sequence to be typed.
  // So would an Escape before it, which is how some terminals send Alt. Any other key ends both.
  if (!std::exchange(isSequencePrepared_, false) && prepareSequence()) {
    isSequencePrepared_ = true;
    return IdleKey;
  }
  std::optional<wchar_t> key = readCharacter();
  if (!key) ahead_.clear();
  return key;
}

bool Keyboard::isInPaste() {
  for (size_t ahead = 0; comesAtOnce(ahead); ++ahead)
    if (peek(ahead) != '\t') return true;
  return false;
}

std::optional<char> Keyboard::peek(size_t ahead) {
  while (ahead_.size() <= ahead) {
    char byte = 0;
    // An entry that asked for one line of a paste has read the lines after it too.
    if (rt::isInputBuffered())
      byte = static_cast<char>(rt::readByte(0));
    else if (!awaitKey(editor_) || read(STDIN_FILENO, &byte, 1) != 1)
      return std::nullopt;
    ahead_.push_back(byte);
  }
  return ahead_[ahead];
}

bool Keyboard::comesAtOnce(size_t ahead) const {
  pollfd request{.fd = STDIN_FILENO, .events = POLLIN};
  return ahead < ahead_.size() || rt::isInputBuffered() ||
         poll(&request, 1, PasteGapInMilliseconds) > 0;
}

std::optional<wchar_t> Keyboard::readCharacter() {
  constexpr auto Invalid = static_cast<size_t>(-1);
  constexpr auto Incomplete = static_cast<size_t>(-2);
  std::mbstate_t state{};
  for (bool isFirst = true; std::optional<char> byte = peek(0);) {
    wchar_t key = 0;
    size_t outcome = std::mbrtowc(&key, &*byte, 1, &state);
    // A byte that cuts a character short may begin another.
    if (outcome != Invalid || isFirst) ahead_.pop_front();
    isFirst = outcome != Incomplete;
    if (outcome == Invalid) {
      state = {};
      el_beep(editor_);
    } else if (outcome != Incomplete) {
      return key;
    }
  }
  return std::nullopt;
}

/// libedit drops a sequence only up to the first byte that fits no binding, and types the rest. So
/// if one comes next, bind one that differs from it in the last byte alone: a key that has a
/// binding keeps it, and any other is dropped whole.
bool Keyboard::prepareSequence() {
  // With vi's keys, Escape is a command.
  const char* style = nullptr;
  el_get(editor_, EL_EDITOR, &style);
  if (peek(0) != Escape || std::string_view(style) != "emacs") return false;
  char introducer = peek(1).value_or(0);
  if (introducer != '[' && introducer != 'O') return false;

  std::string start(1, introducer);
  auto next = [&] { return peek(start.size() + 1).value_or(0); };
  if (next() == '[') start += '['; // The function keys of Linux's console.
  while (start.size() < LongestSequence && isParameter(next())) start += next();
  el_set(editor_, EL_BIND, ("\\e" + start + "}").c_str(), "ed-ignore", nullptr);
  return true;
}

} // namespace motley::driver
