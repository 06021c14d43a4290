// Where scripts, and the files that they include, come from.
#pragma once

#include <llvm/Support/ErrorOr.h>

#include <string>

namespace motley {

/// By itself it has no files. lib/System has the real ones; an editor or a browser can supply its
/// own.
class FileSystem {
public:
  virtual ~FileSystem() = default;

  /// Both may stop anywhere after `limit` bytes, as a file may be endless.
  virtual llvm::ErrorOr<std::string> read(const std::string& path, size_t limit) const;
  virtual llvm::ErrorOr<std::string> readStandardInput(size_t limit) const;

  /// The path of what `file` calls `name`.
  virtual std::string findBeside(std::string_view file, std::string_view name) const;
  /// The same for every path that leads to one file.
  virtual std::string identityOf(const std::string& path) const { return path; }
};

} // namespace motley
