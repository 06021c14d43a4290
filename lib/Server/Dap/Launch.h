// The request `launch`: its arguments, and the script that they name, ready to run.
#pragma once

#include "Client.h"
#include "motley/Inspect/Inspector.h"

namespace motley::server::dap {

struct LaunchOptions {
  /// Both paths are as the adapter can open them.
  std::string program;
  std::string input;
  std::string cwd;
  std::string language;
  std::vector<std::string> args;
  bool stopOnEntry = false;
  bool noDebug = false;
  /// In bytes, or zero for none. A client cannot say that it has fallen behind.
  int64_t outputLimit = 0;

  static llvm::Expected<LaunchOptions> from(Params& arguments, const Client& client);
};

llvm::Expected<std::string> readInput(const FileSystem& files, const std::string& path);

class Debuggee {
public:
  explicit Debuggee(const FileSystem& files) : sources_(files) {}

  /// Its errors and warnings go to the console.
  llvm::Error compile(const LaunchOptions& options, Client& client);

  const SourceManager& sources() const { return sources_; }
  interpreter::Machine& machine() { return machine_; }
  const inspect::Inspector& inspector() const { return inspector_; }

  /// The script's files that a client's path leads to, which from then on go by that path.
  std::vector<const SourceFile*> adoptPath(const std::string& path);
  const std::string& pathOf(const SourceFile& file) const {
    return names_.find(&file)->second.path;
  }

private:
  struct Names {
    std::string identity;
    std::string path;
  };

  SourceManager sources_;
  interpreter::Machine machine_;
  inspect::Inspector inspector_{machine_, sources_};
  llvm::DenseMap<const SourceFile*, Names> names_;
};

} // namespace motley::server::dap
