// Sets up the module, and chooses how functions are compiled.
#include "Lower.h"

#include "Calls.h"
#include "motley/IR/Narrator.h"
#include "motley/Support/Budget.h"

namespace motley::numskull {
namespace {

/// Up to this many lines, a whole script is not too much to optimise as one loop.
constexpr Budget MaxLinesOfOneLoop{500};

bool wantsOneFunction(const AnalysedScript& script) {
  if (!script.functions.areWellNested()) return true;
  // Functions have no locals, so a recursion is a loop over a stack of return sites. Compiled
  // that way, it keeps its cells in registers.
  return script.analyse && script.tree.size() <= MaxLinesOfOneLoop &&
         script.functions.areRecursive();
}

} // namespace

ir::Module lowerScript(const AnalysedScript& script) {
  ir::Module module = ir::makeModule(script.detail);
  module.entry = ir::addFunction(module, "main", script.start);
  ir::Builder main(module, module.entry);
  main.call(ir::Runtime::numskull_take_flags);

  Memory memory(module, script);
  memory.start(main);
  if (wantsOneFunction(script))
    lowerWithCallStack(script, memory, main);
  else
    lowerWithNativeCalls(script, memory, main);
  return module;
}

} // namespace motley::numskull
