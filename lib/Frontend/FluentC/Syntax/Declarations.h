// The first pass. Where a name ends depends on which names exist, so all of them, and all the files
// that the script runs, are found before any expression is parsed.
#pragma once

#include "Comments.h"
#include "Transcript.h"
#include "motley/Support/Diagnostics.h"

#include <deque>

namespace motley::fluentc {

/// A file's code, and what the first pass found at which token.
struct ScriptFile {
  struct Header {
    FunctionId function;  ///< None if the header is faulty.
    size_t bodyStart = 0; ///< The token after its colon.
    size_t end = 0;       ///< The token after the function, once the parser has read it.
  };

  const SourceFile* source;
  std::vector<Token> tokens;
  std::vector<Comment> comments;
  llvm::DenseMap<size_t, Header> headers{0};
  /// Null where the file cannot be run, which has been reported.
  llvm::DenseMap<size_t, ScriptFile*> runs{0};
  bool isComplete = true; ///< False if a string that is never closed cut it short.
  bool runsUnreadFile = false;
  bool isBeingSearched = false;
};

/// Adds every function and variable to the tree. The first file is the script itself.
std::deque<ScriptFile> findDeclarations(const SourceFile& script, Tree& tree,
                                        SourceManager& sources, DiagnosticEngine& diagnostics,
                                        Transcript* transcript = nullptr);

} // namespace motley::fluentc
