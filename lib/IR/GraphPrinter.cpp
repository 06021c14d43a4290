// Prints the control-flow graphs of Motley IR in Graphviz's language.
#include "Printer.h"
#include "motley/IR/Printing.h"
#include "motley/Support/Format.h"

namespace motley::ir {
namespace {

/// Graphviz reads backslashes, quotes and HTML entities in a label. Controls are already spelt out.
std::string escapeLabel(std::string_view text) {
  std::string escaped;
  for (char character : text) {
    if (character == '"' || character == '\\') escaped += '\\';
    escaped += character;
    if (character == '&') escaped += "amp;";
  }
  return escaped;
}

std::string nodeName(FunctionId function, BlockId block) {
  return format("f{}b{}", function.index, block.index);
}

std::string edgeLabel(const Block& block, size_t position) {
  if (block.successors.size() == 1) return "";
  if (block.cases.empty()) return position == 0 ? "true" : "false";
  if (position == 0 || position > block.cases.size()) return "otherwise";
  return std::to_string(block.cases[position - 1]);
}

void printBlock(const FunctionPrinter& printer, FunctionId function, BlockId id, const Block& block,
                llvm::raw_ostream& out) {
  out << "    " << nodeName(function, id) << " [label=\"" << escapeLabel(printer.label(id))
      << "\\l";
  for (const Instruction& instruction : block.instructions)
    out << "  " << escapeLabel(printer.instruction(block, instruction)) << "\\l";
  out << (block.isRare() ? "\", style=dashed]\n" : "\"]\n");

  for (size_t position = 0; position < block.successors.size(); ++position) {
    out << "    " << nodeName(function, id) << " -> "
        << nodeName(function, block.successors[position]);
    if (std::string label = edgeLabel(block, position); !label.empty())
      out << " [label=\"" << label << "\"]";
    out << '\n';
  }
}

} // namespace

void printGraph(const Module& module, llvm::raw_ostream& out) {
  ModuleNames names(module);
  out << "digraph motley {\n  node [shape=box, fontname=monospace]\n";
  for (FunctionId id : module.functions.ids()) {
    const Function& function = module.functions[id];
    FunctionPrinter printer(module, names, id);
    out << "  subgraph cluster" << id.index << " {\n";
    out << "    label=\"" << escapeLabel(printer.header()) << "\"\n";
    for (BlockId block : function.blocks.ids())
      printBlock(printer, id, block, function.blocks[block], out);
    out << "  }\n";
  }
  out << "}\n";
}

} // namespace motley::ir
