// The bytes that a terminal sends, as the keys that libedit reads.
#pragma once

#include <cstddef>
#include <deque>
#include <histedit.h>
#include <optional>
#include <string>

namespace motley::driver {

/// It never looks past the end of a line, since what follows may be an entry's input.
class Keyboard {
public:
  explicit Keyboard(EditLine* editor);

  /// Nothing on Ctrl-C or at the end of input. A byte that is not UTF-8 only rings the bell.
  std::optional<wchar_t> readKey();
  /// Whether text follows the tab just read, and any further tabs, sooner than anyone could type.
  bool isInPaste();

private:
  /// Waits for the byte that far ahead.
  std::optional<char> peek(size_t ahead);
  bool comesAtOnce(size_t ahead) const;
  std::optional<wchar_t> readCharacter();
  bool prepareSequence();

  EditLine* editor_;
  std::deque<char> ahead_;
  bool isSequencePrepared_ = false;
};

} // namespace motley::driver
