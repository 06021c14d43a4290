#include "motley/Passes/Library.h"

#include "Extract.h"

namespace motley::passes {

using namespace ir;

Module Library::link(const Module& entry) {
  Extractor in(entry, store_);
  for (GlobalId id : entry.globals.ids()) {
    GlobalId& known = globals_[entry.globals[id].name];
    known = in.global(id, known);
  }
  for (FunctionId id : entry.functions.ids()) {
    if (entry.functions[id].linkage == Linkage::Private) continue;
    FunctionId& known = functions_[entry.functions[id].name];
    known = in.function(id, known);
  }
  FunctionId main = in.function(entry.entry);
  in.finish();

  Module linked;
  linked.isOpen = true;
  Extractor out(store_, linked);
  linked.entry = out.function(main);
  out.finish();
  store_.functions[main] = {};
  return linked;
}

} // namespace motley::passes
