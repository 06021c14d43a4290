// Gives an innermost loop that only reads and sets a list's elements a second version, in which the
// list is known to have one owner. The list then never moves, so LLVM can hoist its length as well.
// A set that goes into nested lists gains only if the same holds for each of them: the loop must
// stay on the same row.
//
// Nothing is copied in advance, since the loop may never set anything. While a list is shared the
// original version runs, and tries again after each pass.
#include "Budgets.h"
#include "Editing/Rewrite.h"
#include "Passes.h"
#include "motley/IR/ControlFlow.h"

#include <llvm/ADT/DenseSet.h>
#include <llvm/ADT/STLExtras.h>

#include <map>
#include <set>

namespace motley::passes {

using namespace ir;

namespace {

// In instructions.
constexpr Budget MaxTotalGrowth{6000};
/// The code that tests a row grows with the square of its depth.
constexpr size_t MaxRowDepth = 3;

/// A position that is the same on every pass: a constant, perhaps added to a local.
struct FixedPosition {
  LocalId base;
  uint64_t offset = 0;
  auto operator<=>(const FixedPosition&) const = default;
};
/// The way to a list inside a list.
using Row = std::vector<FixedPosition>;

struct Uses {
  /// Each with the row whose element it sets, which is empty for the list itself.
  std::vector<std::pair<const Instruction*, Row>> sets;
  bool escapes = false;    ///< The loop may share the list, or replace it by another.
  bool rowEscapes = false; ///< Likewise for a list inside it.
};

bool onlyReads(Opcode opcode) { return opcode == Opcode::Length || opcode == Opcode::Get; }
llvm::ArrayRef<ValueId> pathOf(const Instruction& set) {
  return llvm::ArrayRef(set.operands).drop_front(2);
}

class UseFinder {
public:
  UseFinder(const Function& function, const Loop& loop) : function_(function), loop_(loop) {}

  std::map<LocalId, Uses> run() && {
    for (BlockId block : loop_)
      for (const Instruction& instruction : function_.blocks[block].instructions)
        if (instruction.opcode == Opcode::Store) stored_.insert(instruction.variable());
    for (BlockId block : loop_) {
      for (const Instruction& instruction : function_.blocks[block].instructions) {
        noteEscapes(instruction);
        noteFixedPosition(instruction);
        if (instruction.opcode == Opcode::Set) noteSet(instruction);
      }
    }
    return std::move(uses_);
  }

private:
  void noteEscapes(const Instruction& instruction) {
    Opcode opcode = instruction.opcode;
    LocalId accessed = instruction.accessedLocal();
    for (auto [index, operand] : llvm::enumerate(instruction.operands)) {
      LocalId list = lists_.lookup(operand);
      if (list && list != accessed && (index > 0 || !(onlyReads(opcode) || opcode == Opcode::Set)))
        uses_[list].escapes = true;
      if (accessed && list != accessed) uses_[accessed].escapes = true;
      if (LocalId owner = rows_.lookup(operand); owner && !onlyReads(opcode))
        uses_[owner].rowEscapes = true;
    }
    if (accessed && opcode != Opcode::Store && isList(instruction.result()))
      lists_[instruction.result()] = accessed;
    if (opcode == Opcode::Get && isList(instruction.result())) {
      LocalId list = lists_.lookup(instruction.operands[0]);
      rows_[instruction.result()] = list ? list : rows_.lookup(instruction.operands[0]);
    }
  }

  void noteFixedPosition(const Instruction& instruction) {
    if (instruction.results.empty() || function_.valueTypes[instruction.result()] != I64) return;
    Opcode opcode = instruction.opcode;
    ValueId result = instruction.result();
    if (opcode == Opcode::Const)
      positions_[result] = {{}, static_cast<uint64_t>(instruction.get<int64_t>())};
    if (opcode == Opcode::Load && instruction.variable().isLocal() &&
        !stored_.contains(instruction.variable()))
      positions_[result] = {instruction.variable().local()};
    if (opcode != Opcode::AddExact && opcode != Opcode::SubExact) return;
    auto left = positions_.find(instruction.operands[0]);
    auto right = positions_.find(instruction.operands[1]);
    if (left == positions_.end() || right == positions_.end() || right->second.base) return;
    FixedPosition sum = left->second;
    sum.offset += opcode == Opcode::AddExact ? right->second.offset : -right->second.offset;
    positions_[result] = sum;
  }

  void noteSet(const Instruction& set) {
    LocalId list = lists_.lookup(set.operands[0]);
    if (!list) return;
    lists_[set.result()] = list;
    uses_[list].rowEscapes |= isList(set.operands[1]);
    if (pathOf(set).size() > MaxRowDepth + 1) return;
    Row row;
    for (ValueId position : pathOf(set).drop_back()) {
      auto fixed = positions_.find(position);
      if (fixed == positions_.end()) return;
      row.push_back(fixed->second);
    }
    uses_[list].sets.emplace_back(&set, std::move(row));
  }

  bool isList(ValueId value) const { return function_.valueTypes[value].isList(); }

  const Function& function_;
  const Loop& loop_;
  llvm::DenseSet<Variable> stored_;
  // By value: the local that it is the list of, the local that it is a row of, or its position.
  llvm::DenseMap<ValueId, LocalId> lists_;
  llvm::DenseMap<ValueId, LocalId> rows_;
  llvm::DenseMap<ValueId, FixedPosition> positions_;
  std::map<LocalId, Uses> uses_;
};

/// What must have one owner for the second version to run.
struct Condition {
  LocalId list;
  SourceLoc loc;
  StringId message;
  std::set<Row> rows; ///< A row comes after those that it lies in, and so the list itself is first.
};

struct Plan {
  std::vector<Condition> conditions;
  llvm::DenseSet<ValueId> sets; ///< By result.
};

Plan planFor(const Function& function, const Loop& loop) {
  Plan plan;
  for (auto& [list, uses] : UseFinder(function, loop).run()) {
    if (uses.rowEscapes) std::erase_if(uses.sets, [](auto& set) { return !set.second.empty(); });
    if (uses.escapes || uses.sets.empty()) continue;
    const Instruction& first = *uses.sets.front().first;
    Condition condition{list, first.loc, first.get<StringId>(), {Row()}};
    for (auto& [set, row] : uses.sets) {
      plan.sets.insert(set->result());
      for (; !row.empty(); row.pop_back()) condition.rows.insert(row);
    }
    plan.conditions.push_back(std::move(condition));
  }
  return plan;
}

/// Goes on in a new block if the condition holds. A row that is not there fails it.
void test(Builder& builder, const Condition& condition, BlockId otherwise) {
  auto require = [&](ValueId holds) { builder.continueIf(holds, "unshared", otherwise); };
  auto valueOf = [&](FixedPosition position) {
    ValueId offset = builder.i64(static_cast<int64_t>(position.offset));
    return position.base ? builder.binary(Opcode::Add, builder.load(position.base), offset)
                         : offset;
  };
  auto follow = [&](llvm::ArrayRef<FixedPosition> path) {
    ValueId list = builder.load(condition.list);
    for (FixedPosition position : path)
      list = builder.emit(Opcode::Get, condition.message, {list, valueOf(position)},
                          builder.typeOf(list).element())[0];
    return list;
  };

  builder.setLoc(condition.loc);
  for (llvm::ArrayRef<FixedPosition> row : condition.rows) {
    if (!row.empty()) {
      ValueId position = valueOf(row.back());
      ValueId length = builder.length(follow(row.drop_back()));
      ValueId isAfterStart = builder.compare(Predicate::Ge, position, builder.i64(0));
      ValueId isBeforeEnd = builder.compare(Predicate::Lt, position, length);
      require(builder.binary(Opcode::And, isAfterStart, isBeforeEnd));
    }
    require(builder.emit(Opcode::IsUnshared, {}, follow(row), Bool)[0]);
  }
}

/// Gives the first block of the second version.
BlockId addUnsharedCopy(Function& function, const Loop& loop, const Plan& plan) {
  BlockId first = copyLoop(function, loop);
  for (auto [index, block] : llvm::enumerate(loop)) {
    Block& copy = function.blocks[BlockId(first.index + index)];
    for (auto [original, each] : llvm::zip(function.blocks[block].instructions, copy.instructions))
      if (original.opcode == Opcode::Set && plan.sets.contains(original.result()))
        each.opcode = Opcode::SetUnshared;
  }
  return first;
}

/// Gives the block that chooses between the two versions.
BlockId addVersion(Builder& builder, const Loop& loop, const Plan& plan) {
  BlockId unshared = addUnsharedCopy(builder.function(), loop, plan);
  BlockId choice = builder.addBlock("owners");
  builder.moveTo(choice);
  for (const Condition& condition : plan.conditions) test(builder, condition, loop.front());
  builder.jump(unshared);
  return choice;
}

void hoistIn(Module& module, FunctionId id, size_t& budget) {
  Function& function = module.functions[id];
  Builder builder(module, id);
  IdVector<BlockId, BlockId> choices(function.blocks.size()); // By header.
  std::vector<BlockId> redirected = reachableBlocks(function);
  for (const Loop& loop : innermostLoops(function, outermostLoops(function))) {
    size_t size = instructionCount(function, loop);
    if (size > std::min<size_t>(MaxUnsharedLoop, budget)) continue;
    Plan plan = planFor(function, loop);
    if (plan.conditions.empty()) continue;
    budget -= size;
    // A second version may lead straight to the header of another loop.
    for (size_t index = 0; index < loop.size(); ++index)
      redirected.emplace_back(function.blocks.size() + index);
    choices[loop.front()] = addVersion(builder, loop, plan);
  }

  for (BlockId block : redirected)
    for (BlockId& next : function.blocks[block].successors)
      if (choices.contains(next) && choices[next]) next = choices[next];
  orderBlocks(function);
}

} // namespace

void hoistUnshare(Module& module) {
  size_t budget = MaxTotalGrowth;
  for (FunctionId id : module.functions.ids()) {
    const Function& function = module.functions[id];
    if (!usesCountedTypes(function)) continue;
    bool setsElements = false;
    forEachInstruction(function, [&](auto& each) { setsElements |= each.opcode == Opcode::Set; });
    if (setsElements) hoistIn(module, id, budget);
  }
}

} // namespace motley::passes
