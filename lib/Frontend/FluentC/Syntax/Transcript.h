// What the parser notes for editors. Unlike the tree, it keeps the names in faulty statements.
#pragma once

#include "Tree.h"

namespace motley::fluentc {

struct Mention {
  enum class Role : uint8_t { Read, Write, Call };

  Role role;
  SourceRange range;
  NameId name;
  /// Whose variable it may be: the function that it stands in, or for a label the one called.
  FunctionId scope;
};

struct Transcript {
  struct Run {
    SourceRange name;
    const SourceFile* file;
  };

  std::vector<const SourceFile*> files;
  /// Both passes may note a name, and a file is read once for each function that runs it.
  std::vector<Mention> mentions;
  std::vector<Run> runs;
  /// Of one that is unfinished, the place where something else begins.
  llvm::DenseMap<FunctionId, SourceLoc> functionEnds;
};

} // namespace motley::fluentc
