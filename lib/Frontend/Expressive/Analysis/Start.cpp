#include "Start.h"

#include "Diagnostics.h"

namespace motley::expressive {
namespace {

FunctionId findProcedure(Tree& tree, std::string_view word) {
  Shape shape{tree.text.lexicon.intern(word)};
  for (FunctionId id : tree.functions.ids())
    if (tree.functions[id].shape == shape && tree.functions[id].result == Nothing) return id;
  return {};
}

} // namespace

void findStart(Tree& tree, const SourceFile& file, DiagnosticEngine& diagnostics) {
  tree.start = findProcedure(tree, "run");
  if (tree.start) return;
  diagnostics.report(file.rangeAt(0, 0), diag::NoRun);
  FunctionId near = findProcedure(tree, "Run");
  if (!near) return;
  diagnostics.report(tree.text.rangeOf(tree.functions[near].title), diag::RunWithCapital);
  diagnostics.offer(tree.text.rangeOf(tree.functions[near].phrase), "run");
}

} // namespace motley::expressive
