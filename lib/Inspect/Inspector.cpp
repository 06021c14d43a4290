// Pending calls and statements. Values.cpp has the rest.
#include "motley/Inspect/Inspector.h"

#include "motley/Interpreter/RuntimeCalls.h"
#include "motley/Support/Characters.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::inspect {
namespace {

using interpreter::Frame;

constexpr size_t MaxStatementBytes = 120;

bool contains(SourceRange range, SourceLoc loc) { return range.begin <= loc && loc < range.end; }

/// A front end that calls a function to start the script locates that call at the function itself.
bool isCalledByScript(const Frame& frame) {
  return frame.calledAt && frame.calledAt != frame.function().loc;
}

int64_t depthOf(const ir::OwnStack& stack, const Frame& frame) {
  for (ir::LocalId id : frame.function().locals.ids())
    if (frame.function().locals[id].label == stack.depth.variable) return frame[id].low;
  return 0;
}

} // namespace

void Inspector::forEachActivation(llvm::function_ref<void(const Activation&)> visit) const {
  const ir::OwnStack* stack = legend() && legend()->ownStack ? &*legend()->ownStack : nullptr;
  for (const Frame& frame : llvm::reverse(machine_.frames())) {
    if (!frame.function().loc) continue;
    int64_t depth = stack != nullptr ? depthOf(*stack, frame) : 0;
    bool isLastFrame = !isCalledByScript(frame);
    visit({frame.loc(), &frame, isLastFrame && depth == 0});
    while (depth-- > 0)
      visit({stack->sites[interpreter::callOnInteger(stack->siteAt, depth)], &frame, depth == 0});
    if (isLastFrame) return;
  }
}

std::string_view Inspector::nameOf(const Activation& activation) const {
  if (activation.isOutermost) return {};
  if (legend() == nullptr || legend()->bodies.empty()) return activation.frame->function().name;
  for (const ir::Legend::Body& body : llvm::reverse(legend()->bodies))
    if (contains(body.range, activation.loc)) return body.name;
  return {};
}

const ir::Statement* Inspector::statementOf(const Activation& activation) const {
  if (legend() == nullptr) return nullptr;
  const ir::Statement* found = nullptr;
  bool isInDoubt = false;
  for (const ir::Statement& statement : legend()->statements) {
    if (statement.function != activation.frame->function().origin ||
        !contains(statement.range, activation.loc))
      continue;
    // Where a jump lands inside one statement, another begins there.
    if (found == nullptr || statement.range.begin > found->range.begin) {
      found = &statement;
      isInDoubt = false;
    } else if (statement.range.begin == found->range.begin) {
      isInDoubt |= statement.uses != found->uses;
    }
  }
  return isInDoubt ? nullptr : found;
}

std::string Inspector::textOf(const ir::Statement& statement) const {
  llvm::StringRef rest = sources_.textOf(statement.range);
  std::string text;
  while (!rest.empty() && (text.size() < MaxStatementBytes || !beginsCodePoint(rest.front()))) {
    bool isLayout = !legend()->lineEndsMatter && (rest.front() == '\n' || rest.front() == '\t');
    text += isLayout ? ' ' : rest.front();
    rest = isLayout ? rest.ltrim("\n\t ") : rest.drop_front();
  }
  return escapeControls(text) + (rest.empty() ? "" : "...");
}

} // namespace motley::inspect
