#include "motley/Interpreter/Launcher.h"

#include "runtime/core/Prompt.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::interpreter {
namespace {

/// If so, the parts that get compiled need a larger stack.
bool hasLargeFrames(const ir::Module& module) {
  for (const ir::Function& function : module.functions)
    for (const ir::Block& block : function.blocks)
      for (const ir::Instruction& instruction : block.instructions)
        if (instruction.attribute == ir::Attribute(ir::Runtime::core_check_stack)) return true;
  return false;
}

} // namespace

int Launcher::runScript(std::span<const char* const> arguments, const ir::Module& module,
                        Body body) {
  rt::Program program = programFor(body, hasLargeFrames(module));
  return rt::motley_run(&program, static_cast<int>(arguments.size()), arguments.data());
}

bool Launcher::entryFails(Body body) { return rt::entryFails(programFor(body, false)); }

rt::Program Launcher::programFor(Body body, bool hasLargeFrames) {
  for (const SourceFile& file : llvm::drop_begin(sources_.files(), texts_.size()))
    texts_.push_back(
        {file.name.c_str(), file.text.data(), file.base, static_cast<uint32_t>(file.text.size())});
  // An entry takes no argument, and the runtime runs one at a time.
  static Body current;
  current = body;
  return {[] { current(); }, texts_.data(), texts_.size(), hasLargeFrames};
}

} // namespace motley::interpreter
