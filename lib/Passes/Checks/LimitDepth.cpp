// Turns endless recursion into a located error. The number of calls that may still begin travels
// as an extra argument, which costs less than a counter in memory and survives tail calls.
#include "Analysis/CallGraph.h"
#include "Editing/Rewrite.h"
#include "Passes.h"
#include "motley/Passes/Pipeline.h"
#include "motley/Support/Format.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/Support/MathExtras.h>

namespace motley::passes {

using namespace ir;

namespace {

/// The stack has room for MaxPendingCalls frames with this many locals and values.
constexpr size_t MaxSmallFunction = 128;

struct Role {
  bool mayBeDeep = false; ///< A recursion can lead to it.
  bool counts = false;    ///< Its calls may be deep, or lead to a recursion.
};

IdVector<FunctionId, Role> findRoles(const Module& module) {
  CallGraph graph(module, Calls::All);
  IdVector<FunctionId, Role> roles(module.functions.size());
  for (const Component& component : graph.components) {
    for (uint32_t node : component.nodes) {
      Role& role = roles[FunctionId(node)];
      role.mayBeDeep |= graph.isRecursive(FunctionId(node));
      for (uint32_t callee : graph.callees[node])
        roles[FunctionId(callee)].mayBeDeep |= role.mayBeDeep;
    }
  }
  for (const Component& component : llvm::reverse(graph.components)) {
    for (uint32_t node : component.nodes) {
      Role& role = roles[FunctionId(node)];
      role.counts = graph.isRecursive(FunctionId(node));
      for (uint32_t callee : graph.callees[node])
        role.counts |= role.mayBeDeep || roles[FunctionId(callee)].counts;
    }
  }
  return roles;
}

std::string tooManyCalls(int64_t limit, int64_t weight) {
  if (limit == MaxPendingCalls) return TooManyCalls;
  return format(
      "too many calls are pending (the limit is {} on this target{}); does a recursion never end?",
      limit, weight == 1 ? "" : format(", and one from this long function counts as {}", weight));
}

void countCalls(Module& module, FunctionId id, const IdVector<FunctionId, Role>& roles,
                const PipelineOptions& options) {
  int64_t limit = options.maxPendingCalls;
  Function& function = module.functions[id];
  LocalId callsLeft(function.parameterCount);
  if (id != module.entry) addParameters(function, Local{"calls left", I64});
  size_t words = llvm::count_if(function.valueTypes, [](Type type) { return type != Bool; });
  size_t size = function.locals.size() + words;
  bool isLarge = size > MaxSmallFunction;
  // Where the stack cannot be measured, a large frame counts as several.
  bool isWeighed = isLarge && options.hasSmallStack() && roles[id].mayBeDeep;
  int64_t weight = isWeighed ? static_cast<int64_t>(llvm::divideCeil(size, MaxSmallFunction)) : 1;

  Builder builder(module, id);
  for (BlockId block : function.blocks.ids()) {
    for (Instruction& instruction : builder.reopen(block)) {
      if (instruction.opcode == Opcode::Call) {
        builder.setLoc(instruction.loc);
        // A helper is the compiler's own business, and must not use up the script's calls.
        bool isScripts = static_cast<bool>(module.functions[instruction.callee()].loc);
        ValueId left = id == module.entry ? builder.i64(limit) : builder.load(callsLeft);
        if (isScripts && roles[id].mayBeDeep) {
          builder.check(builder.compare(weight == 1 ? Predicate::Ne : Predicate::Gt, left,
                                        builder.i64(weight - 1)),
                        tooManyCalls(limit, weight));
          if (isLarge || options.checksEveryCall)
            builder.call(Runtime::core_check_stack, builder.text(StackUsedUp));
        }
        if (roles[instruction.callee()].counts)
          instruction.operands.push_back(
              isScripts ? builder.binary(Opcode::Sub, left, builder.i64(weight)) : left);
      }
      builder.keep(std::move(instruction));
    }
  }
}

} // namespace

void limitDepth(Module& module, const PipelineOptions& options) {
  IdVector<FunctionId, Role> roles = findRoles(module);
  for (FunctionId id : module.functions.ids())
    if (roles[id].counts) countCalls(module, id, roles, options);
}

} // namespace motley::passes
