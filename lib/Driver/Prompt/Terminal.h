// The terminal's mode, and the signals that come while a line is being edited.
#pragma once

#include <array>
#include <csignal>
#include <histedit.h>
#include <termios.h>
#include <vector>

namespace motley::driver {

/// From now on Ctrl-C, a resize and a resumption are only noted. libedit's own handlers would send
/// each signal on to the whole process group.
void noteEditingSignals();
/// Whether Ctrl-C has been pressed since the last call.
bool takeCtrlC();

/// A running entry has handlers of its own, which know nothing of the terminal. While one of these
/// lives, every signal is treated as it was just after `noteEditingSignals`.
class EditingSignals {
public:
  EditingSignals();
  EditingSignals(const EditingSignals&) = delete;
  EditingSignals& operator=(const EditingSignals&) = delete;
  ~EditingSignals();

private:
  std::array<struct sigaction, NSIG> entryActions_{};
};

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
