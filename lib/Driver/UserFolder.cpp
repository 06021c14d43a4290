// The specification has a relative path in one of its variables ignored.
#include "UserFolder.h"

#include <cstdlib>
#include <unistd.h>

namespace motley::driver {

namespace fs = llvm::sys::fs;

bool isPrivate(const fs::file_status& status) {
  return status.getUser() == geteuid() &&
         (status.permissions() & (fs::group_write | fs::others_write)) == fs::no_perms;
}

std::optional<std::string> privateFolder(const char* variable, llvm::StringRef usual) {
  llvm::StringRef base = std::getenv(variable);
  llvm::StringRef home = std::getenv("HOME");
  std::string folder;
  if (base.starts_with("/"))
    folder = (base + "/motley").str();
  else if (home.starts_with("/") && fs::is_directory(home))
    folder = (home + "/" + usual + "/motley").str();
  else
    return std::nullopt;

  fs::file_status status;
  if (fs::create_directories(folder, /*IgnoreExisting=*/true, fs::owner_all) ||
      fs::status(folder, status) || !fs::is_directory(status) || !isPrivate(status))
    return std::nullopt;
  return folder;
}

} // namespace motley::driver
