// Buffered input. Output is flushed whenever it has to wait.
#pragma once

#include "runtime/Interface.h"

#include <optional>
#include <string_view>

namespace motley::rt {

inline constexpr int EndOfInput = -1;

/// Reads from this open descriptor in place of standard input.
void redirectInput(int descriptor, const char* name);

/// The byte `ahead` places on (at most 3), or EndOfInput. It waits for no more than that byte.
int peekByte(Where where, int ahead = 0);
int readByte(Where where);

/// The next line without its LF or CRLF, valid until the next read and followed by a NUL; nothing
/// at the end of input.
std::optional<std::string_view> readLine(Where where);

/// What to add when a script wants a line that is not there: usually nothing, but the reason if
/// lines that end in CR alone were read as one.
std::string_view adviceOnEndOfInput();

/// Whether the next byte has been read from the system already.
bool isInputBuffered();

/// Lets the next read ask the system again: a terminal has more to give after Ctrl-D.
void forgetEndOfInput();

} // namespace motley::rt
