// Removes the temporary texts that a front end's piece-by-piece concatenations imply: a tree of
// them becomes one chain, a printed chain is written piece by piece, and a variable that is built
// up again and again keeps its buffer.
#include "BlockValues.h"
#include "Ownership/Ownership.h"
#include "Passes.h"
#include "Repetition.h"
#include "Rewrite.h"

#include <llvm/ADT/DenseSet.h>
#include <llvm/ADT/STLExtras.h>

namespace motley::passes {

using namespace ir;

namespace {

/// Longer chains stay in parts, each of which grows the one before in place.
constexpr size_t MaxPieces = 16;

class Joiner {
public:
  Joiner(Module& module, FunctionId id) : module_(module), builder_(module, id) {}

  void flatten(BlockId block, llvm::DenseSet<uint64_t>& grown) {
    std::vector<Instruction> code = builder_.reopen(block);
    BlockValues values(code);
    for (Instruction& instruction : code) {
      if (instruction.opcode == Opcode::Concat) flattenChain(instruction, values);
      if (instruction.opcode == Opcode::Store && growsItsVariable(instruction, values))
        grown.insert(keyOf(instruction.variable()));
      const Instruction* chain = instruction.opcode == Opcode::Write
                                     ? values.soleUseOf(Opcode::Concat, instruction.operands[0])
                                     : nullptr;
      builder_.setLoc(instruction.loc);
      if (chain)
        for (ValueId piece : chain->operands) builder_.write(piece);
      else
        builder_.keep(instruction);
    }
    removeDeadCode(builder_.function(), builder_.function().blocks[block]);
  }

  void reuseBuffers(BlockId block, const llvm::DenseSet<uint64_t>& grown) {
    std::vector<Instruction> code = builder_.reopen(block);
    BlockValues values(code);
    for (Instruction& instruction : code) {
      builder_.setLoc(instruction.loc);
      if (instruction.opcode == Opcode::Store && grown.contains(keyOf(instruction.variable())))
        if (ValueId rebuilt = rebuildInPlace(instruction, values))
          instruction.operands[0] = rebuilt;
      builder_.keep(instruction);
    }
    removeDeadCode(builder_.function(), builder_.function().blocks[block]);
  }

private:
  bool isEmpty(ValueId value, const BlockValues& values) {
    Type type = builder_.typeOf(value);
    return type.isList() && values.is(value, Opcode::Const) &&
           values.definitionOf(value).attribute == zeroOf(module_, type);
  }

  void flattenChain(Instruction& chain, const BlockValues& values) {
    Builder::Values pieces;
    for (ValueId operand : chain.operands) {
      const Instruction* inner = values.soleUseOf(Opcode::Concat, operand);
      if (inner && pieces.size() + inner->operands.size() <= MaxPieces)
        pieces.append(inner->operands);
      else if (!isEmpty(operand, values))
        pieces.push_back(operand);
    }
    if (!pieces.empty()) chain.operands = std::move(pieces);
  }

  bool growsItsVariable(const Instruction& store, const BlockValues& values) const {
    const Instruction& grown = values.definitionOf(store.operands[0]);
    if (grown.opcode == Opcode::CallRuntime)
      return !grown.operands.empty() && consumes(module_, grown, 0) &&
             values.isLoadOf(grown.operands[0], store.variable());
    return (grown.opcode == Opcode::Concat || grown.opcode == Opcode::Push) &&
           llvm::any_of(grown.operands,
                        [&](ValueId piece) { return values.isLoadOf(piece, store.variable()); });
  }

  /// The stored value made in the variable's own buffer, if that can be done.
  ValueId rebuildInPlace(const Instruction& store, const BlockValues& values) {
    ValueId value = store.operands[0];
    Type type = builder_.typeOf(value);
    auto cleared = [&] {
      return builder_.emit(Opcode::Clear, {}, builder_.load(store.variable()), type)[0];
    };
    if (isEmpty(value, values)) return cleared();
    const Instruction* chain = values.soleUseOf(Opcode::Concat, value);
    if (!chain) return {};

    llvm::ArrayRef<ValueId> pieces = chain->operands;
    const ValueId* own = llvm::find_if(
        pieces, [&](ValueId piece) { return values.isLoadOf(piece, store.variable()); });
    Builder::Values rest;
    if (own == pieces.end()) {
      // Any other first piece may be about to be moved, which is better still.
      if (!values.is(pieces[0], Opcode::Const) && !values.is(pieces[0], Opcode::Format)) return {};
      rest = {cleared()};
      rest.append(pieces.begin(), pieces.end());
      return builder_.concat(type, rest);
    }
    if (own == pieces.begin()) return {};
    rest.assign(own, pieces.end());
    for (ValueId piece : llvm::reverse(llvm::make_range(pieces.begin(), own))) {
      if (values.is(piece, Opcode::Format) || builder_.typeOf(piece) != type)
        piece = builder_.concat(type, piece);
      rest[0] = builder_.call(Runtime::list_prepend, {rest[0], piece});
    }
    return rest.size() == 1 ? rest[0] : builder_.concat(type, rest);
  }

  Module& module_;
  Builder builder_;
};

} // namespace

void joinText(Module& module) {
  // The same key names different locals in different functions, which at worst reuses a buffer
  // that was not worth keeping.
  llvm::DenseSet<uint64_t> grown;
  for (FunctionId id : module.functions.ids()) {
    if (!usesCountedTypes(module.functions[id])) continue;
    Joiner joiner(module, id);
    for (BlockId block : module.functions[id].blocks.ids()) joiner.flatten(block, grown);
  }
  if (grown.empty()) return;

  IdVector<FunctionId, int> repetition = repetitionOf(module);
  for (FunctionId id : module.functions.ids()) {
    IdVector<BlockId, int> depths = loopDepths(module.functions[id]);
    Joiner joiner(module, id);
    for (BlockId block : depths.ids())
      if (repetition[id] + depths[block] > 0) joiner.reuseBuffers(block, grown);
  }
}

} // namespace motley::passes
