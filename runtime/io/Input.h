// Buffered input, as bytes or as text. Output is flushed whenever it has to wait.
#pragma once

#include "runtime/Interface.h"

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

namespace motley::rt {

inline constexpr int EndOfInput = -1;

/// Reads from this open descriptor in place of standard input.
void redirectInput(int descriptor, const char* name);

/// The byte `ahead` places on (at most 3), or EndOfInput. It waits for no more than that byte.
int peekByte(Where where, int ahead = 0);
int readByte(Where where);

// These three read text. They pass UTF-8's byte order mark at the very start, and fail on UTF-16's.
// What they give is followed by a NUL, and is valid until the next read.

/// The next line without its LF, CRLF or CR; nothing at the end of input. Once it has `enough`
/// bytes of a line, it waits for no more.
std::optional<std::string_view> readLine(Where where, size_t enough = SIZE_MAX);
/// The next run of bytes between ASCII white space; empty at the end of input.
std::span<char> readWord(Where where);
bool hasTextEnded(Where where);

/// Whether the next byte has been read from the system already.
bool isInputBuffered();

/// Lets the next read ask the system again: a terminal has more to give after Ctrl-D.
void forgetEndOfInput();

} // namespace motley::rt
