// Any bytes give either an error, or IR that is valid after lowering and after every pass.
#include "Fuzzer.h"
#include "motley/Frontend/Frontend.h"
#include "motley/Passes/Pipeline.h"
#include "motley/Support/Rendering.h"

#include <llvm/Support/raw_ostream.h>

#include <cassert>

namespace motley::fuzz {

void tryInput(std::string_view bytes) {
  SourceManager sources;
  DiagnosticEngine diagnostics;
  const SourceFile* file = sources.add("script", bytes, diagnostics);
  std::unique_ptr<Script> script =
      file ? MOTLEY_PARSE(*file, sources, diagnostics, nullptr) : nullptr;
  assert((script == nullptr) == diagnostics.hasErrors());
  std::string messages = render(diagnostics, sources, /*withWarnings=*/true, /*inColour=*/false);
  assert(messages.find_first_of(std::string_view("\0\a\b\r\x1B", 5)) == std::string::npos);
  if (!script) return;

  script->print(llvm::nulls());
  for (bool optimise : {false, true}) {
    ir::Module module = script->lower({.analyse = optimise});
    passes::runPipeline(module, {.optimise = optimise, .verifyEach = true});
  }
}

} // namespace motley::fuzz
