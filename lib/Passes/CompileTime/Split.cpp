// Splits a large function into pieces, because LLVM's time grows faster than a function's size.
// The function keeps its locals and becomes a dispatcher: it calls a piece with the number of the
// block to start at, and the piece returns the number of the block that it wants to go to.
#include "Split.h"

#include "Analysis/CallGraph.h"
#include "Analysis/Liveness.h"
#include "Analysis/Repetition.h"
#include "Budgets.h"
#include "Editing/Rewrite.h"
#include "Partition.h"
#include "Passes.h"
#include "motley/IR/ControlFlow.h"

#include <llvm/ADT/STLExtras.h>

#include <map>
#include <set>

namespace motley::passes {

using namespace ir;

namespace {

/// A function that is called repeatedly stays whole up to MaxWholeLoop, and any other up to this.
constexpr Budget MaxWholeFunction{2500};
/// What a piece returns when the whole function is to return.
constexpr int32_t Finished = 0;

/// LLVM's quick instruction selector knows jumps and branches, but not switches.
void dispatch(Builder& builder, ValueId number, BlockId otherwise,
              llvm::ArrayRef<Builder::Case> cases) {
  if (cases.size() > 1) return builder.switchOn(number, otherwise, cases);
  if (cases.empty()) return builder.jump(otherwise);
  ValueId expected = builder.i32(static_cast<int32_t>(cases[0].value));
  builder.branch(builder.compare(Predicate::Eq, number, expected), cases[0].target, otherwise);
}

class Splitter {
public:
  Splitter(Module& module, FunctionId id) : module_(module), id_(id) {}

  void run(bool isRecursive) {
    prepare();
    pieces_ = partition(original_, isRecursive);
    survey();
    Liveness liveness = livenessAfterLoops();
    for (size_t index = 0; index < pieces_.size(); ++index) outline(index, liveness);
    buildDispatcher();
  }

private:
  static constexpr size_t Nowhere = SIZE_MAX;
  static constexpr size_t Shared = SIZE_MAX - 1;

  struct Links {
    FunctionId function;
    std::vector<BlockId> entries;
    std::map<BlockId, BlockId> exits; ///< A block elsewhere, and the one here that asks for it.
    bool returns = false;
  };

  Function& outer() { return module_.functions[id_]; }
  static int32_t numberOf(BlockId block) { return static_cast<int32_t>(block.index); }

  /// Leaves an entry block that only jumps, and no block longer than a piece.
  void prepare() {
    for (BlockId block : outer().blocks.ids()) {
      llvm::SmallVector<size_t> cuts;
      size_t size = outer().blocks[block].instructions.size();
      for (size_t cut = block == Function::Entry ? 0 : size_t{PieceSize}; cut < size;
           cut += PieceSize)
        cuts.push_back(cut);
      cutBlock(module_, id_, block, cuts);
    }
    orderBlocks(outer());
    original_ = {.locals = outer().locals,
                 .valueTypes = std::exchange(outer().valueTypes, {}),
                 .blocks = std::exchange(outer().blocks, {})};
    for (Type type : outer().resultTypes) results_.push_back(outer().locals.add({"result", type}));
  }

  void survey() {
    pieceOf_.resize(original_.blocks.size(), Nowhere);
    homes_.resize(original_.locals.size(), Nowhere);
    links_.resize(pieces_.size());
    for (auto [index, piece] : llvm::enumerate(pieces_))
      for (BlockId block : piece.blocks) pieceOf_[block] = index;
    Predecessors predecessors = predecessorsOf(original_);
    for (BlockId block : original_.blocks.ids()) {
      size_t piece = pieceOf_[block];
      if (llvm::any_of(predecessors[block], [&](BlockId from) { return pieceOf_[from] != piece; }))
        links_[piece].entries.push_back(block);
      for (const Instruction& instruction : original_.blocks[block].instructions) {
        LocalId accessed = instruction.accessedLocal();
        if (!accessed) continue;
        size_t& home = homes_[accessed];
        home = home == Nowhere || home == piece ? piece : Shared;
      }
    }
    shareWhatEntersPieces();
  }

  /// A local of one piece is its own, unless its value has to be there when the piece starts.
  /// Sharing more would keep every temporary alive all through a loop.
  void shareWhatEntersPieces() {
    Liveness liveness(original_, [&](LocalId local) { return !isShared(local); });
    for (LocalId local : original_.locals.ids())
      if (!liveness.isTracked(local)) homes_[local] = Shared;
    for (const Links& links : links_)
      for (BlockId entry : links.entries)
        for (LocalId local : liveness.liveAt(entry)) homes_[local] = Shared;
  }

  /// Of the shared locals that loops change, which are live where.
  Liveness livenessAfterLoops() const {
    IdVector<LocalId, bool> isChanged(original_.locals.size());
    for (const Piece& piece : pieces_)
      if (piece.isLoop)
        for (LocalId local : changedIn(piece)) isChanged[local] = true;
    return {original_, [&](LocalId local) { return isChanged[local]; }};
  }

  /// The shared locals that a piece may change.
  std::set<LocalId> changedIn(const Piece& piece) const {
    std::set<LocalId> changed;
    for (BlockId block : piece.blocks) {
      for (const Instruction& instruction : original_.blocks[block].instructions) {
        LocalId accessed = instruction.accessedLocal();
        if (accessed && instruction.opcode != Opcode::Load && isShared(accessed))
          changed.insert(accessed);
      }
    }
    return changed;
  }

  void outline(size_t index, const Liveness& liveness) {
    const Piece& piece = pieces_[index];
    Links& links = links_[index];
    links.function = addFunction(module_, outer().name, outer().loc, Local{"start", I32}, I32);
    Builder builder(module_, links.function);
    builder.function().outer = id_;
    builder.setLoc(original_.blocks[piece.blocks.front()].instructions.front().loc);

    llvm::DenseMap<BlockId, BlockId> copies;
    for (BlockId block : piece.blocks)
      copies[block] =
          builder.function().blocks.add(copyBlock(original_, block, builder.function()));
    std::map<LocalId, LocalId> cached = placeLocals(builder, piece);
    std::set<LocalId> changed = piece.isLoop ? changedIn(piece) : std::set<LocalId>();
    auto leaveFor = [&](BlockId target) {
      for (LocalId local : changed)
        if (liveness.isLiveAt(target, local))
          builder.store(Variable::outer(local), builder.load(cached.at(local)));
      builder.ret(builder.i32(numberOf(target)));
    };

    for (auto [shared, copy] : cached) builder.store(copy, builder.load(Variable::outer(shared)));
    llvm::SmallVector<Builder::Case> starts;
    for (BlockId entry : llvm::drop_begin(links.entries))
      starts.push_back({numberOf(entry), copies.at(entry)});
    dispatch(builder, builder.load(LocalId(0)), copies.at(links.entries.front()), starts);

    for (BlockId block : piece.blocks) {
      BlockId copy = copies.at(block);
      for (auto [position, target] : llvm::enumerate(original_.blocks[block].successors)) {
        BlockId& exit = pieceOf_[target] == index ? copies[target] : links.exits[target];
        if (!exit) {
          builder.moveTo(exit = builder.addBlock("exit", original_.blocks[target].frequency));
          leaveFor(target);
        }
        builder.function().blocks[copy].successors[position] = exit;
      }
      if (original_.blocks[block].terminator().opcode != Opcode::Return) continue;
      builder.moveTo(copy);
      Instruction original = builder.dropTerminator();
      for (auto [result, value] : llvm::zip(results_, original.operands))
        builder.store(Variable::outer(result), value);
      builder.ret(builder.i32(Finished));
      links.returns = true;
    }
    orderBlocks(builder.function());
  }

  /// Points the piece's accesses at the right variables. A loop works on copies of the locals it
  /// shares, so that they can be in registers; those are the result.
  std::map<LocalId, LocalId> placeLocals(Builder& builder, const Piece& piece) {
    std::map<LocalId, LocalId> own;
    forEachAccess(builder.function(), [&](Variable& variable, const Instruction&) {
      if (!variable.isLocal()) return;
      LocalId id = variable.local();
      if (isShared(id) && !piece.isLoop) {
        variable = Variable::outer(id);
        return;
      }
      if (!own.contains(id)) {
        own[id] = builder.function().locals.add(original_.locals[id]);
        builder.function().locals[own[id]].isBorrowed = false;
      }
      variable = own[id];
    });
    std::erase_if(own, [&](const auto& local) { return !isShared(local.first); });
    return own;
  }

  bool isShared(LocalId id) const { return homes_[id] == Shared; }

  void buildDispatcher() {
    outer().blocks.add({.name = module_.intern("entry")});
    Builder builder(module_, id_);
    LocalId start = builder.addLocal("start", I32);
    BlockId finished = builder.addBlock("finished");
    std::vector<BlockId> calls;
    std::map<BlockId, BlockId> arrivals;
    for (const Links& links : links_) {
      calls.push_back(builder.addBlock("piece"));
      for (BlockId entry : links.entries) {
        if (links.entries.size() == 1) {
          arrivals[entry] = calls.back();
          continue;
        }
        builder.moveTo(arrivals[entry] = builder.addBlock("arrive"));
        builder.store(start, builder.i32(numberOf(entry)));
        builder.jump(calls.back());
      }
    }

    builder.moveTo(Function::Entry);
    builder.jump(arrivals.at(original_.blocks[Function::Entry].successors[0]));
    for (auto [links, call] : llvm::zip(links_, calls)) {
      builder.moveTo(call);
      llvm::SmallVector<Builder::Case> cases;
      for (const auto& exit : links.exits)
        cases.push_back({numberOf(exit.first), arrivals.at(exit.first)});
      BlockId otherwise = links.returns || cases.empty() ? finished : cases.pop_back_val().target;
      dispatch(builder, builder.call(links.function, builder.load(start))[0], otherwise, cases);
    }
    builder.moveTo(finished);
    Builder::Values values;
    for (LocalId result : results_) values.push_back(builder.load(result));
    builder.ret(values);
    orderBlocks(outer());
  }

  Module& module_;
  FunctionId id_;
  Function original_;
  llvm::SmallVector<LocalId, 2> results_;
  std::vector<Piece> pieces_;
  std::vector<Links> links_;
  IdVector<BlockId, size_t> pieceOf_;
  IdVector<LocalId, size_t> homes_; ///< The one piece that needs each local, or Shared.
};

} // namespace

void splitFunction(Module& module, FunctionId id, bool isRecursive) {
  Splitter(module, id).run(isRecursive);
}

void splitFunctions(Module& module) {
  IdVector<FunctionId, int> repetition = repetitionOf(module);
  CallGraph graph(module, Calls::All);
  for (FunctionId id : module.functions.ids()) {
    size_t limit = repetition[id] > 0 ? MaxWholeLoop : MaxWholeFunction;
    if (module.functions[id].instructionCount() > limit)
      splitFunction(module, id, graph.isRecursive(id));
  }
}

} // namespace motley::passes
