// Motley IR to LLVM IR: what all the functions of a module share.
#pragma once

#include "DebugInfo.h"
#include "MemoryKinds.h"
#include "motley/Backend/Compilation.h"
#include "runtime/Interface.h"

#include <llvm/ADT/DenseMap.h>
#include <llvm/IR/Module.h>

#include <map>
#include <memory>
#include <optional>
#include <vector>

namespace motley::backend {

/// One Motley value. A decimal or a bigint is two LLVM values side by side, since LLVM handles
/// scalars far better than aggregates.
using Parts = llvm::SmallVector<llvm::Value*, 2>;

/// Where the locals that a function shares with its pieces live.
struct FrameLayout {
  llvm::DenseMap<ir::LocalId, uint64_t> offsets;
  uint64_t size = 0;
};

class ModuleTranslator {
public:
  ModuleTranslator(const ir::Module& source, const SourceManager& sources, const Options& options,
                   llvm::Module& target);

  /// Gives the calls to the runtime that deserve its inline fast paths.
  std::vector<llvm::CallInst*> run();

  const ir::Module& source() const { return source_; }
  llvm::LLVMContext& context() const { return target_.getContext(); }
  DebugInfo* debugInfo() const { return debugInfo_.get(); }

  llvm::SmallVector<llvm::Type*, 2> partTypes(ir::Type type) const;
  llvm::Type* storageType(ir::Type type) const;
  rt::Layout layoutOf(ir::Type list) const;

  Parts constant(ir::Type type, const ir::Attribute& value);
  llvm::Constant* literal(ir::Type type, ir::StringId text);
  llvm::Constant* emptyList();

  llvm::GlobalVariable* global(ir::GlobalId id) const { return globals_[id]; }
  llvm::Function* function(ir::FunctionId id) const { return functions_[id]; }
  /// Whether its arguments come in an array, with a word for each part, because they are many.
  bool takesArray(ir::FunctionId id) const;
  llvm::FunctionType* signature(ir::FunctionId id) const;
  /// A helper has no place in the script, so its callers tell it theirs.
  bool takesLocation(ir::FunctionId id) const;
  const FrameLayout& frame(ir::FunctionId id) const { return frames_[id]; }
  llvm::Function* runtimeFunction(ir::Runtime id);

  const MemoryKinds& memory() const { return memory_; }
  void noteRuntimeCall(llvm::CallInst* call, bool deservesFastPath);
  /// The number that the runtime turns back into a line and a column.
  llvm::Constant* location(SourceLoc loc);

private:
  llvm::Type* resultType(llvm::ArrayRef<ir::Type> results) const;
  llvm::GlobalVariable* addConstant(llvm::Constant* value, const llvm::Twine& name);
  llvm::Constant* makeLiteral(llvm::Constant* elements, size_t length, rt::Layout layout);
  void declareGlobal(ir::GlobalId id);
  void declareFunction(ir::FunctionId id);
  void layOutFrames();
  void defineProgram();

  const ir::Module& source_;
  const SourceManager& sources_;
  const Options& options_;
  llvm::Module& target_;
  std::unique_ptr<DebugInfo> debugInfo_;

  IdVector<ir::GlobalId, llvm::GlobalVariable*> globals_;
  IdVector<ir::FunctionId, llvm::Function*> functions_;
  IdVector<ir::FunctionId, FrameLayout> frames_;
  llvm::DenseMap<ir::Runtime, llvm::Function*> runtimeFunctions_;
  llvm::DenseMap<std::pair<ir::StringId, ir::Scalar>, llvm::Constant*> literals_;
  llvm::Constant* emptyList_ = nullptr;
  MemoryKinds memory_;
  std::map<uint32_t, const SourceFile*> mentionedFiles_;
  std::vector<llvm::CallInst*> fastPathCalls_;
};

} // namespace motley::backend
