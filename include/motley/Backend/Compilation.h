// From Motley IR to an object file, by way of LLVM. Running and building both take this route.
#pragma once

#include "motley/Backend/Target.h"
#include "motley/IR/Module.h"

#include <llvm/Support/Error.h>

#include <memory>
#include <string>

namespace motley::backend {

/// The one symbol that an object exports: its rt::Program.
inline constexpr const char* ProgramSymbol = "motley_program";

struct Options {
  const Target* target = &nativeTarget();
  int optimisationLevel = 2;
  bool debugInfo = false;
  /// Empty for the baseline CPU of this architecture; `native` for this machine's.
  std::string cpu;
  /// Whether LLVM's verifier checks the translation.
  bool verify = false;
  /// Whether LLVM's values are named after the script's variables, for a reader of the dump.
  bool keepNames = false;
  /// Whether the code runs as soon as it is compiled, so that compiling counts as running.
  bool isAwaited = false;
  /// Whether a huge script may be emitted as an archive of two objects, which is quicker.
  bool allowsArchive = false;
};

/// One module on its way through LLVM: translate, optimise, then emit once.
class Compilation {
public:
  /// Takes a module that has been through the passes, and that imports nothing and exports no
  /// function. It fails only on an unknown CPU, or a target that is not installed.
  static llvm::Expected<Compilation>
  translate(const ir::Module& module, const SourceManager& sources, const Options& options);
  Compilation(Compilation&& other) noexcept;
  ~Compilation();

  void optimise();
  void printLLVM(llvm::raw_ostream& out) const;
  std::string emitAssembly();
  /// An object file for the target, or an archive of them if the options allow it.
  std::string emitObject();

private:
  struct State;
  explicit Compilation(std::unique_ptr<State> state);
  std::unique_ptr<State> state_;
};

} // namespace motley::backend
