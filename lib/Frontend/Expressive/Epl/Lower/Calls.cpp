// The references under one variable are passed in the cheapest of three ways:
//   - If none is changed, they are values.
//   - A lone one moves out of its list and back, so that the title never sees the list.
//   - Otherwise the title gets the variable once, and the positions of each.
#include "Calls.h"

#include "motley/IR/Narrator.h"

#include <llvm/ADT/MapVector.h>
#include <llvm/ADT/STLExtras.h>

#include <algorithm>

namespace motley::expressive::epl {
namespace {

using ir::ValueId;

class Call {
public:
  Call(const Facts& facts, Rollback& emitter, FunctionId title, llvm::ArrayRef<Operand> arguments)
      : facts_(facts), emitter_(emitter), builder_(emitter.builder()),
        parameters_(facts.tree.functions[title].parameters), arguments_(arguments),
        variant_{.title = title, .isCaught = emitter.isCaught()} {
    variant_.parameters.resize(arguments.size());
    llvm::SmallMapVector<ir::LocalId, llvm::SmallVector<size_t, 2>, 2> byVariable;
    for (auto [index, parameter] : llvm::enumerate(parameters_))
      if (parameter.isReference) byVariable[arguments[index].root].push_back(index);
    for (const auto& [variable, references] : byVariable) plan(variable, references);
  }

  Operand emit(Variants& variants) {
    ir::Builder::Values values = handOver();
    ir::Builder::Values results = builder_.call(variants.get(variant_), values);
    Type type = facts_.kinds.ofResult(variant_.title);
    takeBack(llvm::ArrayRef(results).drop_front(type == Nothing ? 0 : 1));
    return type == Nothing ? Operand() : Operand{type, results.front()};
  }

private:
  void plan(ir::LocalId variable, llvm::ArrayRef<size_t> references) {
    Depth shallowest = Unchanged;
    // A position that may have gone is an error only where the title uses it.
    bool allExist = true;
    for (size_t index : references) {
      shallowest = std::min<Depth>(shallowest, arguments_[index].path.size() +
                                                   facts_.changes.to(parameters_[index]));
      allExist &= arguments_[index].isChecked();
    }
    bool isChanged = shallowest < Unchanged;
    if (!isChanged && allExist) return;

    const Operand& first = arguments_[references.front()];
    bool hasJournal = isChanged && emitter_.hasJournal(variable);
    // A journal's entries lead from the variable, so a row cannot take it along.
    bool movesOut = references.size() == 1 && allExist && !(hasJournal && first.type.isList());
    for (size_t index : references) {
      Variant::Passing& passing = variant_.parameters[index];
      passing.root = homes_.size();
      if (movesOut) continue;
      passing.depth = arguments_[index].path.size();
      passing.checked = std::min(arguments_[index].checked, shallowest);
    }
    homes_.push_back(movesOut ? first : first.upTo(0));
    variant_.roots.push_back({homes_.back().type, isChanged, hasJournal && !movesOut});
  }

  ir::Builder::Values handOver() {
    // A number may fail to convert, so those come before any list is loaded.
    ir::Builder::Values byValue(arguments_.size());
    for (bool lists : {false, true})
      for (auto [index, argument] : llvm::enumerate(arguments_))
        if (!variant_.parameters[index].root && argument.type.isList() == lists)
          byValue[index] =
              emitter_.loadAs(argument, facts_.kinds.of(parameters_[index].name.variable));

    ir::Builder::Values values;
    for (auto [root, home] : llvm::zip(variant_.roots, homes_)) {
      values.push_back(root.isChanged ? emitter_.take(home) : emitter_.load(home));
      if (root.isChanged) ir::Narrator(builder_).lend(home.root);
      if (root.isJournaled) values.push_back(emitter_.journalOf(home.root));
    }
    for (auto [passing, argument, value] : llvm::zip(variant_.parameters, arguments_, byValue)) {
      if (value) values.push_back(value);
      if (passing.depth > 0) values.append(argument.path);
    }
    return values;
  }

  /// An element is stored only after success, so a failed call leaves nothing to undo.
  void takeBack(llvm::ArrayRef<ValueId> results) {
    llvm::SmallVector<std::pair<const Operand*, ValueId>, 2> elements;
    for (auto [root, home] : llvm::zip(variant_.roots, homes_)) {
      if (!root.isChanged) continue;
      if (home.path.empty() || home.type.isList())
        emitter_.putBack(home, results.front());
      else
        elements.emplace_back(&home, results.front());
      results = results.drop_front();
    }
    if (variant_.isCaught) {
      ir::BlockId next = builder_.addBlock("succeeded");
      builder_.branch(results.front(), next, emitter_.handler().block);
      builder_.moveTo(next);
    }
    for (auto [home, value] : elements) emitter_.store(*home, {home->type, value});
  }

  const Facts& facts_;
  Rollback& emitter_;
  ir::Builder& builder_;
  llvm::ArrayRef<Parameter> parameters_;
  llvm::ArrayRef<Operand> arguments_;
  Variant variant_;
  llvm::SmallVector<Operand, 2> homes_; ///< The place of each root.
};

} // namespace

Operand callTitle(const Facts& facts, Variants& variants, Rollback& emitter, FunctionId title,
                  llvm::ArrayRef<Operand> arguments) {
  return Call(facts, emitter, title, arguments).emit(variants);
}

} // namespace motley::expressive::epl
