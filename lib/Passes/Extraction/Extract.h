// Copies code from one module to another, with just what it uses.
#pragma once

#include "motley/IR/Module.h"

#include <llvm/ADT/MapVector.h>

namespace motley::passes {

/// The cost follows what is copied, however large the source is.
class Extractor {
public:
  Extractor(const ir::Module& source, ir::Module& target) : source_(source), target_(target) {}

  /// Both give the copy's id. A function can be put in the place of one that the target has, and an
  /// imported one is just that. A global can be one that the target has.
  ir::FunctionId function(ir::FunctionId id, ir::FunctionId place = {});
  ir::GlobalId global(ir::GlobalId id, ir::GlobalId known = {});
  /// Makes a block that came from the source name the target's strings, globals and functions.
  void adapt(ir::Block& block);
  /// Copies the bodies of the functions that have been named, and of those that they name.
  void finish();

  /// Each of the source's globals that has been named, with its copy.
  const llvm::MapVector<ir::GlobalId, ir::GlobalId>& globals() const { return globals_; }

private:
  const ir::Module& source_;
  ir::Module& target_;
  llvm::MapVector<ir::GlobalId, ir::GlobalId> globals_;
  llvm::DenseMap<ir::FunctionId, ir::FunctionId> functions_;
  std::vector<ir::FunctionId> unfinished_;
};

} // namespace motley::passes
