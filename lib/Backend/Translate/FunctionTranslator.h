// Motley IR to LLVM IR, for one function.
#pragma once

#include "ModuleTranslator.h"

#include <llvm/IR/IRBuilder.h>

namespace motley::backend {

class FunctionTranslator {
public:
  FunctionTranslator(ModuleTranslator& module, ir::FunctionId id);
  void run();

private:
  using Instruction = ir::Instruction;

  // Variables, calls and control flow: FunctionTranslator.cpp
  void allocateLocals();
  void findRepeatedBlocks();
  void translateBlock(ir::BlockId id);
  Parts translate(const Instruction& instruction);
  void terminate(const ir::Block& block);
  llvm::Value* addressOf(ir::Variable variable);
  Parts load(ir::Variable variable);
  void store(ir::Variable variable, const Parts& value);
  llvm::Value* wordOf(llvm::Value* array, size_t position);
  llvm::Value* storeInArray(const Parts& arguments);
  Parts call(const Instruction& instruction);
  /// `list` is the type of the first list operand, for functions that take a Layout.
  Parts callRuntime(ir::Runtime callee, llvm::ArrayRef<llvm::Value*> operands,
                    ir::Type list = ir::Text);
  Parts unpack(llvm::Value* result);
  void check(const Instruction& instruction);
  /// Goes on in a new block if `condition` holds. Leaves the builder in a cold one for otherwise,
  /// and gives the first.
  llvm::BasicBlock* unless(llvm::Value* condition);
  llvm::Value* here();

  // Numbers: Numbers.cpp
  Parts arithmetic(const Instruction& instruction);
  Parts exactArithmetic(const Instruction& instruction);
  llvm::Value* compare(const Instruction& instruction);
  llvm::Value* compareDecimals(ir::Predicate predicate, const Parts& left, const Parts& right);
  Parts select(const Instruction& instruction);
  llvm::Value* convert(const Instruction& instruction);
  Parts widen(const Instruction& instruction);
  Parts narrow(const Instruction& instruction);

  // Lists and text: Lists.cpp
  llvm::Value* headerField(llvm::Value* list, size_t offset);
  llvm::Value* length(llvm::Value* list);
  llvm::Value* elementAddress(llvm::Value* list, ir::Type type, llvm::Value* position);
  llvm::Value* checkedAddress(llvm::Value* list, ir::Type type, llvm::Value* position,
                              ir::StringId message);
  llvm::Value* loadElement(llvm::Value* address, ir::Type element);
  void storeElement(llvm::Value* address, llvm::Value* value);
  llvm::Value* unshare(llvm::Value* list, ir::Type type, llvm::Value* home = nullptr);
  llvm::Value* get(const Instruction& instruction);
  llvm::Value* set(const Instruction& instruction);
  llvm::Value* push(const Instruction& instruction);
  llvm::Value* concat(const Instruction& instruction);
  void write(ir::ValueId text);
  llvm::Value* formattedBy(ir::Runtime formatter, ir::ValueId text);
  llvm::Value* piece(ir::ValueId value);

  ir::Type typeOf(ir::ValueId value) const { return source_.valueTypes[value]; }
  llvm::Value* scalar(ir::ValueId value) const { return values_[value].front(); }
  Parts partsOf(llvm::ArrayRef<ir::ValueId> values) const;

  ModuleTranslator& module_;
  ir::FunctionId id_;
  const ir::Function& source_;
  llvm::Function& target_;
  llvm::IRBuilder<> builder_;

  IdVector<ir::BlockId, llvm::BasicBlock*> blocks_;
  IdVector<ir::BlockId, bool> isRepeated_;
  IdVector<ir::LocalId, llvm::Value*> locals_;
  IdVector<ir::ValueId, Parts> values_;
  /// A Format runs only where its text is used, so that one scratch buffer serves them all.
  llvm::DenseMap<ir::ValueId, const Instruction*> formats_;
  llvm::Value* scratch_ = nullptr;
  llvm::AllocaInst* argumentArray_ = nullptr;
  llvm::Value* frame_ = nullptr;
  llvm::Value* outerFrame_ = nullptr;
  llvm::Value* callerLocation_ = nullptr;
  SourceLoc loc_;
  /// In a hot block speed matters, so common cases are inline. Elsewhere compile time does.
  bool isHotBlock_ = false;
};

} // namespace motley::backend
