// Links object files into this process.
#pragma once

#include "runtime/Interface.h"

#include <llvm/Support/Error.h>

#include <memory>
#include <string_view>

namespace motley::backend {

/// Objects may use the runtime and the C library, but not each other. Code lives as long as the
/// Jit.
class Jit {
public:
  /// With `forDebugger`, gdb is told of every object that has debug information.
  explicit Jit(bool forDebugger);
  ~Jit();

  /// Links an object, or an archive of them, and gives its program.
  llvm::Expected<const rt::Program*> load(std::string_view object);

private:
  struct State;
  std::unique_ptr<State> state_;
};

} // namespace motley::backend
