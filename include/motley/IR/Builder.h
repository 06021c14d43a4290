// Writes the code of one function, and keeps the IR's rules so that its users need not.
#pragma once

#include "motley/IR/Module.h"

#include <llvm/ADT/ArrayRef.h>
#include <llvm/ADT/STLFunctionalExtras.h>

namespace motley::ir {

/// Adds a function with an empty entry block. Its parameters are its first locals.
FunctionId addFunction(Module& module, std::string name, SourceLoc loc,
                       llvm::ArrayRef<Local> parameters = {}, llvm::ArrayRef<Type> results = {});

/// A value may be used in any block that its definition dominates: the builder carries it there
/// in a variable. Code added after a terminator goes into a new block that nothing reaches.
/// Several builders may be at work on different functions of a module.
class Builder {
public:
  using Values = llvm::SmallVector<ValueId, 2>;
  struct Case {
    int64_t value;
    BlockId target;
  };

  /// Starts at the end of the entry block.
  Builder(Module& module, FunctionId function);

  Module& module() const { return module_; }
  Function& function() const { return module_.functions[function_]; }
  FunctionId functionId() const { return function_; }
  Type typeOf(ValueId value) const { return function().valueTypes[value]; }

  /// The location of every instruction from here on.
  void setLoc(SourceLoc loc) { loc_ = loc; }
  SourceLoc loc() const { return loc_; }

  // Blocks

  /// A block made while the current one is rare is still ordinary unless it says otherwise.
  BlockId addBlock(std::string_view name = {}, Frequency frequency = Frequency::Ordinary);
  void moveTo(BlockId block) { block_ = block; }
  BlockId block() const { return block_; }
  bool isTerminated() const;
  /// Jumps to `block`, unless the current one has ended, and moves there.
  void continueAt(BlockId block);
  /// Goes on in a new block of that name if the condition holds.
  void continueIf(ValueId condition, std::string_view name, BlockId otherwise);

  // Variables

  LocalId addLocal(std::string name, Type type, SourceLoc declaredAt = {});
  ValueId load(Variable variable);
  void store(Variable variable, ValueId value);

  // Constants

  ValueId constant(Type type, Attribute value);
  ValueId zero(Type type) { return constant(type, zeroOf(module_, type)); }
  ValueId boolean(bool value) { return constant(Bool, int64_t{value ? 1 : 0}); }
  ValueId i32(int32_t value) { return constant(I32, int64_t{value}); }
  ValueId i64(int64_t value) { return constant(I64, value); }
  ValueId f32(float value) { return constant(F32, double{value}); }
  ValueId f64(double value) { return constant(F64, value); }
  ValueId text(std::string_view bytes) { return constant(Text, module_.intern(bytes)); }
  ValueId chars(std::string_view utf8) { return constant(Chars, module_.intern(utf8)); }

  // Numbers and logic

  /// Add, Sub, Mul, Div, And or Or.
  ValueId binary(Opcode opcode, ValueId left, ValueId right);
  /// AddExact, SubExact or MulExact: the result, and whether it is exact.
  std::pair<ValueId, ValueId> exact(Opcode opcode, ValueId left, ValueId right);
  ValueId logicalNot(ValueId operand);
  ValueId compare(Predicate predicate, ValueId left, ValueId right);
  ValueId select(ValueId condition, ValueId ifTrue, ValueId ifFalse);
  ValueId convert(ValueId operand, Type type);
  ValueId widen(ValueId operand, Type type, Scale scale = {});
  /// The i64, and whether it is exact.
  std::pair<ValueId, ValueId> narrow(ValueId operand, Scale scale = {});

  // Lists and text

  ValueId length(ValueId list);
  ValueId get(ValueId list, ValueId position, std::string_view message);
  ValueId set(ValueId list, llvm::ArrayRef<ValueId> path, ValueId value, std::string_view message);
  ValueId push(ValueId list, ValueId element);
  ValueId concat(Type type, llvm::ArrayRef<ValueId> pieces);
  /// What a formatter makes of a value, as ordinary text (or list<i32>) that can go anywhere.
  ValueId format(Runtime formatter, ValueId value, Type type = Text);
  void write(ValueId text);

  // Calls and checks

  Values call(FunctionId callee, llvm::ArrayRef<ValueId> arguments = {});
  /// Gives the first result, if there is one.
  ValueId call(Runtime callee, llvm::ArrayRef<ValueId> arguments = {});
  Values callForAll(Runtime callee, llvm::ArrayRef<ValueId> arguments);
  void check(ValueId condition, std::string_view message);

  // Terminators

  void jump(BlockId target);
  void branch(ValueId condition, BlockId ifTrue, BlockId ifFalse);
  void switchOn(ValueId value, BlockId otherwise, llvm::ArrayRef<Case> cases);
  void ret(llvm::ArrayRef<ValueId> results = {});
  void fail(ValueId text);
  void fail(std::string_view message) { fail(text(message)); }

  // Structured control flow. A body may end its block itself.

  using Body = llvm::function_ref<void()>;
  void ifThen(ValueId condition, Body then, Frequency frequency = Frequency::Ordinary);
  void ifElse(ValueId condition, Body then, Body otherwise);
  void whileLoop(llvm::function_ref<ValueId()> condition, Body body);

  /// Any instruction. Prefer the methods above, which work out the types.
  Values emit(Opcode opcode, Attribute attribute, llvm::ArrayRef<ValueId> operands,
              llvm::ArrayRef<Type> resultTypes);

  // For passes, which rewrite a block by emptying it and putting back what they keep.

  /// Moves to `block`, and takes its instructions out. Its successors stay.
  std::vector<Instruction> reopen(BlockId block);
  /// Adds an instruction exactly as it is, and takes on its location.
  void keep(Instruction instruction);
  /// Takes the current block's terminator out, and takes on its location.
  Instruction dropTerminator();

private:
  /// Where a value that this builder made is defined, and the variable that carries it, if any.
  struct Origin {
    BlockId block;
    uint32_t position = 0;
    LocalId carrier;
  };

  ValueId emitOne(Opcode opcode, Attribute attribute, llvm::ArrayRef<ValueId> operands, Type type);
  void terminate(Opcode opcode, llvm::ArrayRef<ValueId> operands, llvm::ArrayRef<BlockId> targets);
  ValueId bringHere(ValueId value);

  Module& module_;
  FunctionId function_;
  BlockId block_ = Function::Entry;
  SourceLoc loc_;
  size_t firstValue_;
  std::vector<Origin> origins_;
};

} // namespace motley::ir
