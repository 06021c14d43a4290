// Fractions come from divisions and from constants, and spread to what is computed from them. The
// lines are read from the top, so a cell that was just set to a whole number counts as one,
// whatever it holds elsewhere.
#include "Wholeness.h"

#include <llvm/ADT/STLExtras.h>

#include <array>
#include <set>

namespace motley::numskull {
namespace {

/// A long chain of copies that runs up the script is not worth following to its end.
constexpr int MaxSweeps = 4;

class Scan {
public:
  Scan(const Tree& tree, const Cells& cells) : tree_(tree), cells_(cells) {
    for (const Cell& cell : cells.all())
      facts_.push_back({.isEverFractional = cell.writeCount == 0 && !isWhole(cell.address.value)});
  }

  /// Gives whether it has learnt anything that would change another sweep.
  bool sweep(llvm::DenseMap<const Left*, ChainGuess>& guesses) {
    hasLearnt_ = false;
    forgetRecent();
    for (const Line& line : tree_) {
      if (line.left.isChain()) guesses[&line.left] = guessFor(line.left);
      if (line.writes()) noteWrite(line);
      if (line.operation == Operation::Call) recent_[1].shrink_and_clear();
      if (line.operation == Operation::Define || line.operation == Operation::Return) {
        depth_ += line.operation == Operation::Define ? 1 : -1;
        forgetRecent();
      }
    }
    return hasLearnt_;
  }

private:
  struct Facts {
    bool isEverFractional = false;
    bool isWrittenByFunction = false;
  };

  void forgetRecent() {
    for (auto& writes : recent_) writes.shrink_and_clear();
  }

  bool looksWhole(const Number& cell) const {
    size_t position = cells_.positionOf(cell.value);
    const auto& recent = recent_[facts_[position].isWrittenByFunction];
    auto found = recent.find(position);
    return found != recent.end() ? found->second : !facts_[position].isEverFractional;
  }

  ChainGuess guessFor(const Left& chain) const {
    return {llvm::all_of(llvm::drop_end(chain.links),
                         [&](const Link& link) { return looksWhole(link.cell); }),
            looksWhole(chain.links.back().cell), !fractionalArrays_.contains(chain.base.value)};
  }

  void noteWrite(const Line& line) {
    bool staysWhole =
        line.operation != Operation::Divide && (!line.right || looksWhole(*line.right));
    if (line.left.isChain()) {
      if (!staysWhole) hasLearnt_ |= fractionalArrays_.insert(line.left.base.value).second;
      return;
    }
    bool isReplaced = line.operation == Operation::Assign || line.operation == Operation::Read;
    if (!isReplaced) staysWhole &= looksWhole(line.left.base);
    size_t position = cells_.positionOf(line.left.base.value);
    Facts& facts = facts_[position];
    if (!staysWhole) hasLearnt_ |= !std::exchange(facts.isEverFractional, true);
    if (depth_ > 0) hasLearnt_ |= !std::exchange(facts.isWrittenByFunction, true);
    recent_[facts.isWrittenByFunction][position] = staysWhole;
  }

  const Tree& tree_;
  const Cells& cells_;
  std::vector<Facts> facts_;          ///< For each literal cell.
  std::set<double> fractionalArrays_; ///< By base.
  /// Whether the last write of a cell above left it whole. A call voids the second map.
  std::array<llvm::SmallDenseMap<size_t, bool>, 2> recent_;
  int depth_ = 0; ///< Of definitions.
  bool hasLearnt_ = false;
};

} // namespace

Wholeness::Wholeness(const Tree& tree, const Cells& cells) {
  if (!cells.hasChains()) return;
  Scan scan(tree, cells);
  int sweeps = 1;
  while (scan.sweep(guesses_) && sweeps < MaxSweeps) ++sweeps;
}

} // namespace motley::numskull
