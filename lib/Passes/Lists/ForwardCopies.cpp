// Removes the locals that only give a second name to another local or to one of its elements: the
// parameter of an inlined function, say, or the variable of a loop over a list of lists. Each would
// hold a reference, which costs a retain and a release and makes the original look shared. As long
// as the original stays as it is, a load of the copy can read the original instead.
#include "Analysis/Liveness.h"
#include "Editing/Rewrite.h"
#include "Passes.h"
#include "motley/Support/Budget.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::passes {

using namespace ir;

namespace {

/// Past the budget, the copies that are left stay.
constexpr Budget BudgetPerInstruction{16};
/// A load becomes a Get for each step, so a longer path would cost more than it saves.
constexpr size_t MaxSteps = 3;

struct Point {
  BlockId block;
  size_t position;
  auto operator<=>(const Point&) const = default;
};

/// How the function treats one counted local. The accesses are in order.
struct History {
  struct Access {
    Point point;
    bool isStore;
  };
  std::vector<Access> accesses;
  std::vector<Point> stores;
  /// Where its value goes to an instruction that could take over its reference.
  std::vector<Point> handOvers;
  /// Whether one of those instructions makes a changed list of it.
  bool isChanged = false;
};

/// A local and a path into it. The positions are values within a block, and locals between blocks.
template <typename Position>
struct Source {
  struct Step {
    Position position;
    StringId message;
  };
  LocalId original;
  llvm::SmallVector<Step, 1> steps;
};

IdVector<LocalId, History> findHistories(const Module& module, const Function& function) {
  IdVector<LocalId, History> histories(function.locals.size());
  llvm::DenseMap<ValueId, LocalId> loaded;
  for (BlockId block : function.blocks.ids()) {
    for (auto [position, instruction] : llvm::enumerate(function.blocks[block].instructions)) {
      Point point{block, position};
      for (auto [index, operand] : llvm::enumerate(instruction.operands)) {
        LocalId id = loaded.lookup(operand);
        if (!id || !consumes(module, instruction, index)) continue;
        histories[id].handOvers.push_back(point);
        histories[id].isChanged |=
            llvm::is_contained({Opcode::Set, Opcode::Push, Opcode::Concat}, instruction.opcode);
      }
      LocalId accessed = instruction.accessedLocal();
      if (!accessed || !function.locals[accessed].type.isCounted()) continue;
      History& history = histories[accessed];
      bool isStore = instruction.opcode == Opcode::Store;
      history.accesses.push_back({point, isStore});
      if (isStore)
        history.stores.push_back(point);
      else
        loaded[instruction.result()] = accessed;
    }
  }
  return histories;
}

/// A place where a list of that type is copied if it has a second owner. A call may change any list
/// that lies inside its argument.
struct Change {
  Point point;
  Type type;
};

std::vector<Change> findChanges(const Module& module, const Function& function) {
  std::vector<Change> changes;
  IdVector<ValueId, bool> isLiteral(function.valueTypes.size());
  for (BlockId block : function.blocks.ids()) {
    for (auto [position, instruction] : llvm::enumerate(function.blocks[block].instructions)) {
      Opcode opcode = instruction.opcode;
      if (opcode == Opcode::Const || opcode == Opcode::Format)
        isLiteral[instruction.result()] = true;
      if (opcode == Opcode::Store || opcode == Opcode::Return || opcode == Opcode::Clear) continue;
      for (auto [index, operand] : llvm::enumerate(instruction.operands))
        if (function.valueTypes[operand].isList() && !isLiteral[operand] &&
            consumes(module, instruction, index))
          changes.push_back({{block, position}, function.valueTypes[operand]});
    }
  }
  return changes;
}

Type innermostOf(Type type) { return type.isList() ? innermostOf(type.element()) : type; }

class Forwarder {
public:
  Forwarder(Module& module, FunctionId id)
      : builder_(module, id), function_(module.functions[id]),
        histories_(findHistories(module, function_)), changes_(findChanges(module, function_)),
        liveness_(function_, [&](LocalId each) { return function_.locals[each].type.isCounted(); }),
        budget_(BudgetPerInstruction * function_.instructionCount()) {}

  /// A copy's one store must have been seen before the blocks that load it.
  void rewrite(BlockId block) {
    std::vector<Instruction> code = builder_.reopen(block);
    for (auto [position, instruction] : llvm::enumerate(code)) {
      point_ = {block, position};
      builder_.setLoc(instruction.loc);
      LocalId local = instruction.accessedLocal();
      if (local && instruction.opcode == Opcode::Store && forward(local, instruction.operands[0]))
        continue;
      if (auto copy = local ? copies_.find(local) : copies_.end(); copy != copies_.end())
        readAgain(copy->second, instruction.result());
      else
        keep(std::move(instruction));
    }
    removeDeadCode(function_, function_.blocks[block]);
  }

private:
  /// A value that was read from a local.
  struct Read {
    Source<ValueId> source;
    Point loadedAt;
  };

  void keep(Instruction instruction) {
    bool isCounted =
        !instruction.results.empty() && builder_.typeOf(instruction.result()).isCounted();
    if (isCounted && instruction.opcode == Opcode::Load && instruction.variable().isLocal())
      reads_[instruction.result()] = {{instruction.variable().local()}, point_};
    if (isCounted && instruction.opcode == Opcode::Get) {
      Read element = reads_.lookup(instruction.operands[0]);
      element.source.steps.push_back({instruction.operands[1], instruction.get<StringId>()});
      if (element.source.original && element.source.steps.size() <= MaxSteps)
        reads_[instruction.result()] = std::move(element);
    }
    builder_.keep(std::move(instruction));
  }

  /// Defines `result` by reading the original.
  void readAgain(const Source<LocalId>& source, ValueId result) {
    Type type = function_.locals[source.original].type;
    Instruction last{Opcode::Load, builder_.loc(), Variable(source.original)};
    for (auto [position, message] : source.steps) {
      ValueId list = function_.valueTypes.add(type);
      last.results = {list};
      keep(last);
      last = {Opcode::Get, builder_.loc(), message, {list, builder_.load(position)}};
      type = type.element();
    }
    last.results = {result};
    keep(std::move(last));
  }

  /// Stores just the positions in place of the value, if that will do.
  bool forward(LocalId copy, ValueId value) {
    auto read = reads_.find(value);
    if (read == reads_.end() || !canForward(copy, read->second)) return false;
    Source<LocalId> source{read->second.source.original};
    for (auto [position, message] : read->second.source.steps) {
      LocalId kept = builder_.addLocal(function_.locals[copy].name + ".at", I64);
      builder_.store(kept, position);
      source.steps.push_back({kept, message});
    }
    // Whatever would have taken the copy's reference now takes the original's.
    if (source.steps.empty())
      llvm::append_range(histories_[source.original].handOvers, histories_[copy].handOvers);
    copies_[copy] = std::move(source);
    return true;
  }

  bool canForward(LocalId copy, const Read& read) {
    if (function_.isParameter(copy) || histories_[copy].stores.size() != 1 ||
        liveness_.isLiveAt(Function::Entry, copy))
      return false;
    LocalId original = read.source.original;
    const History& history = histories_[original];
    size_t cost = history.stores.size() + history.handOvers.size();
    bool mayBeBorrowed = function_.isParameter(original) && history.stores.empty() &&
                         !history.isChanged && !histories_[copy].isChanged;
    bool holdsMore = !read.source.steps.empty() || mayBeBorrowed;
    if (holdsMore) cost += changes_.size();
    if (cost > budget_) return false;
    budget_ -= cost;

    auto spoilsCopy = [&](Point store) {
      return (read.loadedAt < store && store < point_) || isLiveAfter(store, copy);
    };
    // Keeping the original alive for longer must not turn a move into the copy of a whole list.
    auto losesMove = [&](Point handOver) {
      return handOver != point_ && !isLiveAfter(handOver, original) && isLiveAfter(handOver, copy);
    };
    // Nor may it leave a second owner for some other list. A table holds more than the one row, and
    // a parameter that is no longer stored anywhere is borrowed, and so lasts for the whole call.
    auto addsOwner = [&](const Change& change) {
      return innermostOf(change.type) == innermostOf(function_.locals[original].type) &&
             !isLiveAfter(change.point, original) &&
             (read.source.steps.empty() || isLiveAfter(change.point, copy) ||
              isAccessedIn(change.point.block, copy));
    };
    return llvm::none_of(history.stores, spoilsCopy) &&
           llvm::none_of(history.handOvers, losesMove) &&
           (!holdsMore || llvm::none_of(changes_, addsOwner));
  }

  bool isAccessedIn(BlockId block, LocalId local) const {
    const std::vector<History::Access>& accesses = histories_[local].accesses;
    auto first =
        llvm::partition_point(accesses, [&](auto each) { return each.point.block < block; });
    return first != accesses.end() && first->point.block == block;
  }

  bool isLiveAfter(Point point, LocalId local) const {
    const std::vector<History::Access>& accesses = histories_[local].accesses;
    auto next = llvm::partition_point(accesses, [&](auto access) { return access.point <= point; });
    if (next != accesses.end() && next->point.block == point.block) return !next->isStore;
    return liveness_.isLiveAfter(function_.blocks[point.block], local);
  }

  Builder builder_;
  Function& function_;
  // These three speak of positions in the function as it was before any rewriting.
  IdVector<LocalId, History> histories_;
  std::vector<Change> changes_;
  Liveness liveness_;
  size_t budget_;
  Point point_{};
  llvm::DenseMap<ValueId, Read> reads_;
  llvm::DenseMap<LocalId, Source<LocalId>> copies_;
};

/// Whether any counted value that was loaded or looked up is stored in a local.
bool hasCopies(const Function& function) {
  IdVector<ValueId, bool> isRead(function.valueTypes.size());
  bool found = false;
  forEachInstruction(function, [&](const Instruction& instruction) {
    if (instruction.opcode == Opcode::Load || instruction.opcode == Opcode::Get)
      isRead[instruction.result()] = function.valueTypes[instruction.result()].isCounted();
    found |= instruction.opcode == Opcode::Store && instruction.variable().isLocal() &&
             isRead[instruction.operands[0]];
  });
  return found;
}

} // namespace

void forwardCopies(Module& module) {
  for (FunctionId id : module.functions.ids()) {
    Function& function = module.functions[id];
    if (!usesCountedTypes(function) || !hasCopies(function)) continue;
    orderBlocks(function);
    Forwarder forwarder(module, id);
    for (BlockId block : function.blocks.ids()) forwarder.rewrite(block);
    removeUnusedLocals(function);
  }
}

} // namespace motley::passes
