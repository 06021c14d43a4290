// The terminal's mode, and the signals that come while a line is being edited.
#pragma once

#include <histedit.h>
#include <termios.h>
#include <vector>

namespace motley::driver {

/// From now on Ctrl-C, a resize and a resumption are only noted. libedit's own handlers would send
/// each signal on to the whole process group.
void noteEditingSignals();
/// Whether Ctrl-C has been pressed since the last call.
bool takeCtrlC();

/// Keeps the terminal raw for one line. A signal that stops or ends the process meanwhile first
/// gives the terminal its usual modes back.
class RawTerminal {
public:
  RawTerminal(EditLine* editor, const termios& usual);
  RawTerminal(const RawTerminal&) = delete;
  RawTerminal& operator=(const RawTerminal&) = delete;
  ~RawTerminal();

private:
  std::vector<int> caught_;
};

/// Waits for standard input, and redraws the line when a signal calls for it. False on Ctrl-C.
bool awaitKey(EditLine* editor);

} // namespace motley::driver
