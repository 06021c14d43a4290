#include "motley/Editor/Listing.h"

#include "motley/IR/Printing.h"
#include "motley/Passes/Pipeline.h"

#include <llvm/ADT/DenseMap.h>

namespace motley::editor {
namespace {

void print(const Analysis& analysis, Stage stage, Dump dump) {
  if (stage == Stage::Ast) return analysis.script()->print(dump);
  ir::Module module = analysis.script()->lower({});
  if (stage == Stage::IrOpt) passes::runPipeline(module, {});
  ir::print(module, dump, &analysis.sources());
}

} // namespace

std::optional<std::vector<ListedLine>> listingOf(const Analysis& analysis, Stage stage) {
  if (analysis.script() == nullptr) return std::nullopt;
  std::string text;
  llvm::raw_string_ostream out(text);
  llvm::DenseMap<size_t, SourceLoc> locsByStart;
  print(analysis, stage, {out, [&](SourceLoc loc) { locsByStart[text.size()] = loc; }});

  std::vector<ListedLine> lines;
  for (size_t start = 0; start < text.size(); start += lines.back().text.size() + 1)
    lines.push_back(
        {text.substr(start, text.find('\n', start) - start), locsByStart.lookup(start)});
  return lines;
}

} // namespace motley::editor
