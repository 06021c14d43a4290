// Makes a global that only the entry function uses a local of it. The entry runs once, so nothing
// can tell, and a local has the benefit of liveness and of a register.
#include "Editing/Rewrite.h"
#include "Passes.h"

namespace motley::passes {

using namespace ir;

void localiseGlobals(Module& module) {
  IdVector<GlobalId, bool> isShared;
  for (const Global& global : module.globals) isShared.add(global.linkage != Linkage::Private);
  for (FunctionId id : module.functions.ids()) {
    if (id == module.entry) continue;
    forEachAccess(module.functions[id], [&](Variable variable, const Instruction&) {
      if (variable.isGlobal()) isShared[variable.global()] = true;
    });
  }

  Builder builder(module, module.entry);
  IdVector<GlobalId, Variable> replacements;
  IdVector<GlobalId, Global> kept;
  for (GlobalId id : module.globals.ids()) {
    const Global& global = module.globals[id];
    Local local{.name = global.name,
                .type = global.type,
                .loc = global.loc,
                .label = global.label,
                .isCode = global.isCode};
    replacements.add(isShared[id] ? Variable(kept.add(global))
                                  : Variable(builder.function().locals.add(std::move(local))));
  }
  for (Function& function : module.functions)
    forEachAccess(function, [&](Variable& variable, const Instruction&) {
      if (variable.isGlobal()) variable = replacements[variable.global()];
    });

  std::vector<Instruction> code = builder.reopen(Function::Entry);
  for (GlobalId id : module.globals.ids()) {
    const Global& global = module.globals[id];
    if (!isShared[id] && global.initial != Attribute())
      builder.store(replacements[id], builder.constant(global.type, global.initial));
  }
  for (Instruction& instruction : code) builder.keep(std::move(instruction));
  module.globals = std::move(kept);
}

} // namespace motley::passes
