// A variable of the outline is a cell that some line writes by name, and a function is its `= <`.
// One more variable stands for the arrays: all the cells from the lowest base of a chain upward.
#include "Outlining.h"

#include "Diagnostics.h"
#include "motley/Outline/Warnings.h"

#include <llvm/ADT/STLExtras.h>

#include <cmath>
#include <set>

namespace motley::numskull {
namespace {

using Step = outline::Step::Kind;

class Outliner {
public:
  Outliner(const Tree& tree, const Cells& cells, const Functions& functions,
           outline::Outline& outline)
      : tree_(tree), cells_(cells), functions_(functions), builder_(outline) {
    outline.variables.resize(cells.all().size(), outline::Role::Global);
    arrays_ = outline.variables.add(outline::Role::Alias);
    for (const Line& line : tree)
      if (line.operation == Operation::Assign && !line.left.isChain() && line.right->value < 0 &&
          cells.at(line.right->value).writeCount == 0)
        negative_.insert(line.left.base.value);
    for (const Line& line : tree)
      if (line.writes() && line.left.isChain() && indexesArray(line.left))
        lowestArray_ = std::min(lowestArray_, line.left.base.value);
  }

  /// The lines from `first` up to `end`, without the functions that are defined among them.
  void addFunction(size_t index, LineId first, LineId end) {
    builder_.beginFunction(outline::FunctionId(index));
    for (LineId id = first; id < end; ++id.index) {
      addLine(tree_[id]);
      if (tree_[id].operation == Operation::Define) id = tree_[id].partner;
    }
    builder_.endFunction();
  }

private:
  /// `100 + -10` is taken to stay at 100 or above. Any other chain may be a pointer to any cell.
  bool indexesArray(const Left& chain) const {
    return chain.base.value > 0 && llvm::none_of(chain.links, [&](const Link& link) {
             return link.subtracts || negative_.contains(link.cell.value);
           });
  }

  void addLine(const Line& line) {
    switch (line.operation) {
    case Operation::If:
      readOperands(line);
      if (!loopEnds_.empty() && line.partner > loopEnds_.back()) builder_.leaveAllLoops();
      return builder_.beginBranch();
    case Operation::EndIf: return builder_.endBranch();
    case Operation::While: return beginLoop(line);
    case Operation::EndWhile: loopEnds_.pop_back(); return builder_.endLoop();
    case Operation::Call: return addCall(line);
    case Operation::PrintNumber:
    case Operation::PrintCharacter: readOperands(line); return builder_.add(Step::Output);
    default: return addChange(line);
    }
  }

  void beginLoop(const Line& line) {
    loopEnds_.push_back(line.partner);
    builder_.beginLoop();
    // A cell that is compared with itself decides nothing, and an element may be any cell.
    if (line.left.isChain() || line.left.base.value == line.right->value) return readOperands(line);
    uint32_t start = builder_.position();
    readOperands(line);
    builder_.markTest(start, {line.left.base.range.begin, line.right->range.end},
                      line.comparison != ir::Predicate::Eq && line.comparison != ir::Predicate::Ne);
  }

  void addCall(const Line& line) {
    if (line.left.isChain()) return builder_.add(Step::Unknown);
    const Cell& cell = cells_.at(line.left.base.value);
    llvm::ArrayRef<LineId> callees = functions_.calleesOf(line).likely;
    if (callees.empty() || cell.writeCount != cell.definitionCount ||
        cell.address.value >= lowestArray_)
      builder_.add(Step::Unknown);
    for (LineId callee : callees)
      builder_.call(outline::FunctionId(callee.index), line.left.base.range);
  }

  void addChange(const Line& line) {
    uint32_t start = builder_.position();
    for (const Link& link : line.left.links) read(link.cell);
    if (line.right) read(*line.right);
    if (line.operation == Operation::Read) builder_.add(Step::Input);
    if (line.left.isChain())
      return indexesArray(line.left) ? builder_.add(Step::Update, arrays_)
                                     : builder_.add(Step::Unknown);
    outline::VariableId target = variableOf(line.left.base);
    if (line.operation == Operation::Assign || line.operation == Operation::Read ||
        line.operation == Operation::Define)
      return builder_.assign(target, start, line.left.base.range);
    builder_.add(Step::Update, target, line.left.base.range);
  }

  void readOperands(const Line& line) {
    if (!line.left.isChain()) read(line.left.base);
    for (const Link& link : line.left.links) read(link.cell);
    if (line.right) read(*line.right);
  }

  void read(const Number& cell) {
    if (cells_.at(cell.value).writeCount > 0) builder_.read(variableOf(cell));
    if (cell.value >= lowestArray_) builder_.read(arrays_);
  }

  /// The two zeros are one variable.
  outline::VariableId variableOf(const Number& cell) const {
    return outline::VariableId(*llvm::max_element(cells_.positionsWrittenBy(cell.value)));
  }

  const Tree& tree_;
  const Cells& cells_;
  const Functions& functions_;
  outline::Builder builder_;
  outline::VariableId arrays_;
  std::set<double> negative_; ///< The cells that some line gives a negative constant.
  double lowestArray_ = INFINITY;
  std::vector<LineId> loopEnds_;
};

} // namespace

void warnFromOutline(const Tree& tree, const Cells& cells, const Functions& functions,
                     DiagnosticEngine& diagnostics) {
  auto isLoop = [](const Line& line) { return line.operation == Operation::While; };
  if (!functions.areWellNested() || llvm::none_of(tree, isLoop)) return;
  outline::Outline outline{.inputCanFail = false};
  Outliner outliner(tree, cells, functions, outline);
  outliner.addFunction(tree.size(), LineId(0), LineId(tree.size()));
  for (LineId id : functions.definitions())
    outliner.addFunction(id.index, LineId(id.index + 1), tree[id].partner);

  auto nameOfCell = [&](outline::VariableId id) {
    return nameOf(cells.all()[id.index].address.value);
  };
  outline::reportWarnings(outline, nameOfCell, {diag::EndlessLoop, diag::CureForCounter},
                          diagnostics);
}

} // namespace motley::numskull
