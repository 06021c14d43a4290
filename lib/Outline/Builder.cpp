#include "motley/Outline/Outline.h"

#include <algorithm>

namespace motley::outline {

using Kind = Step::Kind;

void Builder::beginFunction(FunctionId id) {
  function_ = id;
  if (!outline_.functions.contains(id)) outline_.functions.resize(id.index + 1);
  outline_.functions[id].begin = position();
}

void Builder::endFunction() { outline_.functions[function_].end = position(); }

void Builder::add(Kind kind, VariableId variable, SourceRange range) {
  outline_.steps.push_back(
      {kind, branches_ > 0 || !openLoops_.empty(), variable, {}, range, branches_});
}

void Builder::call(FunctionId callee, SourceRange range) {
  add(Kind::Call, {}, range);
  outline_.steps.back().callee = callee;
}

void Builder::assign(VariableId variable, uint32_t value, SourceRange range) {
  std::vector<Step>& steps = outline_.steps;
  auto first = steps.begin() + value;
  auto readsIt = [&](const Step& step) { return step.variable == variable; };
  bool isUpdate = std::any_of(first, steps.end(), readsIt);
  // A value that goes only into its own next value has not been used by that.
  if (std::all_of(first, steps.end(), [](const Step& step) { return step.kind == Kind::Read; }))
    steps.erase(std::remove_if(first, steps.end(), readsIt), steps.end());
  add(isUpdate ? Kind::Update : Kind::Set, variable, range);
}

void Builder::beginLoop() {
  openLoops_.push_back(outline_.loops.size());
  outline_.loops.push_back({.steps = {position()}});
}

void Builder::markTest(uint32_t first, SourceRange range, bool testsOrder) {
  Loop& loop = outline_.loops[openLoops_.back()];
  loop.test = {first, position()};
  loop.range = range;
  loop.testsOrder = testsOrder;
}

void Builder::leaveLoop() { outline_.loops[openLoops_.back()].hasExit = true; }

void Builder::endLoop() {
  Loop& loop = outline_.loops[openLoops_.back()];
  loop.steps.end = position();
  loop.hasExit |= loopsLeft_ == openLoops_.size();
  openLoops_.pop_back();
  loopsLeft_ = std::min(loopsLeft_, openLoops_.size());
}

} // namespace motley::outline
