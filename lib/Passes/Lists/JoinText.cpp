// Removes the temporary texts that a front end's piece-by-piece concatenations imply: a tree of
// them becomes one chain, a printed chain is written piece by piece, and a variable that is built
// up again and again keeps its buffer.
#include "Analysis/BlockValues.h"
#include "Analysis/Liveness.h"
#include "Analysis/Repetition.h"
#include "Editing/Rewrite.h"
#include "EmptyEarly.h"
#include "Passes.h"
#include "motley/Support/Budget.h"

#include <llvm/ADT/DenseSet.h>
#include <llvm/ADT/STLExtras.h>

namespace motley::passes {

using namespace ir;

namespace {

/// Longer chains stay in parts, each of which grows the one before in place.
constexpr Budget MaxPieces{16};
/// In one function. Each may have to be emptied on every edge.
constexpr Budget MaxReusedLocals{64};

/// Over the whole script. Locals of different functions that have the same id are taken for one,
/// which at worst reuses a buffer that was not worth keeping, or misses a prepend.
struct VariableUses {
  llvm::DenseSet<Variable> grown;
  /// Those whose buffer may move on to another owner, again and again.
  llvm::DenseSet<Variable> handedOver;
};

class Joiner {
public:
  Joiner(Module& module, FunctionId id) : module_(module), builder_(module, id) {}

  void flatten(BlockId block, llvm::DenseSet<Variable>& grown) {
    std::vector<Instruction> code = builder_.reopen(block);
    BlockValues values(code);
    for (Instruction& instruction : code) {
      if (instruction.opcode == Opcode::Concat) flattenChain(instruction, values);
      if (instruction.opcode == Opcode::Store && growsItsVariable(instruction, values))
        grown.insert(instruction.variable());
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

  void findHandOvers(BlockId block, llvm::DenseSet<Variable>& handedOver) {
    llvm::ArrayRef<Instruction> code = builder_.function().blocks[block].instructions;
    BlockValues values(code);
    auto comesBack = [&](const Instruction& user, Variable variable) {
      if (user.results.size() != 1 || values.usesOf(user.result()).size() != 1) return false;
      const Instruction& next = code[values.usesOf(user.result()).front()];
      return user.opcode != Opcode::Call && next.opcode == Opcode::Store &&
             next.variable() == variable;
    };
    for (const Instruction& user : code) {
      for (auto [index, operand] : llvm::enumerate(user.operands)) {
        if (!values.is(operand, Opcode::Load) || !consumes(module_, user, index)) continue;
        Variable variable = values.definitionOf(operand).variable();
        if (!comesBack(user, variable)) handedOver.insert(variable);
      }
    }
  }

  void reuseBuffers(llvm::ArrayRef<BlockId> repeated, const VariableUses& uses) {
    Function& function = builder_.function();
    Liveness liveness(function, [&](LocalId local) {
      return function.locals[local].type.isList() && uses.grown.contains(local);
    });
    for (BlockId block : repeated) {
      std::vector<Instruction> code = builder_.reopen(block);
      BlockValues values(code);
      // A slice may take the buffer over, unless the variable is read again to be cleared.
      llvm::DenseSet<Variable> sliced;
      for (Instruction& instruction : code) {
        builder_.setLoc(instruction.loc);
        if (instruction.attribute == Attribute(Runtime::list_slice) &&
            values.is(instruction.operands[0], Opcode::Load))
          sliced.insert(values.definitionOf(instruction.operands[0]).variable());
        if (instruction.opcode == Opcode::Store && uses.grown.contains(instruction.variable()))
          if (ValueId rebuilt = rebuildInPlace(instruction, values, uses, liveness,
                                               sliced.contains(instruction.variable())))
            instruction.operands[0] = rebuilt;
        builder_.keep(instruction);
      }
      removeDeadCode(function, function.blocks[block]);
    }
    emptyEarly(builder_, reused_, liveness);
  }

private:
  bool isEmpty(ValueId value, const BlockValues& values) {
    Type type = builder_.typeOf(value);
    return type.isList() && values.is(value, Opcode::Const) &&
           values.definitionOf(value).attribute == zeroOf(module_, type);
  }

  bool isShortLiteral(ValueId value, const BlockValues& values) const {
    constexpr size_t MaxLength = 8;
    if (!values.is(value, Opcode::Const)) return false;
    const auto* text = std::get_if<StringId>(&values.definitionOf(value).attribute);
    return text != nullptr && module_.string(*text).size() <= MaxLength;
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

  /// A global is not emptied early, so reading it here could keep an earlier use from moving it.
  ValueId clear(Variable variable, Type type, bool isHandedOver, const Liveness& liveness) {
    if (!variable.isLocal() && isHandedOver) return {};
    if (variable.isLocal() && !llvm::is_contained(reused_, variable.local())) {
      if (!liveness.isTracked(variable.local()) || reused_.size() == MaxReusedLocals) return {};
      reused_.push_back(variable.local());
    }
    return builder_.emit(Opcode::Clear, {}, builder_.load(variable), type)[0];
  }

  ValueId asList(ValueId piece, Type type, const BlockValues& values) {
    const Instruction& definition = values.definitionOf(piece);
    if (type == Chars && definition.attribute == Attribute(Runtime::io_format_character))
      return builder_.call(Runtime::list_of_character, definition.operands);
    bool isList = definition.opcode != Opcode::Format && builder_.typeOf(piece) == type;
    return isList ? piece : builder_.concat(type, piece);
  }

  /// The stored value made in the variable's own buffer, if that can be done.
  ValueId rebuildInPlace(const Instruction& store, const BlockValues& values,
                         const VariableUses& uses, const Liveness& liveness, bool isSliced) {
    ValueId value = store.operands[0];
    Type type = builder_.typeOf(value);
    bool isHandedOver = uses.handedOver.contains(store.variable());
    auto cleared = [&] { return clear(store.variable(), type, isHandedOver, liveness); };
    if (isEmpty(value, values)) return cleared();
    // Copying a short literal costs less than the new buffer that the next piece would need.
    if (!isHandedOver && isShortLiteral(value, values)) {
      ValueId empty = cleared();
      return empty ? builder_.concat(type, {empty, value}) : ValueId();
    }
    const Instruction* chain = values.soleUseOf(Opcode::Concat, value);
    if (!chain) return {};

    llvm::ArrayRef<ValueId> pieces = chain->operands;
    const ValueId* own = llvm::find_if(
        pieces, [&](ValueId piece) { return values.isLoadOf(piece, store.variable()); });
    Builder::Values rest;
    // Any other first piece may be about to be moved, and to grow in place.
    bool copiesFirst = values.is(pieces[0], Opcode::Const) || values.is(pieces[0], Opcode::Format);
    if (own == pieces.end()) {
      ValueId empty = copiesFirst && !isSliced ? cleared() : ValueId();
      if (!empty) return {};
      rest = {empty};
      rest.append(pieces.begin(), pieces.end());
      return builder_.concat(type, rest);
    }
    // A piece that could have been moved is copied just once, if it then stays in this variable.
    if (own == pieces.begin() || (!copiesFirst && isHandedOver)) return {};
    rest.assign(own, pieces.end());
    for (ValueId piece : llvm::reverse(llvm::make_range(pieces.begin(), own)))
      rest[0] = builder_.call(Runtime::list_prepend, {rest[0], asList(piece, type, values)});
    return rest.size() == 1 ? rest[0] : builder_.concat(type, rest);
  }

  Module& module_;
  Builder builder_;
  std::vector<LocalId> reused_;
};

} // namespace

void joinText(Module& module) {
  VariableUses uses;
  for (FunctionId id : module.functions.ids()) {
    if (!usesCountedTypes(module.functions[id])) continue;
    Joiner joiner(module, id);
    for (BlockId block : module.functions[id].blocks.ids()) joiner.flatten(block, uses.grown);
  }
  if (uses.grown.empty()) return;

  IdVector<FunctionId, int> repetition = repetitionOf(module);
  IdVector<FunctionId, std::vector<BlockId>> repeated(module.functions.size());
  for (FunctionId id : module.functions.ids()) {
    if (!usesCountedTypes(module.functions[id])) continue;
    IdVector<BlockId, int> depths = loopDepths(module.functions[id]);
    for (BlockId block : depths.ids())
      if (repetition[id] + depths[block] > 0) repeated[id].push_back(block);
    Joiner joiner(module, id);
    for (BlockId block : repeated[id]) joiner.findHandOvers(block, uses.handedOver);
  }
  for (FunctionId id : module.functions.ids())
    if (!repeated[id].empty()) Joiner(module, id).reuseBuffers(repeated[id], uses);
}

} // namespace motley::passes
