// Finding and reading the files of this machine.
#pragma once

#include "motley/Support/FileSystem.h"

#include <optional>
#include <span>

namespace motley {

const FileSystem& realFiles();
/// The same without pipes and devices, on which a server or a test could wait for ever.
const FileSystem& regularFiles();

/// Waits for some bytes. There are none only at the end.
llvm::ErrorOr<std::string> readSome(int descriptor);

/// Gives the file's first line, or the start of it, if it holds text in any encoding. Gives nothing
/// if it is empty or binary.
llvm::ErrorOr<std::optional<std::string>> firstLineOfText(const std::string& path);

/// Changes whenever a link, or a new file beside one, changes how these files find each other.
std::string describeLinks(std::span<const std::string> files);

} // namespace motley
