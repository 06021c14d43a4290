// Jumps make loops of any shape, which no outline could hold, so this searches the blocks: every
// path from one arm must lead back to the `x`, and leave alone what it compares.
#include "StuckLoops.h"

#include "Diagnostics.h"
#include "motley/Outline/Warnings.h"

#include <llvm/ADT/DenseSet.h>
#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/SetVector.h>

#include <set>

namespace motley::blandfruit {
namespace {

using Variables = llvm::SmallSetVector<VariableId, 4>;

/// The variable that a command changes, if any.
VariableId changedBy(const Command& command) {
  switch (command.operation) {
  case Operation::Write:
  case Operation::Jump:
  case Operation::Branch: return {};
  case Operation::Read:
  case Operation::Recall:
  case Operation::ClearWorkingSpace:
  case Operation::Insert:
  case Operation::InsertPeriod: return WorkingSpace;
  default: return command.variable;
  }
}

class Finder {
public:
  Finder(const Tree& tree, const Blocks& blocks)
      : tree_(tree), blocks_(blocks), budget_(tree.commands.size()), components_(blocks.size()),
        canEnd_(blocks.size()) {
    std::vector<Component> components = componentsOf(blocks.graph());
    for (size_t index = components.size(); index-- > 0;) {
      bool canEnd = llvm::any_of(components[index].nodes, [&](uint32_t block) {
        return mayEnd(block) ||
               llvm::any_of(blocks.graph()[block], [&](uint32_t next) { return canEnd_[next]; });
      });
      for (uint32_t block : components[index].nodes) {
        components_[block] = index;
        canEnd_[block] = canEnd;
      }
    }
  }

  void report(DiagnosticEngine& diagnostics) {
    // One character can be two commands: at its position, and at the negative one.
    std::set<SourceLoc> warned;
    for (uint32_t block = 0; block < blocks_.size(); ++block) {
      const Command& test = lastOf(block);
      // A script that can never end is endless on purpose.
      if (test.operation != Operation::Branch || !canEnd_[block]) continue;
      Variables tested = testedIn(block);
      if (!isStuck(block, test.next, tested) && !isStuck(block, test.otherwise, tested)) continue;
      std::vector<std::string> names;
      for (VariableId variable : tested)
        if (variable != WorkingSpace) names.push_back(shownName(tree_, variable));
      if (warned.insert(test.loc).second)
        outline::reportStuckLoop(test.range(), names, diag::EndlessLoop, diagnostics);
    }
  }

private:
  const Command& lastOf(uint32_t block) const { return tree_.commands[blocks_[block].back()]; }
  bool mayEnd(uint32_t block) const {
    return blocks_.graph()[block].size() < (lastOf(block).operation == Operation::Branch ? 2 : 1);
  }

  /// What the block's `x` depends on: its variable, and all that has gone into the working space.
  Variables testedIn(uint32_t block) const {
    Variables tested;
    auto commands = llvm::map_range(llvm::reverse(blocks_[block]),
                                    [&](CommandId id) { return &tree_.commands[id]; });
    bool isCleared = false;
    for (const Command* command : commands) {
      isCleared = command->operation == Operation::ClearWorkingSpace;
      if (isCleared) break;
      if (command->operation == Operation::Recall) tested.insert(command->variable);
    }
    if (!isCleared) tested.insert(WorkingSpace);
    tested.insert(lastOf(block).variable);
    return tested;
  }

  bool isStuck(uint32_t home, const Target& arm, const Variables& tested) {
    if (!arm.command || mayChange(home, tested)) return false;
    llvm::SmallDenseSet<uint32_t> seen{home};
    for (llvm::SmallVector<uint32_t> waiting{uint32_t(blocks_.startedBy(arm.command))};
         !waiting.empty();) {
      uint32_t block = waiting.pop_back_val();
      if (!seen.insert(block).second) continue;
      if (components_[block] != components_[home] || mayEnd(block) ||
          !budget_.spend(blocks_[block].size()) || mayChange(block, tested))
        return false;
      waiting.append(blocks_.graph()[block]);
    }
    return true;
  }

  bool mayChange(uint32_t block, const Variables& tested) const {
    return llvm::any_of(blocks_[block], [&](CommandId id) {
      const Command& command = tree_.commands[id];
      VariableId changed = changedBy(command);
      return command.operation == Operation::Read || (changed && tested.contains(changed));
    });
  }

  const Tree& tree_;
  const Blocks& blocks_;
  outline::SearchBudget budget_;
  std::vector<uint32_t> components_;
  std::vector<bool> canEnd_;
};

} // namespace

void warnOfStuckLoops(const Tree& tree, const Blocks& blocks, DiagnosticEngine& diagnostics) {
  Finder(tree, blocks).report(diagnostics);
}

} // namespace motley::blandfruit
