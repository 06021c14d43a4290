// A run grows by whole statements: a line, or an opener with all up to its closer. The first
// statement settles which chains it has.
#include "Runs.h"

#include <llvm/ADT/STLExtras.h>

#include <bit>
#include <optional>

namespace motley::numskull {
namespace {

constexpr size_t MaxLines = 24;
constexpr size_t MaxChains = 3;

bool haveSameBits(const Number& one, const Number& other) {
  return std::bit_cast<uint64_t>(one.value) == std::bit_cast<uint64_t>(other.value);
}

class RunFinder {
public:
  RunFinder(const Tree& tree, LineId begin) : tree_(tree), run_{begin, begin} {}

  /// The longest run from here that ends with a use of a chain, if it saves any access.
  std::optional<Run> find() {
    std::optional<Run> longest;
    for (size_t before = 0; takeStatement() && !run_.chains.empty(); before = uses_)
      if (uses_ > before && uses_ > run_.chains.size()) longest = run_;
    return longest;
  }

private:
  bool takeStatement() {
    LineId first = run_.end;
    if (!tree_.contains(first) || tree_[first].isCloser()) return false;
    LineId last = tree_[first].partner ? tree_[first].partner : first;
    if (last.index - run_.begin.index >= MaxLines) return false;
    for (LineId id = first; id <= last; ++id.index) {
      const Line& line = tree_[id];
      bool leaves = line.operation == Operation::Call || line.operation == Operation::Define ||
                    (line.partner && (line.partner < first || line.partner > last));
      if (leaves || (line.left.isChain() && !takeChain(line, first))) return false;
      if (line.writes() && !line.left.isChain()) written_.push_back(line.left.base.value);
    }
    run_.end = LineId(last.index + 1);
    return llvm::none_of(run_.chains, [&](const ChainUse& use) {
      return llvm::any_of(use.chain->links, [&](const Link& link) {
        return llvm::is_contained(written_, link.cell.value);
      });
    });
  }

  bool takeChain(const Line& line, LineId statement) {
    ChainUse* use = llvm::find_if(
        run_.chains, [&](const ChainUse& each) { return isSameChain(*each.chain, line.left); });
    if (use == run_.chains.end()) {
      if (statement != run_.begin || run_.chains.size() == MaxChains) return false;
      use = &run_.chains.emplace_back(ChainUse{&line.left});
    }
    Operation around = tree_[statement].operation;
    // To store it every time would give memory to each cell that a search only looks at.
    if (line.writes() && around == Operation::If && !use->isWritten) return false;
    use->isWritten |= line.writes();
    uses_ += around == Operation::While ? 2 : 1;
    return true;
  }

  const Tree& tree_;
  Run run_;
  llvm::SmallVector<double> written_; ///< The literal cells.
  size_t uses_ = 0;
};

} // namespace

bool isSameChain(const Left& one, const Left& other) {
  auto isSame = [](const Link& left, const Link& right) {
    return left.subtracts == right.subtracts && haveSameBits(left.cell, right.cell);
  };
  return haveSameBits(one.base, other.base) && std::ranges::equal(one.links, other.links, isSame);
}

std::vector<Run> findRuns(const Tree& tree) {
  std::vector<Run> runs;
  for (LineId id(0); tree.contains(id);) {
    std::optional<Run> run = RunFinder(tree, id).find();
    id = run ? run->end : LineId(id.index + 1);
    if (run) runs.push_back(std::move(*run));
  }
  return runs;
}

} // namespace motley::numskull
