// Tests once, before a loop, that a list has one owner, if all that the loop does with it is read
// and set its elements. The list then never moves, so LLVM can hoist its length as well. A set
// that goes into nested lists gains only if the same holds for each of them: the loop must stay on
// the same row. The price is that a shared list is copied even if the loop then sets nothing;
// but that is at most once for each time that the script, as written, copies it.
#include "Passes.h"
#include "Rewrite.h"
#include "motley/IR/ControlFlow.h"

#include <llvm/ADT/DenseSet.h>
#include <llvm/ADT/STLExtras.h>

#include <map>
#include <set>

namespace motley::passes {

using namespace ir;

namespace {

constexpr size_t MaxLoopSize = 4000;
/// The code that unshares a row grows with the square of its depth.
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
  std::vector<std::pair<Instruction*, Row>> sets;
  bool escapes = false;    ///< The loop may share the list, or replace it by another.
  bool rowEscapes = false; ///< Likewise for a list inside it.
};

bool isSet(Opcode opcode) { return opcode == Opcode::Set || opcode == Opcode::SetUnshared; }
bool onlyReads(Opcode opcode) { return opcode == Opcode::Length || opcode == Opcode::Get; }
llvm::ArrayRef<ValueId> pathOf(const Instruction& set) {
  return llvm::ArrayRef(set.operands).drop_front(2);
}

class UseFinder {
public:
  UseFinder(Function& function, const Loop& loop) : function_(function), loop_(loop) {}

  std::map<LocalId, Uses> run() && {
    for (BlockId block : loop_)
      for (const Instruction& instruction : function_.blocks[block].instructions)
        if (instruction.opcode == Opcode::Store) stored_.insert(keyOf(instruction.variable()));
    for (BlockId block : loop_) {
      for (Instruction& instruction : function_.blocks[block].instructions) {
        noteEscapes(instruction);
        noteFixedPosition(instruction);
        if (isSet(instruction.opcode)) noteSet(instruction);
      }
    }
    return std::move(uses_);
  }

private:
  void noteEscapes(const Instruction& instruction) {
    Opcode opcode = instruction.opcode;
    const auto* variable = std::get_if<Variable>(&instruction.attribute);
    LocalId accessed = variable && variable->isLocal() ? variable->local() : LocalId();
    for (auto [index, operand] : llvm::enumerate(instruction.operands)) {
      LocalId list = lists_.lookup(operand.index);
      if (list && list != accessed && (index > 0 || !(onlyReads(opcode) || isSet(opcode))))
        uses_[list].escapes = true;
      if (accessed && list != accessed) uses_[accessed].escapes = true;
      if (LocalId owner = rows_.lookup(operand.index); owner && !onlyReads(opcode))
        uses_[owner].rowEscapes = true;
    }
    if (accessed && opcode != Opcode::Store && isList(instruction.result()))
      lists_[instruction.result().index] = accessed;
    if (opcode == Opcode::Get && isList(instruction.result())) {
      LocalId list = lists_.lookup(instruction.operands[0].index);
      rows_[instruction.result().index] = list ? list : rows_.lookup(instruction.operands[0].index);
    }
  }

  void noteFixedPosition(const Instruction& instruction) {
    if (instruction.results.empty() || function_.valueTypes[instruction.result()] != I64) return;
    Opcode opcode = instruction.opcode;
    uint32_t result = instruction.result().index;
    if (opcode == Opcode::Const)
      positions_[result] = {{}, static_cast<uint64_t>(instruction.get<int64_t>())};
    if (opcode == Opcode::Load && instruction.variable().isLocal() &&
        !stored_.contains(keyOf(instruction.variable())))
      positions_[result] = {instruction.variable().local()};
    if (opcode != Opcode::AddExact && opcode != Opcode::SubExact) return;
    auto left = positions_.find(instruction.operands[0].index);
    auto right = positions_.find(instruction.operands[1].index);
    if (left == positions_.end() || right == positions_.end() || right->second.base) return;
    FixedPosition sum = left->second;
    sum.offset += opcode == Opcode::AddExact ? right->second.offset : -right->second.offset;
    positions_[result] = sum;
  }

  void noteSet(Instruction& set) {
    LocalId list = lists_.lookup(set.operands[0].index);
    if (!list) return;
    lists_[set.result().index] = list;
    uses_[list].rowEscapes |= isList(set.operands[1]);
    if (set.opcode != Opcode::Set || pathOf(set).size() > MaxRowDepth + 1) return;
    Row row;
    for (ValueId position : pathOf(set).drop_back()) {
      auto fixed = positions_.find(position.index);
      if (fixed == positions_.end()) return;
      row.push_back(fixed->second);
    }
    uses_[list].sets.emplace_back(&set, std::move(row));
  }

  bool isList(ValueId value) const { return function_.valueTypes[value].isList(); }

  Function& function_;
  const Loop& loop_;
  llvm::DenseSet<uint64_t> stored_;
  // By value: the local that it is the list of, the local that it is a row of, or its position.
  llvm::DenseMap<uint32_t, LocalId> lists_;
  llvm::DenseMap<uint32_t, LocalId> rows_;
  llvm::DenseMap<uint32_t, FixedPosition> positions_;
  std::map<LocalId, Uses> uses_;
};

/// What must have one owner before a loop starts.
struct Hoisted {
  LocalId list;
  SourceLoc loc;
  StringId message;
  std::set<Row> rows; ///< A row comes after those that it lies in.
};

/// Turns sets into unshared ones, and says what they then rely on.
std::vector<Hoisted> rewriteSets(Function& function, const Loop& loop) {
  std::vector<Hoisted> all;
  for (auto& [list, uses] : UseFinder(function, loop).run()) {
    if (uses.rowEscapes) std::erase_if(uses.sets, [](auto& set) { return !set.second.empty(); });
    if (uses.escapes || uses.sets.empty()) continue;
    const Instruction& first = *uses.sets.front().first;
    all.push_back({list, first.loc, first.get<StringId>()});
    for (auto& [set, row] : uses.sets) {
      set->opcode = Opcode::SetUnshared;
      for (; !row.empty(); row.pop_back()) all.back().rows.insert(row);
    }
  }
  return all;
}

/// A row that is not there is left for the loop to report, if it ever gets that far.
void unshareRow(Builder& builder, const Hoisted& hoisted, const Row& row) {
  Builder::Values path;
  auto follow = [&] {
    ValueId list = builder.load(hoisted.list);
    for (ValueId position : path)
      list = builder.emit(Opcode::Get, hoisted.message, {list, position},
                          builder.typeOf(list).element())[0];
    return list;
  };
  auto replaceBy = [&](ValueId value) {
    Builder::Values operands{builder.load(hoisted.list), value};
    operands.append(path);
    Type type = builder.typeOf(operands[0]);
    builder.store(hoisted.list,
                  builder.emit(Opcode::SetUnshared, hoisted.message, operands, type)[0]);
  };

  BlockId done = builder.addBlock("unshared");
  for (auto [base, offset] : row) {
    ValueId position = builder.i64(static_cast<int64_t>(offset));
    if (base) position = builder.binary(Opcode::Add, builder.load(base), position);
    ValueId isInside =
        builder.binary(Opcode::And, builder.compare(Predicate::Ge, position, builder.i64(0)),
                       builder.compare(Predicate::Lt, position, builder.length(follow())));
    BlockId inside = builder.addBlock("row");
    builder.branch(isInside, inside, done);
    builder.moveTo(inside);
    path.push_back(position);
  }
  // The row is moved out and back, so that its count is that of its real owners.
  ValueId shared = follow();
  builder.emit(Opcode::Retain, {}, shared, {});
  replaceBy(builder.zero(builder.typeOf(shared)));
  replaceBy(builder.emit(Opcode::Unshare, {}, shared, builder.typeOf(shared))[0]);
  builder.continueAt(done);
}

void unshare(Builder& builder, const Hoisted& hoisted) {
  builder.setLoc(hoisted.loc);
  // The variable's reference goes to Unshare and comes back, so there is nothing to count.
  ValueId shared = builder.load(hoisted.list);
  builder.store(hoisted.list, builder.emit(Opcode::Unshare, {}, shared, builder.typeOf(shared))[0]);
  for (const Row& row : hoisted.rows) unshareRow(builder, hoisted, row);
}

void hoistFrom(Builder& builder, const Loop& loop, Predecessors& predecessors) {
  Function& function = builder.function();
  std::vector<Hoisted> hoisted = rewriteSets(function, loop);
  if (hoisted.empty()) return;

  auto isOutside = [&](BlockId id) { return !llvm::binary_search(loop, id); };
  for (BlockId entry : loop) {
    if (llvm::none_of(predecessors[entry], isOutside)) continue;
    BlockId start = builder.addBlock("unshare");
    builder.moveTo(start);
    for (const Hoisted& each : hoisted) unshare(builder, each);
    builder.jump(entry);
    for (BlockId outside : llvm::make_filter_range(predecessors[entry], isOutside))
      for (BlockId& next : function.blocks[outside].successors)
        if (next == entry) next = start;
    llvm::erase_if(predecessors[entry], isOutside);
    predecessors[entry].push_back(builder.block());
  }
}

} // namespace

void hoistUnshare(Module& module) {
  for (FunctionId id : module.functions.ids()) {
    Function& function = module.functions[id];
    if (!usesCountedTypes(function)) continue;
    bool setsElements = false;
    forEachInstruction(function, [&](auto& each) { setsElements |= each.opcode == Opcode::Set; });
    if (!setsElements) continue;

    Builder builder(module, id);
    Predecessors predecessors = predecessorsOf(function);
    std::vector<Loop> loops = loopsWithin(function, outermostLoops(function), MaxLoopSize);
    while (!loops.empty()) {
      for (const Loop& loop : std::exchange(loops, {})) {
        hoistFrom(builder, loop, predecessors);
        llvm::append_range(loops, innerLoops(function, loop));
      }
    }
    orderBlocks(function);
  }
}

} // namespace motley::passes
