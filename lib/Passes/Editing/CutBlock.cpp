// Cutting a block in several, although a value may be used only in its own block.
#include "Rewrite.h"

namespace motley::passes {

using namespace ir;

namespace {

class Cutter {
public:
  Cutter(Module& module, FunctionId function, BlockId block)
      : builder_(module, function), code_(builder_.reopen(block)) {}

  llvm::SmallVector<BlockId> run(llvm::ArrayRef<size_t> positions) {
    Block& original = builder_.function().blocks[builder_.block()];
    Block shape{original.name,
                original.frequency,
                {},
                std::move(original.successors),
                std::exchange(original.cases, {})};
    llvm::SmallVector<BlockId> added;
    for (size_t position = 0; position < code_.size(); ++position) {
      if (!positions.empty() && positions.front() == position) {
        positions = positions.drop_front();
        added.push_back(builder_.function().blocks.add({shape.name, shape.frequency}));
        builder_.setLoc(code_[position].loc);
        builder_.continueAt(added.back());
      }
      place(position);
    }
    Block& last = builder_.function().blocks[builder_.block()];
    last.successors = std::move(shape.successors);
    last.cases = std::move(shape.cases);
    return added;
  }

private:
  struct Definition {
    size_t position;
    BlockId block;
    LocalId carrier;
    ValueId copy; ///< The latest value made for a use in another block, which is `copyBlock`.
    BlockId copyBlock;
  };

  void place(size_t position) {
    Instruction instruction = code_[position];
    builder_.setLoc(instruction.loc);
    for (ValueId& operand : instruction.operands) operand = bringHere(operand);
    for (ValueId result : instruction.results) definitions_[result] = {position, builder_.block()};
    if (instruction.opcode == Opcode::Store || instruction.opcode == Opcode::Take)
      lastWrite_[instruction.variable()] = position;
    if (instruction.opcode == Opcode::Call) lastCall_ = position;
    builder_.keep(std::move(instruction));
  }

  ValueId bringHere(ValueId value) {
    Definition& known = definitions_.find(value)->second;
    if (known.block == builder_.block()) return value;
    if (known.copyBlock != builder_.block()) {
      known.copy = remake(value, known);
      known.copyBlock = builder_.block();
    }
    return known.copy;
  }

  // Loading a list again, rather than carrying it, leaves it with one owner.
  ValueId remake(ValueId value, Definition& known) {
    const Instruction& definition = code_[known.position];
    Type type = builder_.typeOf(value);
    if (definition.opcode == Opcode::Const) return builder_.constant(type, definition.attribute);
    if (definition.opcode == Opcode::Format)
      return builder_.emit(Opcode::Format, definition.attribute, bringHere(definition.operands[0]),
                           type)[0];
    if (definition.opcode == Opcode::Load &&
        isUnchangedSince(definition.variable(), known.position))
      return builder_.load(definition.variable());
    if (!known.carrier) {
      known.carrier = builder_.addLocal("carried", type);
      std::vector<Instruction>& code = builder_.function().blocks[known.block].instructions;
      code.insert(code.end() - 1,
                  {Opcode::Store, code.back().loc, Variable(known.carrier), {value}});
    }
    return builder_.load(known.carrier);
  }

  bool isUnchangedSince(Variable variable, size_t position) const {
    return lastWrite_.lookup(variable) <= position && (variable.isLocal() || lastCall_ <= position);
  }

  Builder builder_;
  std::vector<Instruction> code_;
  llvm::DenseMap<ValueId, Definition> definitions_;
  llvm::DenseMap<Variable, size_t> lastWrite_;
  size_t lastCall_ = 0;
};

} // namespace

llvm::SmallVector<BlockId> cutBlock(Module& module, FunctionId function, BlockId block,
                                    llvm::ArrayRef<size_t> positions) {
  if (positions.empty()) return {};
  llvm::SmallVector<BlockId> added = Cutter(module, function, block).run(positions);
  Function& cut = module.functions[function];
  removeDeadCode(cut, cut.blocks[block]);
  for (BlockId id : added) removeDeadCode(cut, cut.blocks[id]);
  return added;
}

} // namespace motley::passes
