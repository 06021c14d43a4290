// Run-time errors.
#pragma once

#include "runtime/Interface.h"

#include <initializer_list>
#include <string_view>

namespace motley::rt {

/// The pieces of a message. Control characters in them are shown escaped.
using Message = std::initializer_list<std::string_view>;

/// Flushes the output, reports a run-time error with its source line, and ends the script.
[[noreturn, gnu::cold]] void fail(Where where, Message message);

/// The same for a fault that belongs to no line, such as a bad flag or a file that will not open.
[[noreturn, gnu::cold]] void failToRun(Message message);
/// The same message, after which the caller ends the script.
void reportFault(Message message);

/// Flushes the output and shows one located line, after which the script goes on.
[[gnu::cold]] void note(Where where, Message message);

/// A note under an error, perhaps with its line. It flushes and allocates nothing.
[[gnu::cold]] void addNote(Where where, Message message, bool showsLine);

/// The error for an allocation that failed.
[[noreturn, gnu::cold]] void failForMemory(Where where);

/// A piece of input in double quotes, cut short if it is long. Valid until the next call.
std::string_view quoted(std::string_view input);

} // namespace motley::rt
