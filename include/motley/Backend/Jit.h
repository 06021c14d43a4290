// Links object files into this process.
#pragma once

#include "runtime/Interface.h"

#include <llvm/Support/Error.h>

#include <memory>
#include <string_view>

namespace motley::backend {

/// Objects may use the runtime, the C library and what earlier objects define. Of weak symbols
/// that share a name, the first stands for all. Code lives as long as the Jit does.
class Jit {
public:
  /// With `forDebugger`, gdb is told of every object that has debug information.
  explicit Jit(bool forDebugger);
  ~Jit();

  /// Links an object, or an archive of them, and gives its program, whose symbol no other object
  /// may define.
  llvm::Expected<const rt::Program*> load(std::string_view object, std::string_view programSymbol);

private:
  struct State;
  std::unique_ptr<State> state_;
};

} // namespace motley::backend
