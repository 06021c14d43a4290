// The parts of motley.wasm. web/src/compiler/ is what runs it.
#pragma once

#include "motley/Server/Messages.h"
#include "motley/Support/FileSystem.h"

#include <span>

namespace motley::playground {

/// Those of the folder that WASI has opened.
const FileSystem& pageFiles();

/// The page, as a client of the language server or the debug adapter.
server::Channel& client();

/// As `motley run --engine interpreter` does. The script's path comes before its flags, and an
/// empty language leaves that to the path. Gives the exit status.
int runScript(std::string_view languageName, std::span<const char* const> pathAndFlags);

/// Ends the process, with an error that is about no place in the script.
[[noreturn]] void stop(std::string_view problem);

} // namespace motley::playground
