// DWARF, so that a debugger shows the script's own lines, functions and variables.
#pragma once

#include "motley/IR/Module.h"

#include <llvm/ADT/DenseMap.h>
#include <llvm/IR/DebugLoc.h>

#include <map>
#include <memory>

namespace llvm {
class BasicBlock;
class DIBuilder;
class DICompileUnit;
class DIFile;
class DIType;
class Function;
class GlobalVariable;
class Module;
class Value;
} // namespace llvm

namespace motley::backend {

class DebugInfo {
public:
  DebugInfo(llvm::Module& target, const SourceManager& sources, bool isOptimised);
  ~DebugInfo();

  void describeGlobal(const ir::Global& global, llvm::GlobalVariable& storage);
  /// A function with no place in the script is left out, so that a debugger steps over it.
  void describeFunction(const ir::Function& function, llvm::Function& code);
  void describeLocal(const ir::Function& function, ir::LocalId id, llvm::Value* address,
                     llvm::BasicBlock& entry);
  llvm::DebugLoc locate(SourceLoc loc, const llvm::Function& code);
  void finish();

private:
  llvm::DIFile* describeFile(const SourceFile& file);
  llvm::DIType* describeType(ir::Type type);
  llvm::DIType* describeRecord(ir::Type type, llvm::ArrayRef<llvm::StringRef> words,
                               llvm::DIType* element = nullptr);

  const SourceManager& sources_;
  bool isOptimised_;
  unsigned pointerBits_;
  std::unique_ptr<llvm::DIBuilder> builder_;
  llvm::DICompileUnit* unit_;
  llvm::DenseMap<const SourceFile*, llvm::DIFile*> files_;
  std::map<ir::Type, llvm::DIType*> types_;
};

} // namespace motley::backend
