// Foresees the run-time error of a variable that is missing, or has no value.
#include "Analysis/MissingVariables.h"
#include "Diagnostics.h"
#include "Warnings.h"
#include "motley/Support/Characters.h"

namespace motley::fluentc {

void warnOfFailingReads(const Tree& tree, const InferredKinds& inferred,
                        DiagnosticEngine& diagnostics) {
  struct Read {
    FunctionId reader;
    const Expr* variable;
    bool isUnset;
  };
  std::vector<Read> failing;
  for (FunctionId id : tree.functions.ids())
    forEachPart(
        tree, tree.functions[id], [](const Statement&) {},
        [&](const Expr& part) {
          if (!part.name) return;
          Kinds found = inferred.reads[tree.idOf(part)].found();
          if (found == Kind::Absent || found == Kind::Unset)
            failing.push_back({id, &part, found == Kind::Unset});
        });
  if (failing.empty()) return;

  std::ranges::sort(failing, {}, [](const Read& read) {
    return std::pair(read.variable->loc.offset, read.reader.index);
  });
  MissingVariables missing(tree);
  llvm::DenseSet<NameId> warned;
  for (const Read& read : failing) {
    NameId name = read.variable->name;
    if (!warned.insert(name).second) continue;
    diagnostics.report(read.variable->range, diag::ReadMustFail,
                       read.isUnset ? format(diag::NoValueYet, suggestion(tree.spelling(name)))
                                    : missing.explain(read.reader, name));
  }
}

} // namespace motley::fluentc
