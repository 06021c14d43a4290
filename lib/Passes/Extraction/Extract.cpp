#include "Extract.h"

namespace motley::passes {

using namespace ir;

FunctionId Extractor::function(FunctionId id, FunctionId place) {
  FunctionId& copy = functions_[id];
  if (!copy) {
    copy = place ? place : target_.functions.add({});
    if (source_.functions[id].linkage != Linkage::Imported) unfinished_.push_back(id);
  }
  return copy;
}

GlobalId Extractor::global(GlobalId id, GlobalId known) {
  GlobalId& copy = globals_[id];
  if (!copy) copy = known ? known : target_.globals.add(source_.globals[id]);
  return copy;
}

void Extractor::adapt(Block& block) {
  if (block.name) block.name = target_.intern(source_.string(block.name));
  for (Instruction& instruction : block.instructions) {
    if (auto* text = std::get_if<StringId>(&instruction.attribute))
      *text = target_.intern(source_.string(*text));
    if (auto* callee = std::get_if<FunctionId>(&instruction.attribute)) *callee = function(*callee);
    auto* variable = std::get_if<Variable>(&instruction.attribute);
    if (variable && variable->isGlobal()) *variable = global(variable->global());
  }
}

void Extractor::finish() {
  while (!unfinished_.empty()) {
    FunctionId id = unfinished_.back();
    unfinished_.pop_back();
    Function copy = source_.functions[id];
    for (Block& block : copy.blocks) adapt(block);
    target_.functions[function(id)] = std::move(copy);
  }
}

} // namespace motley::passes
