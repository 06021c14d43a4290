#include "CountInBlock.h"

#include "Editing/Rewrite.h"
#include "motley/Support/Budget.h"

#include <llvm/ADT/DenseSet.h>
#include <llvm/ADT/MapVector.h>
#include <llvm/ADT/STLExtras.h>

namespace motley::passes {

using namespace ir;

void releaseVariable(Builder& builder, Variable variable) {
  Type type = builder.module().typeOf(builder.function(), variable);
  builder.emit(Opcode::Release, {}, builder.emit(Opcode::Take, variable, {}, type), {});
}

namespace {

/// What is known of one counted value of the block.
struct Value {
  enum class Hold : uint8_t {
    Free,     ///< A constant, or text on the stack: nothing to count.
    Borrowed, ///< Kept alive by `home`, or by `list`.
    Owned,
    Gone,
  };
  Hold hold = Hold::Gone;
  bool isFormat = false;
  size_t lastUse = 0;
  size_t lastNeed = 0;                    ///< The last use of it or of an element lent by it.
  Variable home;                          ///< The variable that it was loaded from.
  ValueId list;                           ///< The outermost list that it is an element of.
  llvm::SmallVector<ValueId, 1> elements; ///< The values whose `list` this is.
};
using Hold = Value::Hold;

class BlockCounter {
public:
  BlockCounter(Builder& builder, BlockId block, const Lifetimes& lifetimes)
      : builder_(builder), module_(builder.module()), function_(builder.function()),
        liveness_(lifetimes.liveness), lookahead_(lifetimes.lookahead), effects_(lifetimes.effects),
        code_(builder.reopen(block)), block_(block) {}

  void run(llvm::ArrayRef<LocalId> dying) {
    builder_.setLoc(code_.front().loc);
    for (LocalId local : dying) releaseVariable(builder_, local);
    mergeLoads();
    findUses();
    for (; position_ < code_.size(); ++position_) {
      builder_.setLoc(code_[position_].loc);
      rewrite(code_[position_]);
      // What a probe keeps for an error to show must last until that error.
      if (code_[position_].opcode == Opcode::Probe && code_.back().opcode == Opcode::Fail) continue;
      for (ValueId value : lastNeededAt_[position_]) finish(value);
    }
  }

private:
  bool isCounted(ValueId value) const { return builder_.typeOf(value).isCounted(); }
  Value& operator[](ValueId value) { return values_.find(value)->second; }

  /// Leaves one value for each state of a variable, so that its last use is plain to see.
  void mergeLoads() {
    llvm::DenseMap<ValueId, ValueId> merged;
    llvm::erase_if(code_, [&](Instruction& instruction) {
      for (ValueId& operand : instruction.operands)
        if (ValueId same = merged.lookup(operand)) operand = same;
      if (instruction.opcode == Opcode::Call) forgetGlobalsWrittenBy(instruction.callee(), nullptr);
      if (instruction.opcode == Opcode::Store) loadOf(instruction.variable()) = {};
      if (instruction.opcode != Opcode::Load || !isCounted(instruction.result())) return false;
      ValueId& earlier = loadOf(instruction.variable());
      if (!earlier) remember(instruction);
      return (merged[instruction.result()] = earlier) != instruction.result();
    });
    loadedLocals_.clear();
    loadedGlobals_.clear();
    globalLoads_ = 0;
  }

  void findUses() {
    for (auto [position, instruction] : llvm::enumerate(code_)) {
      for (ValueId value : llvm::concat<ValueId>(instruction.operands, instruction.results))
        if (isCounted(value)) values_[value].lastUse = values_[value].lastNeed = position;
      if (Variable variable = instruction.accessed()) accesses_[variable].push_back(position);
      if (lookahead_.isWatcher(instruction)) watchers_.push_back(&instruction);
    }
    lastNeededAt_.resize(code_.size());
    for (const Instruction& instruction : llvm::reverse(code_)) {
      for (ValueId result : instruction.results) {
        if (!isCounted(result)) continue;
        size_t lastNeed = (*this)[result].lastNeed;
        lastNeededAt_[lastNeed].push_back(result);
        if (instruction.opcode != Opcode::Get) continue;
        Value& list = (*this)[instruction.operands[0]];
        list.lastNeed = std::max(list.lastNeed, lastNeed);
      }
    }
  }

  void rewrite(Instruction instruction) {
    if (instruction.opcode == Opcode::Concat && !canGrow(instruction))
      instruction.operands.insert(instruction.operands.begin(),
                                  builder_.zero(builder_.typeOf(instruction.result())));
    // At a prompt, a variable must still be whole if memory runs out.
    if (instruction.opcode == Opcode::Concat && !module_.isOpen) joinDyingPieces(instruction);
    if (instruction.attribute == Attribute(Runtime::list_slice) && !module_.isOpen &&
        canMove(instruction, instruction.operands[0]))
      instruction.attribute = Runtime::list_trim;
    for (auto [index, operand] : llvm::enumerate(instruction.operands))
      if (values_.contains(operand) && consumes(module_, instruction, index))
        handOver(instruction, operand);

    if (instruction.opcode == Opcode::Store && isCounted(instruction.operands[0])) {
      store(std::move(instruction));
      return;
    }
    if (instruction.opcode == Opcode::Call)
      forgetGlobalsWrittenBy(instruction.callee(), [&](ValueId loaded) { secure(loaded); });
    // Nothing can follow a terminator, so what the block still holds goes first.
    if (instruction.isTerminator())
      for (ValueId value : std::exchange(lastNeededAt_[position_], {}))
        if (instruction.opcode != Opcode::Fail) finish(value);
    builder_.keep(instruction);
    for (ValueId result : instruction.results)
      if (isCounted(result)) define(instruction, result);
  }

  void define(const Instruction& instruction, ValueId result) {
    Value& value = (*this)[result];
    value.isFormat = instruction.opcode == Opcode::Format;
    value.hold = Hold::Owned;
    if (value.isFormat || instruction.opcode == Opcode::Const ||
        instruction.opcode == Opcode::Widen)
      value.hold = Hold::Free;
    if (instruction.opcode == Opcode::Load) {
      value.hold = Hold::Borrowed;
      value.home = instruction.variable();
      remember(instruction);
    }
    if (instruction.opcode == Opcode::Get) {
      ValueId list = instruction.operands[0];
      value.hold = Hold::Borrowed;
      value.list = (*this)[list].list ? (*this)[list].list : list;
      (*this)[value.list].elements.push_back(result);
    }
  }

  /// Whether this instruction may have the value's own reference, with no new one made.
  bool canMove(const Instruction& instruction, ValueId id) {
    const Value& value = (*this)[id];
    if (value.lastUse != position_ || llvm::count(instruction.operands, id) != 1) return false;
    return value.hold == Hold::Owned || (value.home && isDeadNow(value.home));
  }

  bool canGrow(const Instruction& concat) {
    ValueId first = concat.operands[0];
    return builder_.typeOf(first) == builder_.typeOf(concat.result()) && canMove(concat, first);
  }

  /// A piece that dies here may be the long one, as in `"(" + rest`. Then the short ones before it
  /// should be copied to its front.
  void joinDyingPieces(Instruction& concat) {
    Type type = builder_.typeOf(concat.result());
    const Instruction whole = concat;
    concat.operands.truncate(1);
    for (ValueId piece : llvm::drop_begin(whole.operands)) {
      if (builder_.typeOf(piece) != type || !canMove(whole, piece)) {
        concat.operands.push_back(piece);
        continue;
      }
      ValueId before = concat.operands[0];
      if (values_.contains(before)) handOver(whole, before);
      if (concat.operands.size() > 1) before = builder_.concat(type, concat.operands);
      handOver(whole, piece);
      concat.operands = {builder_.call(Runtime::list_join, {before, piece})};
    }
  }

  void handOver(const Instruction& instruction, ValueId id) {
    Value& value = (*this)[id];
    if (value.hold == Hold::Free) return;
    if (!canMove(instruction, id)) {
      builder_.emit(Opcode::Retain, {}, id, {});
      return;
    }
    // A row that only led to a deeper one needs no reference, which would make it look shared.
    for (ValueId element : value.elements)
      if ((*this)[element].lastUse >= position_) secure(element);
    if (value.home) adopt(id);
    value.hold = Hold::Gone;
  }

  /// Moves the variable's reference to the value that was loaded from it.
  void adopt(ValueId id) {
    Value& value = (*this)[id];
    builder_.emit(Opcode::Take, value.home, {}, builder_.typeOf(id));
    loadOf(value.home) = {};
    emptied_.insert(std::exchange(value.home, {}));
    value.hold = Hold::Owned;
  }

  /// Gives a borrowed value a reference of its own, because its lender is about to change.
  void secure(ValueId id) {
    Value& value = (*this)[id];
    value.home = {};
    value.list = {};
    if (value.hold != Hold::Borrowed) return;
    builder_.emit(Opcode::Retain, {}, id, {});
    value.hold = Hold::Owned;
  }

  void finish(ValueId id) {
    Value& value = (*this)[id];
    if (value.hold == Hold::Borrowed && value.home && isKeptEmpty(value.home) &&
        isDeadNow(value.home))
      adopt(id);
    if (value.hold == Hold::Owned) builder_.emit(Opcode::Release, {}, id, {});
    value.hold = Hold::Gone;
  }

  void store(Instruction instruction) {
    Variable variable = instruction.variable();
    ValueId old = std::exchange(loadOf(variable), {});
    bool isEmpty = emptied_.erase(variable) || isKeptEmpty(variable);
    if (old && (*this)[old].hold == Hold::Borrowed) {
      // The value is still in use, so it inherits the variable's reference.
      (*this)[old].hold = Hold::Owned;
      (*this)[old].home = {};
    } else if (!isEmpty) {
      builder_.emit(Opcode::Release, {}, builder_.load(variable), {});
    }

    if (isKeptEmpty(variable) && !isReadLater(variable)) {
      builder_.emit(Opcode::Release, {}, instruction.operands[0], {});
      if (old) builder_.emit(Opcode::Take, variable, {}, builder_.typeOf(old));
      return;
    }
    builder_.keep(std::move(instruction));
  }

  /// Whether the variable is emptied as soon as it is dead, so that a store need release nothing.
  bool isKeptEmpty(Variable variable) const {
    return variable.isLocal() && liveness_.isTracked(variable.local());
  }

  /// The first access to the variable at `from` or later, or the end of the block.
  size_t nextAccess(Variable variable, size_t from) const {
    const auto& positions = accesses_.find(variable)->second;
    const size_t* found = llvm::lower_bound(positions, from);
    return found == positions.end() ? code_.size() : *found;
  }

  bool isReadLater(Variable variable) const {
    size_t next = nextAccess(variable, position_ + 1);
    if (next < code_.size()) return code_[next].opcode == Opcode::Load;
    return liveness_.isLiveAfter(function_.blocks[block_], variable.local());
  }

  /// Whether nothing, from this instruction on, sees what the variable now holds.
  bool isDeadNow(Variable variable) const {
    if (variable.isLocal() && function_.locals[variable.local()].isBorrowed) return false;
    if (isKeptEmpty(variable)) return !isReadLater(variable);
    // Merged loads are gone from this block, so it is searched here and not by the lookahead.
    size_t end = nextAccess(variable, position_ + 1);
    if (end < code_.size() && code_[end].opcode == Opcode::Load) return false;
    llvm::ArrayRef<const Instruction*> watching(llvm::lower_bound(watchers_, &code_[position_]),
                                                llvm::lower_bound(watchers_, code_.data() + end));
    return lookahead_.missAll(watching, variable) &&
           (end < code_.size() || lookahead_.isDeadAfter(block_, variable));
  }

  ValueId& loadOf(Variable variable) {
    return (variable.isLocal() ? loadedLocals_ : loadedGlobals_)[variable];
  }

  void remember(const Instruction& load) {
    loadOf(load.variable()) = load.result();
    if (!load.variable().isLocal()) ++globalLoads_;
  }

  /// Each call looks at every loaded global, so after many loads one is taken to write them all.
  /// Merging and rewriting count the same loads, and so agree on which call that is.
  void forgetGlobalsWrittenBy(FunctionId callee, llvm::function_ref<void(ValueId)> onLoaded) {
    constexpr Budget MaxGlobalLoads{256};
    bool forgetsAll = globalLoads_ > MaxGlobalLoads;
    if (forgetsAll) globalLoads_ = 0;
    loadedGlobals_.remove_if([&](const std::pair<Variable, ValueId>& loaded) {
      if (loaded.second && !forgetsAll && !effects_.mayWrite(callee, loaded.first.global()))
        return false;
      if (loaded.second && onLoaded) onLoaded(loaded.second);
      return true;
    });
  }

  Builder& builder_;
  const Module& module_;
  const Function& function_;
  const Liveness& liveness_;
  const Lookahead& lookahead_;
  const GlobalEffects& effects_;
  std::vector<Instruction> code_;
  BlockId block_;
  size_t position_ = 0;

  llvm::DenseMap<ValueId, Value> values_;
  std::vector<llvm::SmallVector<ValueId, 2>> lastNeededAt_;
  llvm::DenseMap<Variable, llvm::SmallVector<size_t, 2>> accesses_;
  llvm::SmallVector<const Instruction*> watchers_;
  /// The value that each variable is known to hold.
  llvm::MapVector<Variable, ValueId> loadedLocals_;
  llvm::MapVector<Variable, ValueId> loadedGlobals_;
  size_t globalLoads_ = 0; ///< Since all of them were last forgotten.
  llvm::DenseSet<Variable> emptied_;
};

} // namespace

void countReferencesIn(Builder& builder, BlockId block, llvm::ArrayRef<LocalId> dying,
                       const Lifetimes& lifetimes) {
  BlockCounter(builder, block, lifetimes).run(dying);
}

} // namespace motley::passes
