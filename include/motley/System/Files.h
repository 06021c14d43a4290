// Finding and reading files, and writing one so that nobody ever sees half of it.
#pragma once

#include <llvm/Support/ErrorOr.h>

#include <csignal>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <system_error>

namespace motley {

/// While one lives, the signals that would end the process have to wait, so that whatever is
/// declared after it is cleaned up first.
class DeferredSignals {
public:
  DeferredSignals();
  DeferredSignals(const DeferredSignals&) = delete;
  DeferredSignals& operator=(const DeferredSignals&) = delete;
  ~DeferredSignals();

  /// Those that are held back: not the ones that the process ignores, handles or blocks.
  const sigset_t& signals() const { return signals_; }

private:
  sigset_t signals_{};
  sigset_t previousMask_{};
};

/// Both retry what is short or interrupted, and wait for a descriptor that does not block. The
/// first appends to `bytes`, and stops soon after `limit` of them, as a file may be endless.
std::error_code readUpTo(int descriptor, size_t limit, std::string& bytes);
std::error_code writeAll(int descriptor, std::string_view bytes);

/// Gives the file's first line, or the start of it, if it holds text in any encoding. Gives nothing
/// if it is empty or binary.
llvm::ErrorOr<std::optional<std::string>> firstLineOfText(const std::string& path);

/// The path of what `file` calls `name`. That is beside `file`, unless it is only to be found
/// beside the file that `file` is a link to.
std::string findBeside(std::string_view file, std::string_view name);
/// Changes whenever a link, or a new file beside one, changes how these files find each other.
std::string describeLinks(std::span<const std::string> files);

/// Puts a complete new file in the place of `path`, or leaves all as it was. A link is followed,
/// and a device or a pipe is written to. The umask applies to `mode`.
std::error_code replaceFile(const std::string& path, std::string_view bytes, unsigned mode);

} // namespace motley
