#include "EmptyEarly.h"

#include "Analysis/BlockValues.h"

#include <algorithm>
#include <map>
#include <set>

namespace motley::passes {

using namespace ir;

namespace {

class Emptier {
public:
  Emptier(Builder& builder, llvm::ArrayRef<LocalId> locals, const Liveness& before)
      : builder_(builder), function_(builder.function()), locals_(locals), before_(before),
        after_(function_, [&](LocalId local) { return llvm::is_contained(locals, local); }) {}

  void run() {
    IdVector<BlockId, std::set<LocalId>> dying = findDeathsOnEdges();
    for (BlockId block : function_.blocks.ids()) rewrite(block, dying[block]);
  }

private:
  /// The instruction after which a local's value is dead, and whether it takes the value over.
  struct Death {
    LocalId local;
    size_t position = 0;
    bool isTaken = false;
  };

  bool isProlonged(BlockId block, LocalId local) const {
    return after_.isLiveAt(block, local) && !before_.isLiveAt(block, local);
  }

  bool wasLiveAfter(BlockId block, LocalId local) const {
    return before_.isLiveAfter(function_.blocks[block], local);
  }

  IdVector<BlockId, std::set<LocalId>> findDeathsOnEdges() const {
    IdVector<BlockId, std::set<LocalId>> dying(function_.blocks.size());
    for (LocalId local : locals_) {
      if (function_.isParameter(local) && isProlonged(Function::Entry, local))
        dying[Function::Entry].insert(local);
      for (BlockId block : function_.blocks.ids())
        if (wasLiveAfter(block, local))
          for (BlockId next : function_.blocks[block].successors)
            if (isProlonged(next, local)) dying[next].insert(local);
    }
    return dying;
  }

  /// The last comes first.
  std::vector<Death> findDeathsIn(BlockId block) const {
    llvm::ArrayRef<Instruction> code = function_.blocks[block].instructions;
    std::vector<Death> deaths;
    std::map<LocalId, Death> latest;
    BlockValues values(code);
    for (auto [position, access] : llvm::enumerate(code)) {
      LocalId accessed = access.accessedLocal();
      if (!accessed || !llvm::is_contained(locals_, accessed)) continue;
      LocalId local = accessed;
      llvm::ArrayRef<size_t> uses;
      if (access.opcode == Opcode::Load) uses = values.usesOf(access.result());
      if (uses.empty()) {
        if (access.opcode == Opcode::Store || !latest.contains(local))
          latest[local] = {local, position};
      } else if (code[uses.back()].opcode != Opcode::Clear) {
        if (uses.back() >= latest[local].position)
          latest[local] = {local, uses.back(), isTakenBy(code[uses.back()], access.result())};
      } else if (auto death = latest.extract(local)) {
        if (mayCopy(code.take_front(position), death.mapped())) deaths.push_back(death.mapped());
      }
    }
    for (const auto& [local, death] : latest) {
      auto isProlongedAt = [&](BlockId next) { return isProlonged(next, local); };
      if (!wasLiveAfter(block, local) &&
          llvm::any_of(function_.blocks[block].successors, isProlongedAt))
        deaths.push_back(death);
    }
    std::ranges::sort(deaths, std::greater(),
                      [](Death death) { return std::pair(death.position, death.local); });
    return deaths;
  }

  /// Whether it could matter that the value lasts until the end of this code.
  static bool mayCopy(llvm::ArrayRef<Instruction> code, Death death) {
    if (death.position >= code.size()) return false;
    return death.isTaken ||
           llvm::any_of(code.drop_front(death.position + 1), [](const Instruction& each) {
             return llvm::is_contained(
                 {Opcode::Set, Opcode::Push, Opcode::Concat, Opcode::Call, Opcode::CallRuntime},
                 each.opcode);
           });
  }

  bool isTakenBy(const Instruction& user, ValueId value) const {
    return consumes(builder_.module(), user,
                    llvm::find(user.operands, value) - user.operands.begin());
  }

  void rewrite(BlockId block, const std::set<LocalId>& dying) {
    std::vector<Death> deaths = findDeathsIn(block);
    if (deaths.empty() && dying.empty()) return;
    std::vector<Instruction> code = builder_.reopen(block);
    builder_.setLoc(code.front().loc);
    for (LocalId local : dying) empty(local, false);
    for (auto [position, instruction] : llvm::enumerate(code)) {
      builder_.setLoc(instruction.loc);
      builder_.keep(std::move(instruction));
      for (; !deaths.empty() && deaths.back().position == position; deaths.pop_back())
        empty(deaths.back().local, deaths.back().isTaken);
    }
  }

  /// A Clear keeps the buffer only if nothing shares it. A value that is taken must not be read
  /// again at all, or it could not be moved.
  void empty(LocalId local, bool isTaken) {
    Type type = function_.locals[local].type;
    builder_.store(local, isTaken
                              ? builder_.zero(type)
                              : builder_.emit(Opcode::Clear, {}, builder_.load(local), type)[0]);
  }

  Builder& builder_;
  const Function& function_;
  llvm::ArrayRef<LocalId> locals_;
  const Liveness& before_;
  Liveness after_;
};

} // namespace

void emptyEarly(Builder& builder, llvm::ArrayRef<LocalId> locals, const Liveness& before) {
  if (!locals.empty()) Emptier(builder, locals, before).run();
}

} // namespace motley::passes
