// Kinds of memory that never overlap. Told so, LLVM keeps a global in a register across a print,
// and a row and its length in registers across a store to one of its elements.
#pragma once

#include <llvm/IR/Instruction.h>

#include <array>

namespace motley::backend {

enum class Memory : uint8_t { Variables, Counts, Lengths, PlainElements, ListElements };

/// The kind of the field that lies so far into an rt::Buffer.
Memory memoryOfField(size_t offset);

class MemoryKinds {
public:
  /// One that tells LLVM nothing.
  MemoryKinds() = default;
  /// Any two that are made for one context agree.
  explicit MemoryKinds(llvm::LLVMContext& context);

  /// Marks a load, a store or a call as touching only this kind of memory.
  void confine(llvm::Instruction* access, Memory memory) const;
  /// Marks it as touching any kind but this.
  void exclude(llvm::Instruction* access, Memory memory) const;
  /// Confines an instruction of the runtime, if Clang says that it names a field of a buffer.
  void confineField(llvm::Instruction* access) const;

private:
  static constexpr std::array Names{"variables", "counts", "lengths", "plain elements",
                                    "list elements"};
  std::array<llvm::MDNode*, Names.size()> ownScope_{};
  std::array<llvm::MDNode*, Names.size()> otherScopes_{};
};

} // namespace motley::backend
