// Hands the globals of a recursion from call to call as arguments and results. A language without
// parameters does all its recursion through globals; this keeps them in registers. One that a
// function leaves as it found it is no result: the caller keeps its own copy.
#include "Analysis/CallGraph.h"
#include "Analysis/GlobalEffects.h"
#include "Analysis/Repetition.h"
#include "Editing/Rewrite.h"
#include "Passes.h"
#include "RestoredGlobals.h"
#include "motley/Support/Budget.h"

#include <llvm/ADT/STLExtras.h>

#include <set>

namespace motley::passes {

using namespace ir;

namespace {

/// More arguments than registers would only go through the stack instead.
constexpr Budget MaxParameters{9};

/// The plain numbers that the cycle changes, and that nothing it calls can touch.
llvm::SmallVector<GlobalId> choose(const Module& module, const CallGraph& graph,
                                   const GlobalEffects& effects, size_t cycle) {
  std::set<GlobalId> written;
  size_t parameters = 0;
  for (uint32_t node : graph.components[cycle].nodes) {
    const Function& function = module.functions[FunctionId(node)];
    parameters = std::max<size_t>(parameters, function.parameterCount);
    forEachAccess(function, [&](Variable variable, const Instruction& access) {
      if (variable.isGlobal() && access.opcode == Opcode::Store &&
          !module.globals[variable.global()].type.isCounted())
        written.insert(variable.global());
    });
  }
  if (parameters + written.size() > MaxParameters) return {};

  for (uint32_t node : graph.components[cycle].nodes)
    for (uint32_t callee : graph.callees[node])
      if (graph.componentOf[FunctionId(callee)] != cycle)
        std::erase_if(written,
                      [&](GlobalId id) { return effects.mayTouch(FunctionId(callee), id); });
  return {written.begin(), written.end()};
}

} // namespace

void globalsToParameters(Module& module) {
  CallGraph graph(module, Calls::All);
  GlobalEffects effects(module);
  IdVector<FunctionId, int> repetition = repetitionOf(module);
  std::vector<llvm::SmallVector<GlobalId>> passed(graph.components.size());
  RestoredGlobals restored;
  for (auto [index, component] : llvm::enumerate(graph.components)) {
    if (!component.isCycle || repetition[FunctionId(component.nodes.front())] == 0) continue;
    passed[index] = choose(module, graph, effects, index);
    if (!passed[index].empty())
      restored.merge(findRestoredGlobals(module, effects, component, passed[index]));
  }
  auto passedTo = [&](FunctionId id) { return llvm::ArrayRef(passed[graph.componentOf[id]]); };
  if (llvm::all_of(passed, [](const auto& globals) { return globals.empty(); })) return;

  IdVector<FunctionId, llvm::SmallVector<GlobalId>> returned(module.functions.size());
  for (FunctionId id : module.functions.ids())
    for (GlobalId global : passedTo(id))
      if (!restored[id].contains(global)) returned[id].push_back(global);

  for (FunctionId id : module.functions.ids()) {
    Function& function = module.functions[id];
    size_t firstAdded = function.parameterCount;
    llvm::SmallVector<Local> parameters;
    for (GlobalId global : passedTo(id))
      parameters.push_back({module.globals[global].name, module.globals[global].type});
    for (GlobalId global : returned[id])
      function.resultTypes.push_back(module.globals[global].type);
    addParameters(function, parameters);

    Builder builder(module, id);
    for (BlockId block : function.blocks.ids()) {
      for (Instruction& instruction : builder.reopen(block)) {
        llvm::ArrayRef<GlobalId> globals;
        if (instruction.opcode == Opcode::Call) globals = passedTo(instruction.callee());
        if (instruction.opcode == Opcode::Return) globals = returned[id];
        builder.setLoc(instruction.loc);
        for (GlobalId global : globals) instruction.operands.push_back(builder.load(global));
        globals = {};
        if (instruction.opcode == Opcode::Call) globals = returned[instruction.callee()];
        for (GlobalId global : globals)
          instruction.results.push_back(function.valueTypes.add(module.globals[global].type));
        builder.keep(instruction);
        for (auto [global, result] :
             llvm::zip(globals, llvm::ArrayRef(instruction.results).take_back(globals.size())))
          builder.store(global, result);
      }
    }
    forEachAccess(function, [&](Variable& variable, const Instruction&) {
      const GlobalId* found = llvm::find(passedTo(id), variable.global());
      if (variable.isGlobal() && found != passedTo(id).end())
        variable = LocalId(firstAdded + (found - passedTo(id).begin()));
    });
  }
}

} // namespace motley::passes
