// The script that is running.
#pragma once

#include "runtime/Interface.h"

#include <span>
#include <string_view>

namespace motley::rt {

enum class Status : uint8_t { Success, Failure };

std::span<const Source> scriptSources();
/// The name of its first file, so that messages are the same wherever the script runs.
std::string_view scriptName();
/// Its command line, without the command.
std::span<const char* const> scriptArguments();

/// Returns to whoever started the script, or ends the process if none is running. It flushes
/// nothing.
[[noreturn]] void endScript(Status status);

} // namespace motley::rt
