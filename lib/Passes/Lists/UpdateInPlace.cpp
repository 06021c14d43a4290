// Arranges a block so that a list has one owner when it is changed. Otherwise a statement that
// looks like a step of constant time would copy the whole list, because something still holds it:
// a later operand of the same statement, or the list that it is an element of.
#include "Analysis/BlockValues.h"
#include "Analysis/Liveness.h"
#include "Editing/Rewrite.h"
#include "Passes.h"

#include <llvm/ADT/STLExtras.h>

#include <map>

namespace motley::passes {

using namespace ir;

namespace {

/// Two positions that take more steps than this to work out are taken to differ.
constexpr int MaxComparedDepth = 4;

bool grows(const Instruction& instruction) {
  return instruction.opcode == Opcode::Push || instruction.opcode == Opcode::Concat;
}

/// In `push(push(L, a), length(L))` the inner step waits for the outer one, after the last read.
void growLast(Builder& builder, BlockId block) {
  std::vector<Instruction> code = builder.reopen(block);
  BlockValues values(code);
  auto waits = [&](const Instruction& step) {
    if (!grows(step) || values.usesOf(step.result()).size() != 1) return false;
    const Instruction& user = code[values.usesOf(step.result()).front()];
    return grows(user) && user.operands[0] == step.result();
  };
  for (const Instruction& instruction : code) {
    if (waits(instruction)) continue;
    llvm::SmallVector<const Instruction*> steps{&instruction};
    while (grows(*steps.back()) && waits(values.definitionOf(steps.back()->operands[0])))
      steps.push_back(&values.definitionOf(steps.back()->operands[0]));
    for (const Instruction* step : llvm::reverse(steps)) builder.keep(*step);
  }
}

/// In `M[i] = push(M[i], a)` the row is first replaced by an empty one, so that M lets go of it.
class RowMover {
public:
  RowMover(Builder& builder, BlockId block, const Liveness& liveness)
      : builder_(builder), liveness_(liveness), code_(builder.reopen(block)), values_(code_) {}

  void run() {
    for (auto [position, instruction] : llvm::enumerate(code_))
      if (LocalId local = instruction.accessedLocal()) accesses_[local].push_back(position);
    for (const Instruction& instruction : code_) note(instruction);
    for (auto [position, instruction] : llvm::enumerate(code_)) {
      builder_.setLoc(instruction.loc);
      for (const Move& move : movesBefore_.lookup(position)) vacate(move);
      Instruction kept = instruction;
      if (LocalId list = vacatedFor_.lookup(position)) kept.operands[0] = builder_.load(list);
      builder_.keep(std::move(kept));
    }
  }

private:
  /// What has been read from a local since it was last stored.
  struct Reads {
    llvm::SmallVector<ValueId, 2> wholes;
    llvm::SmallVector<ValueId, 2> rows;
  };
  /// The first load of a local since it was last stored stands for all of them.
  struct Root {
    LocalId local;
    ValueId firstLoad;
  };
  struct Move {
    LocalId list;
    ValueId row;
  };

  void note(const Instruction& instruction) {
    LocalId local = instruction.accessedLocal();
    if (local && instruction.opcode == Opcode::Store) {
      findMove(local, instruction.operands[0], std::exchange(reads_[local], {}));
    } else if (local) {
      reads_[local].wholes.push_back(instruction.result());
      roots_[instruction.result()] = {local, reads_[local].wholes.front()};
    } else if (instruction.opcode == Opcode::Get &&
               builder_.typeOf(instruction.result()).isList()) {
      Root root = roots_.lookup(instruction.operands[0]);
      roots_[instruction.result()] = root;
      if (root.local) reads_[root.local].rows.push_back(instruction.result());
    }
  }

  void findMove(LocalId list, ValueId stored, const Reads& reads) {
    const Instruction& set = values_.definitionOf(stored);
    if (set.opcode != Opcode::Set || !llvm::is_contained(reads.wholes, set.operands[0])) return;
    size_t setAt = values_.positionOf(stored);
    // Nothing but the set may see the list once it has a gap.
    size_t lastRead = 0;
    for (ValueId whole : reads.wholes)
      for (size_t use : values_.usesOf(whole))
        if (use != setAt) lastRead = std::max(lastRead, use);

    for (ValueId row : reads.rows) {
      if (values_.usesOf(row).empty()) continue;
      size_t lastUse = values_.usesOf(row).back();
      if (lastUse <= lastRead || lastUse >= setAt || !isTakenAt(lastUse, row) ||
          !isReplacedBy(set, row) || mayLoseSharer(list, row, lastUse, setAt))
        continue;
      movesBefore_[lastUse].push_back({list, row});
      vacatedFor_[setAt] = list;
      return;
    }
  }

  /// Whether another table dies between these positions. If it shares the list, making the gap
  /// would copy the whole of it, where the set itself would not. A parameter is taken to last.
  bool mayLoseSharer(LocalId list, ValueId row, size_t from, size_t to) const {
    for (const Instruction& instruction : llvm::ArrayRef(code_).slice(from, to - from)) {
      for (ValueId operand : instruction.operands) {
        LocalId other = roots_.lookup(operand).local;
        if (other && other != list && !builder_.function().isParameter(other) &&
            builder_.function().locals[other].type.depth > builder_.typeOf(row).depth &&
            !isReadAfter(to, other))
          return true;
      }
    }
    return false;
  }

  bool isReadAfter(size_t position, LocalId local) const {
    const auto& accesses = accesses_.at(local);
    auto next = llvm::upper_bound(accesses, position);
    if (next != accesses.end()) return code_[*next].opcode == Opcode::Load;
    return liveness_.isLiveAfter(builder_.function().blocks[builder_.block()], local);
  }

  bool isTakenAt(size_t position, ValueId row) const {
    const Instruction& user = code_[position];
    return consumes(builder_.module(), user,
                    llvm::find(user.operands, row) - user.operands.begin());
  }

  bool isReplacedBy(const Instruction& set, ValueId row) const {
    for (ValueId position : llvm::reverse(llvm::drop_begin(set.operands, 2))) {
      const Instruction& get = values_.definitionOf(row);
      if (get.opcode != Opcode::Get || !areEqual(get.operands[1], position)) return false;
      row = get.operands[0];
    }
    return areEqual(row, set.operands[0]);
  }

  bool areEqual(ValueId left, ValueId right, int depth = 0) const {
    if (left == right) return true;
    const Instruction& first = values_.definitionOf(left);
    const Instruction& second = values_.definitionOf(right);
    if (depth == MaxComparedDepth || first.opcode != second.opcode || first.result() != left ||
        second.result() != right || builder_.typeOf(left) != builder_.typeOf(right))
      return false;
    if (first.opcode == Opcode::Load)
      return first.variable().isLocal() &&
             roots_.lookup(left).firstLoad == roots_.lookup(right).firstLoad;
    // Floats are left out, as zero and minus zero would pass for the same constant.
    if (builder_.typeOf(left).isFloat() || first.attribute != second.attribute ||
        (first.opcode != Opcode::Get && hasEffect(builder_.function(), first)))
      return false;
    return llvm::all_of_zip(first.operands, second.operands, [&](ValueId one, ValueId other) {
      return areEqual(one, other, depth + 1);
    });
  }

  /// This cannot fail, since the row has just been read.
  void vacate(const Move& move) {
    Builder::Values operands;
    for (const Instruction* get = &values_.definitionOf(move.row); get->opcode == Opcode::Get;
         get = &values_.definitionOf(get->operands[0]))
      operands.push_back(get->operands[1]);
    ValueId list = builder_.load(move.list);
    operands.append({builder_.zero(builder_.typeOf(move.row)), list});
    std::ranges::reverse(operands);
    builder_.store(move.list, builder_.emit(Opcode::Set, values_.definitionOf(move.row).attribute,
                                            operands, builder_.typeOf(list))[0]);
  }

  Builder& builder_;
  const Liveness& liveness_;
  std::vector<Instruction> code_;
  BlockValues values_;
  std::map<LocalId, Reads> reads_;
  std::map<LocalId, std::vector<size_t>> accesses_;
  llvm::DenseMap<ValueId, Root> roots_; ///< By value: what it is, or is a row of.
  // By position in the block.
  llvm::DenseMap<size_t, llvm::SmallVector<Move, 1>> movesBefore_;
  llvm::DenseMap<size_t, LocalId> vacatedFor_;
};

} // namespace

void updateInPlace(Module& module) {
  for (FunctionId id : module.functions.ids()) {
    Function& function = module.functions[id];
    if (!usesCountedTypes(function)) continue;
    Builder builder(module, id);
    auto setsRow = [&](const Instruction& each) {
      return each.opcode == Opcode::Set && builder.typeOf(each.operands[1]).isList();
    };
    Liveness liveness(function,
                      [&](LocalId local) { return function.locals[local].type.depth > 1; });
    auto pushes = [](const Instruction& each) { return each.opcode == Opcode::Push; };
    for (BlockId block : function.blocks.ids()) {
      if (llvm::any_of(function.blocks[block].instructions, pushes)) growLast(builder, block);
      if (llvm::none_of(function.blocks[block].instructions, setsRow)) continue;
      RowMover(builder, block, liveness).run();
      removeDeadCode(function, function.blocks[block]);
    }
  }
}

} // namespace motley::passes
