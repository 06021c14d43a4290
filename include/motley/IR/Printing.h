// Motley IR as text, which prints and parses back, and as a graph.
#pragma once

#include "motley/IR/Module.h"
#include "motley/Support/Dump.h"

#include <optional>

namespace motley::ir {

/// With `sources`, comments show the line of the script that each instruction came from.
void print(const Module& module, Dump dump, const SourceManager* sources = nullptr);

/// The control-flow graphs, in Graphviz's language.
void printGraph(const Module& module, llvm::raw_ostream& out);

/// Reads what print writes. Instructions are located in `file` itself. The result is unverified.
std::optional<Module> parse(const SourceFile& file, DiagnosticEngine& diagnostics);

} // namespace motley::ir
