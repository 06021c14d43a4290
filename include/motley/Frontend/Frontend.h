// What every front end offers: a parser that gives a checked script, which prints or lowers itself.
#pragma once

#include "motley/IR/Module.h"
#include "motley/Support/Diagnostics.h"
#include "motley/Support/Source.h"

#include <memory>

namespace llvm {
class raw_ostream;
}

namespace motley {

struct LowerOptions {
  /// Off at -O0: the plainest translation, which the clever one is tested against.
  bool analyse = true;
  /// False if the script is about to run with no flags: what only a flag needs can be left out.
  bool mayGetFlags = true;
};

/// A script that has no compile-time errors.
class Script {
public:
  virtual ~Script() = default;
  virtual void print(llvm::raw_ostream& out) const = 0;
  virtual ir::Module lower(const LowerOptions& options) const = 0;
};

/// Reports every error and warning, and gives null if there was an error. The script refers to
/// `sources`, which must outlive it.
using ParseScript = std::unique_ptr<Script>(const SourceFile& file, SourceManager& sources,
                                            DiagnosticEngine& diagnostics);

namespace blandfruit {
ParseScript parseScript;
}
namespace colonc {
ParseScript parseScript;
}
namespace expressive {
ParseScript parseScript;
}
namespace fluentc {
ParseScript parseScript;
}
namespace numskull {
ParseScript parseScript;
}

} // namespace motley
