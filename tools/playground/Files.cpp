#include "Playground.h"

#include <llvm/ADT/SmallString.h>
#include <llvm/Support/Path.h>

#include <array>
#include <fcntl.h>
#include <unistd.h>

namespace motley::playground {
namespace {

class PageFiles final : public FileSystem {
public:
  llvm::ErrorOr<std::string> read(const std::string& path, size_t limit) const override {
    if (path.empty() || path.find('\0') != std::string::npos) return FileSystem::read(path, limit);
    int descriptor = open(path.c_str(), O_RDONLY);
    // Nothing exists outside the folder.
    if (descriptor < 0 && errno == ENOTCAPABLE) return FileSystem::read(path, limit);
    if (descriptor < 0) return llvm::errnoAsErrorCode();

    std::string bytes;
    std::array<char, 4096> piece;
    ssize_t count = 0;
    while (bytes.size() <= limit && (count = ::read(descriptor, piece.data(), piece.size())) > 0)
      bytes.append(piece.data(), count);
    std::error_code error = llvm::errnoAsErrorCode();
    close(descriptor);
    if (count < 0) return error;
    return bytes;
  }

  /// There are no links.
  std::string identityOf(const std::string& path) const override {
    llvm::SmallString<128> plain(path);
    llvm::sys::path::remove_dots(plain, /*remove_dot_dot=*/true);
    return std::string(plain);
  }
};

} // namespace

const FileSystem& pageFiles() {
  static const PageFiles Files;
  return Files;
}

} // namespace motley::playground
