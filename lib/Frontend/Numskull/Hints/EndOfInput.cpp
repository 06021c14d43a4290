// A script may well compare its input with a variable in cell -1: a secret, a limit, the number
// before. So this looks for the shape of a test for the end, against a cell that keeps changing
// for reasons of its own.
#include "EndOfInput.h"

#include "Diagnostics.h"

#include <llvm/ADT/STLExtras.h>

#include <map>
#include <set>

namespace motley::numskull {
namespace {

constexpr double EndOfInput = -1;

class Finder {
public:
  explicit Finder(const Tree& tree) : tree_(tree) {
    for (LineId id : tree.ids()) {
      const Line& line = tree[id];
      if (!line.writes() || line.left.isChain()) continue;
      if (line.operation == Operation::Read) reads_[line.left.base.value].push_back(id);
      if (line.left.base.value != EndOfInput) continue;
      if (line.operation == Operation::Assign) copiedFrom_.insert(line.right->value);
      writes_.push_back(id);
    }
  }

  void report(DiagnosticEngine& diagnostics) const {
    for (LineId id : tree_.ids()) {
      const Number* end = spoiltEndAt(id);
      if (end == nullptr) continue;
      diagnostics.report(end->range, diag::EndOfInputIsVariable);
      return diagnostics.report(tree_[writes_.front()].left.base.range, diag::MadeVariableHere);
    }
  }

private:
  const Number* spoiltEndAt(LineId id) const {
    const Line& line = tree_[id];
    if ((line.operation != Operation::While && line.operation != Operation::If) ||
        line.left.isChain())
      return nullptr;
    bool isOnRight = line.right->value == EndOfInput;
    const Number& end = isOnRight ? *line.right : line.left.base;
    double tested = isOnRight ? line.left.base.value : line.right->value;
    if (end.value != EndOfInput || !testsFreshInput(id, tested, isOnRight)) return nullptr;
    if (tested == EndOfInput) return &end;
    const Line& first = tree_[writes_.front()];
    bool isSetOnce = writes_.size() == 1 &&
                     (first.operation == Operation::Assign || first.operation == Operation::Read);
    return isSetOnce || copiedFrom_.contains(tested) || reads_.contains(EndOfInput) ? nullptr
                                                                                    : &end;
  }

  /// A loop must read the cell again, and a condition must come straight after the read.
  bool testsFreshInput(LineId id, double cell, bool endIsOnRight) const {
    const Line& line = tree_[id];
    auto reads = reads_.find(cell);
    if (reads == reads_.end()) return false;
    bool isEquality = line.comparison == ir::Predicate::Eq || line.comparison == ir::Predicate::Ne;
    auto next = llvm::lower_bound(reads->second, id);
    if (line.operation == Operation::If)
      return isEquality && next != reads->second.begin() && next[-1].index + 1 == id.index;
    bool isAbove = line.comparison == (endIsOnRight ? ir::Predicate::Gt : ir::Predicate::Lt);
    return (isEquality || isAbove) && next != reads->second.end() && *next < line.partner;
  }

  const Tree& tree_;
  std::map<double, std::vector<LineId>> reads_; ///< The `"` lines of each cell.
  std::vector<LineId> writes_;                  ///< Of cell -1.
  std::set<double> copiedFrom_;                 ///< The cells that it is assigned.
};

} // namespace

void warnOfSpoiltEndOfInput(const Tree& tree, const Cells& cells, DiagnosticEngine& diagnostics) {
  auto isChangedEnd = [](const Cell& cell) {
    return cell.address.value == EndOfInput && cell.writeCount > 0;
  };
  if (llvm::any_of(cells.all(), isChangedEnd)) Finder(tree).report(diagnostics);
}

} // namespace motley::numskull
