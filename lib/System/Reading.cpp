#include "motley/System/Reading.h"

#include "motley/Support/Decoding.h"
#include "runtime/system/System.h"

#include <llvm/ADT/SmallString.h>
#include <llvm/Support/Error.h>
#include <llvm/Support/FileSystem.h>

#include <array>
#include <cerrno>
#include <fcntl.h>
#include <unistd.h>

namespace motley {
namespace {

namespace fs = llvm::sys::fs;

/// The system would take a path with a NUL in it for a shorter one.
bool isPath(const std::string& path) {
  return !path.empty() && path.find('\0') == std::string::npos;
}

/// The real path of the file that a link leads to. Nothing if `path` is no link.
std::optional<std::string> targetOf(llvm::StringRef path) {
  llvm::SmallString<128> real;
  if (!fs::is_symlink_file(path) || fs::real_path(path, real)) return std::nullopt;
  return std::string(real);
}

llvm::ErrorOr<std::string> readUpTo(int descriptor, size_t limit) {
  std::string bytes;
  while (bytes.size() <= limit) {
    llvm::ErrorOr<std::string> piece = readSome(descriptor);
    if (!piece) return piece;
    if (piece->empty()) break;
    bytes += *piece;
  }
  return bytes;
}

class RealFiles : public FileSystem {
public:
  llvm::ErrorOr<std::string> read(const std::string& path, size_t limit) const override {
    if (!isPath(path)) return FileSystem::read(path, limit);
    int descriptor = ::open(path.c_str(), O_RDONLY | O_CLOEXEC);
    if (descriptor < 0) return llvm::errnoAsErrorCode();
    llvm::ErrorOr<std::string> bytes = readUpTo(descriptor, limit);
    ::close(descriptor);
    return bytes;
  }

  llvm::ErrorOr<std::string> readStandardInput(size_t limit) const override {
    return readUpTo(STDIN_FILENO, limit);
  }

  /// That is beside `file`, unless it is only to be found beside the file that `file` is a link to.
  std::string findBeside(std::string_view file, std::string_view name) const override {
    std::string near = FileSystem::findBeside(file, name);
    std::optional<std::string> target = fs::exists(near) ? std::nullopt : targetOf(file);
    if (!target) return near;
    std::string far = FileSystem::findBeside(*target, name);
    return fs::exists(far) ? far : near;
  }

  std::string identityOf(const std::string& path) const override {
    llvm::SmallString<128> real;
    return isPath(path) && !fs::real_path(path, real) ? std::string(real) : path;
  }
};

class RegularFiles final : public RealFiles {
public:
  llvm::ErrorOr<std::string> read(const std::string& path, size_t limit) const override {
    bool isOther = false;
    if (!fs::is_other(path, isOther) && isOther)
      return std::make_error_code(std::errc::operation_not_supported);
    return RealFiles::read(path, limit);
  }
};

} // namespace

llvm::ErrorOr<std::string> readSome(int descriptor) {
  std::array<char, size_t{64} << 10> buffer;
  rt::Received received{.error = EINTR};
  while (received.error == EINTR) received = rt::readSome(descriptor, buffer);
  if (received.error != 0) return std::error_code(received.error, std::generic_category());
  return std::string(buffer.data(), received.count);
}

const FileSystem& regularFiles() {
  static const RegularFiles Files;
  return Files;
}

const FileSystem& realFiles() {
  static const RealFiles Files;
  return Files;
}

llvm::ErrorOr<std::optional<std::string>> firstLineOfText(const std::string& path) {
  constexpr size_t SampleSize = 4096;
  llvm::ErrorOr<std::string> sample = realFiles().read(path, SampleSize);
  if (!sample) return sample.getError();
  const std::string& bytes = *sample;
  Content content = classifyContent(bytes);
  if (bytes.empty() || content == Content::Executable || content == Content::Binary)
    return std::nullopt;
  std::string text = (content == Content::Utf16 ? decodeUtf16(bytes) : decodeUtf8(bytes)).text;
  return text.substr(0, text.find('\n'));
}

std::string describeLinks(std::span<const std::string> files) {
  std::string description;
  for (const std::string& file : files) {
    std::optional<std::string> target = targetOf(file);
    description += target.value_or("") + '\0';
    if (!target) continue;
    std::string folder = target->substr(0, target->rfind('/') + 1);
    for (llvm::StringRef name : files)
      if (name.consume_front(folder)) description += realFiles().findBeside(file, name) + '\0';
  }
  return description;
}

} // namespace motley
