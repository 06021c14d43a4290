// What every front end offers: a parser that gives a checked script, which prints or lowers itself.
#pragma once

#include "motley/IR/Legend.h"
#include "motley/Support/Diagnostics.h"
#include "motley/Support/Dump.h"

#include <memory>
#include <string_view>

namespace motley {

namespace index {
struct Index;
}

struct LowerOptions {
  /// Off at -O0: the plainest translation, which the clever one is tested against.
  bool analyse = true;
  /// False if the script is about to run with no flags: what only a flag needs can be left out.
  bool mayGetFlags = true;
  ir::Detail detail = ir::Detail::None;
};

/// A script that has no compile-time errors.
class Script {
public:
  virtual ~Script() = default;
  /// Its name, if the script is in a later dialect of its language.
  virtual std::string_view dialect() const { return {}; }
  virtual void print(Dump out) const = 0;
  virtual ir::Module lower(const LowerOptions& options) const = 0;
};

/// Reports every error and warning, and gives null if there was an error. The script refers to
/// `sources`, which must outlive it. If there is an index, it fills that in, errors or not.
using ParseScript = std::unique_ptr<Script>(const SourceFile& file, SourceManager& sources,
                                            DiagnosticEngine& diagnostics, index::Index* index);

namespace blandfruit {
ParseScript parseScript;
}
namespace colonc {
ParseScript parseScript;
}
namespace expressive {
ParseScript parseScript;
namespace epl {
ParseScript parseScript;
}
/// Reads a script as Expressive if it is valid so, and else as EPL.
ParseScript parseEitherDialect;
} // namespace expressive
namespace fluentc {
ParseScript parseScript;
}
namespace numskull {
ParseScript parseScript;
}

} // namespace motley
