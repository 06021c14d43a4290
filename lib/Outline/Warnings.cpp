// Puts what the searches find into a language's words.
#include "motley/Outline/Warnings.h"

#include "Diagnostics.h"
#include "Mistakes.h"
#include "motley/Support/Characters.h"

#include <set>

namespace motley::outline {
namespace {

constexpr size_t MostNamesShown = 4;

std::string cure(std::string_view pattern, std::string_view name) {
  std::string_view shown = suggestion(name);
  return formatArguments(pattern, fmt::make_format_args(shown));
}

} // namespace

void reportStuckLoop(SourceRange test, llvm::ArrayRef<std::string> names,
                     std::string_view endlessLoop, DiagnosticEngine& diagnostics) {
  std::string list;
  for (const std::string& name : names.take_front(MostNamesShown)) {
    if (!list.empty()) list += &name == &names.back() ? " or " : ", ";
    list += format("'{}'", abbreviate(name));
  }
  if (names.size() > MostNamesShown) list += " or the rest of its condition";
  diagnostics.report(test, diag::StuckLoop, list, endlessLoop);
}

void reportWarnings(const Outline& outline, NameOf nameOf, const Advice& advice,
                    DiagnosticEngine& diagnostics) {
  // Several loops may reach one function, and several functions may include one file.
  std::set<SourceLoc> warned;
  auto isFirstAt = [&](SourceRange range) { return warned.insert(range.begin).second; };

  LoopMistakes mistakes = findLoopMistakes(outline);
  for (const StuckLoop& loop : mistakes.stuck) {
    if (!isFirstAt(loop.test)) continue;
    std::vector<std::string> names;
    for (VariableId variable : loop.variables) names.push_back(nameOf(variable));
    reportStuckLoop(loop.test, names, advice.endlessLoop, diagnostics);
  }
  for (auto [change, call] : mistakes.overwritten) {
    if (!isFirstAt(change->range)) continue;
    std::string name = nameOf(change->variable);
    diagnostics.report(change->range, diag::OverwrittenCounter, abbreviate(name),
                       cure(advice.forCounter, name));
    diagnostics.report(call->range, diag::CalledByLoop);
  }
  for (const Step* change : findLostChanges(outline)) {
    if (!isFirstAt(change->range)) continue;
    std::string name = nameOf(change->variable);
    bool isParameter = outline.variables[change->variable] == Role::Parameter;
    diagnostics.report(
        change->range, isParameter ? diag::LostParameterChange : diag::LostIteratorChange,
        abbreviate(name), cure(isParameter ? advice.forParameter : advice.forIterator, name));
  }
}

} // namespace motley::outline
