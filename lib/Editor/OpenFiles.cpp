#include "motley/Editor/OpenFiles.h"

#include <llvm/ADT/SmallString.h>
#include <llvm/Support/Path.h>

namespace motley::editor {

std::string_view OpenFiles::openText(const std::string& path) const {
  return texts_.lookup(identityOf(path));
}

llvm::ErrorOr<std::string> OpenFiles::read(const std::string& path, size_t limit) const {
  std::string identity = identityOf(path);
  askedFor_.insert(identity);
  auto open = texts_.find(identity);
  if (open == texts_.end()) return stored_.read(path, limit);
  return std::string(open->second.substr(0, limit + 1));
}

std::string OpenFiles::findBeside(std::string_view file, std::string_view name) const {
  return stored_.findBeside(file, name);
}

std::string OpenFiles::identityOf(const std::string& path) const {
  // The stored files cannot tidy the path of one that has never been saved.
  llvm::SmallString<128> identity(stored_.identityOf(path));
  llvm::sys::path::remove_dots(identity, /*remove_dot_dot=*/true);
  return std::string(identity);
}

} // namespace motley::editor
