// Simulates the blocks until nothing changes. The work is blocks times variables, so in a huge
// script only the variables of its tightest loops are tracked.
#include "Flow.h"

#include "motley/Support/Budget.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::blandfruit {
namespace {

/// The facts that all the states may hold together.
constexpr Budget MaxFacts{size_t{4} << 20};
/// The time that one attempt may take, in facts copied.
constexpr Budget BaseBudget{8 * MaxFacts.usual()};
constexpr size_t CostOfCommand = 32;
constexpr size_t VisitsPerCommand = 16;
/// How many times fewer variables the next attempt tracks.
constexpr size_t Retreat = 8;

/// The variables, first those that small loops use.
std::vector<VariableId> rankVariables(const Tree& tree, const Blocks& blocks) {
  constexpr size_t NoLoop = SIZE_MAX;
  IdVector<VariableId, size_t> smallestLoop(tree.variables.size(), NoLoop);
  IdVector<VariableId, size_t> uses(tree.variables.size());
  for (const Component& component : componentsOf(blocks.graph())) {
    size_t loopSize = component.isCycle ? component.nodes.size() : NoLoop;
    for (uint32_t block : component.nodes) {
      for (CommandId id : blocks[block]) {
        VariableId variable = tree.commands[id].variable;
        if (!variable) continue;
        smallestLoop[variable] = std::min(smallestLoop[variable], loopSize);
        ++uses[variable];
      }
    }
  }

  std::vector<VariableId> ranked;
  for (VariableId variable : tree.variables.ids())
    if (variable != WorkingSpace) ranked.push_back(variable);
  llvm::sort(ranked, [&](VariableId left, VariableId right) {
    return std::tuple(smallestLoop[left], uses[right], left.index) <
           std::tuple(smallestLoop[right], uses[left], right.index);
  });
  return ranked;
}

} // namespace

Flow::Flow(const Tree& tree, const Blocks& blocks, bool analyse)
    : context_{.tree = tree, .blocks = blocks, .isSymbolic = analyse} {
  if (blocks.size() == 0) return;
  std::vector<VariableId> ranked;
  if (analyse) ranked = rankVariables(tree, blocks);
  llvm::ArrayRef<VariableId> tracked = llvm::ArrayRef(ranked).take_front(MaxFacts / blocks.size());
  while (!solve(tracked)) tracked = tracked.take_front(tracked.size() / Retreat);
}

bool Flow::solve(llvm::ArrayRef<VariableId> tracked) {
  context_.slots.clear();
  for (auto [slot, variable] : llvm::enumerate(tracked)) context_.slots[variable] = slot;

  // With nothing tracked a state can change only a few times, so that attempt needs no limit.
  size_t budget = BaseBudget + (context_.tree.commands.size() * CostOfCommand * VisitsPerCommand);
  if (tracked.empty()) budget = SIZE_MAX;
  size_t spent = 0;

  CommandSink ignored;
  solution_ = DataFlow<State>(context_.blocks.size());
  solution_.flowTo(0, initialState(context_));
  solution_.solve([&](size_t index, State state) {
    const Block& block = context_.blocks[index];
    spent += tracked.size() + (block.size() * CostOfCommand);
    if (spent > budget) return;
    Simulator simulator(context_, std::move(state), ignored);
    std::optional<Exit> exit = simulator.run(block);
    if (!exit) return;
    for (const Target* target : exit->targets())
      if (target->command)
        solution_.flowTo(context_.blocks.startedBy(target->command), simulator.stateFor(*target));
  });
  return spent <= budget;
}

} // namespace motley::blandfruit
