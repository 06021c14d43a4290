// The pieces of the text form, from which both the listing and the graph are drawn.
// A reference to something that does not exist prints as `?`, so a broken module can be read too.
#pragma once

#include "motley/IR/Module.h"

#include <llvm/Support/raw_ostream.h>

namespace motley::ir {

template <typename IdType>
using Spellings = IdVector<IdType, std::string>;

/// The names that all functions of a module share.
struct ModuleNames {
  explicit ModuleNames(const Module& module);

  Spellings<GlobalId> globals;
  Spellings<FunctionId> functions;
  IdVector<FunctionId, Spellings<LocalId>> locals;
};

class FunctionPrinter {
public:
  FunctionPrinter(const Module& module, const ModuleNames& names, FunctionId function);

  std::string header() const;
  std::string local(LocalId id) const;
  std::string label(BlockId id) const;
  std::string instruction(const Block& block, const Instruction& instruction) const;

private:
  std::string value(ValueId id) const;
  std::string variable(Variable variable) const;
  std::string results(const Instruction& instruction) const;
  std::string attribute(const Instruction& instruction) const;
  std::string arguments(const Block& block, const Instruction& instruction) const;

  const Module& module_;
  const ModuleNames& names_;
  FunctionId id_;
  const Function& function_;
  Spellings<BlockId> blocks_;
  /// Values are numbered afresh, in the order of their definitions.
  IdVector<ValueId, ValueId> renumbered_;
};

} // namespace motley::ir
