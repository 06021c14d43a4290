// Chooses the dialect of a script whose name does not tell it. One that is valid as Expressive is
// Expressive, so that no script changes its meaning.
#include "Epl/Diagnostics.h"
#include "Epl/Hints/Marks.h"
#include "Hints/Indexing.h"
#include "motley/Frontend/Frontend.h"

#include <llvm/ADT/STLExtras.h>

#include <functional>
#include <utility>

namespace motley::expressive {

std::unique_ptr<Script> parseEitherDialect(const SourceFile& file, SourceManager& sources,
                                           DiagnosticEngine& diagnostics, index::Index* index) {
  DiagnosticEngine ofEpl = diagnostics;
  if (std::unique_ptr<Script> script = parseScript(file, sources, diagnostics, nullptr)) {
    if (index != nullptr) fillIndex(file, Expressive, *index);
    return script;
  }

  std::unique_ptr<Script> script = epl::parseScript(file, sources, ofEpl, nullptr);
  epl::MarkedLines marked = epl::countMarkedLines(file);
  bool isEpl = script || marked.epl > marked.expressive;
  if (index != nullptr) fillIndex(file, isEpl ? Epl : Expressive, *index);
  if (!isEpl) return nullptr;
  if (!script) {
    ofEpl.returnToEnd();
    ofEpl.report({}, epl::diag::ErrorsOfEpl);
  } else if (marked.epl == 0) {
    // One typing error may be all that keeps it from being Expressive, where words mean other
    // things.
    const Diagnostic& slip = *llvm::find_if(diagnostics.kept(), std::mem_fn(&Diagnostic::isError));
    ofEpl.report(slip.range, epl::diag::ReadAsEpl, slip.message);
  }
  diagnostics = std::move(ofEpl);
  return script;
}

} // namespace motley::expressive
