// A console as a stream of UTF-8, whatever its code page, which is left as it was found.
#pragma once

#include "runtime/system/System.h"

#include <windows.h>

namespace motley::rt {

bool isConsole(HANDLE handle);
/// Both are as their namesakes in System.h. Ctrl-Z at the start of a line ends the input.
Received readSomeFromConsole(HANDLE console, std::span<char> room);
int writeFullyToConsole(HANDLE console, std::string_view bytes);

} // namespace motley::rt
