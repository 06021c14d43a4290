// Finds a target's parts beside the running compiler. runtime/Cross.cmake puts them there.
#include "motley/Backend/Parts.h"

#include "motley/Support/Format.h"
#include "runtime/Bitcode.h"

#include <llvm/Support/FileSystem.h>
#include <llvm/Support/LineIterator.h>
#include <llvm/Support/Path.h>

namespace motley::backend {
namespace {

namespace fs = llvm::sys::fs;
namespace path = llvm::sys::path;

/// It names the libraries in order. Those of another release would link, and then misbehave.
constexpr const char* LibraryList = "libraries-" MOTLEY_VERSION ".txt";

std::string pathOf(const Target& target, llvm::StringRef file) {
  // The real path, past any link, so that an installed tree can be moved or linked to.
  std::string self = fs::getMainExecutable("motley", nullptr);
  llvm::SmallString<256> whole = path::parent_path(path::parent_path(self));
  path::append(whole, "lib", "motley", target.parts, file);
  return std::string(whole);
}

llvm::Expected<std::unique_ptr<llvm::MemoryBuffer>> read(const Target& target,
                                                         llvm::StringRef file) {
  std::string whole = pathOf(target, file);
  auto bytes = llvm::MemoryBuffer::getFile(whole);
  if (bytes) return std::move(*bytes);
  return llvm::createStringError(format("cannot read '{}': {}; install motley-targets again", whole,
                                        bytes.getError().message()));
}

} // namespace

llvm::Error checkInstalled(const Target& target) {
  auto has = [&](llvm::StringRef file) { return file.empty() || fs::exists(pathOf(target, file)); };
  if (target.isNative() || (has(LibraryList) && has(target.page))) return llvm::Error::success();
  return llvm::createStringError(
      format("the target {} is not installed; install the package motley-targets " MOTLEY_VERSION
             ", or in Motley's source folder run './dev targets'",
             target.name));
}

llvm::Expected<std::unique_ptr<llvm::MemoryBuffer>> fastPathsFor(const Target& target) {
  if (!target.isNative()) return read(target, "fast-paths.bc");
  return llvm::MemoryBuffer::getMemBuffer(rt::fastPathBitcode(), "runtime",
                                          /*RequiresNullTerminator=*/false);
}

llvm::Expected<std::unique_ptr<llvm::MemoryBuffer>> blankPageFor(const Target& target) {
  return read(target, target.page);
}

llvm::Expected<std::vector<std::string>> librariesFor(const Target& target) {
  if (target.isNative()) {
    std::string runtime = pathOf(target, "libmotley-runtime.a");
    if (fs::exists(runtime)) return std::vector{runtime};
    return llvm::createStringError("the runtime library '" + runtime +
                                   "' is missing; install Motley again");
  }
  llvm::Expected<std::unique_ptr<llvm::MemoryBuffer>> list = read(target, LibraryList);
  if (!list) return list.takeError();
  std::vector<std::string> libraries;
  for (llvm::line_iterator line(**list); !line.is_at_end(); ++line)
    libraries.push_back(pathOf(target, *line));
  return libraries;
}

} // namespace motley::backend
