#include "motley/Support/FileSystem.h"

#include <llvm/ADT/SmallString.h>
#include <llvm/Support/Path.h>

namespace motley {

llvm::ErrorOr<std::string> FileSystem::read(const std::string& /*path*/, size_t /*limit*/) const {
  return std::make_error_code(std::errc::no_such_file_or_directory);
}

llvm::ErrorOr<std::string> FileSystem::readStandardInput(size_t /*limit*/) const {
  return std::make_error_code(std::errc::bad_file_descriptor);
}

std::string FileSystem::findBeside(std::string_view file, std::string_view name) const {
  llvm::SmallString<128> path;
  if (!llvm::sys::path::is_absolute(name)) path = llvm::sys::path::parent_path(file);
  llvm::sys::path::append(path, name);
  return std::string(path);
}

} // namespace motley
