// The IR's parser and verifier take any bytes, and a valid module survives being printed and read.
#include "Fuzzer.h"
#include "motley/IR/Printing.h"
#include "motley/IR/Verifier.h"
#include "motley/Support/Diagnostics.h"
#include "motley/Support/Rendering.h"

#include <llvm/Support/raw_ostream.h>

#include <cassert>

namespace motley::fuzz {
namespace {

/// The module as it prints, or nothing if the text is not a valid one.
std::optional<std::string> reprint(std::string_view text) {
  SourceManager sources;
  DiagnosticEngine diagnostics;
  const SourceFile* file = sources.add("module", text, diagnostics);
  std::optional<ir::Module> module = file ? ir::parse(*file, diagnostics) : std::nullopt;
  assert(module.has_value() != diagnostics.hasErrors());
  render(diagnostics, sources, /*withWarnings=*/true, /*inColour=*/false);
  if (!module || ir::verify(*module)) return std::nullopt;

  ir::printGraph(*module, llvm::nulls());
  std::string printed;
  llvm::raw_string_ostream out(printed);
  ir::print(*module, out);
  return printed;
}

} // namespace

void tryInput(std::string_view bytes) {
  if (std::optional<std::string> printed = reprint(bytes)) assert(reprint(*printed) == printed);
}

} // namespace motley::fuzz
