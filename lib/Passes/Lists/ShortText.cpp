// A variable is as short as all that is stored in it, by way of any copies.
#include "ShortText.h"

#include "Editing/Rewrite.h"

namespace motley::passes {

using namespace ir;

static Shortness shortnessOf(const Module& module, const Instruction& source) {
  if (source.opcode == Opcode::Const)
    return codeOfText(module, source.get<StringId>()) >= 0 ? Shortness::Character
                                                           : Shortness::Literal;
  return source.attribute == Attribute(Runtime::list_of_character) ? Shortness::Character
                                                                   : Shortness::Any;
}

ShortVariables::ShortVariables(const Module& module) {
  llvm::DenseMap<Key, llvm::SmallVector<Key, 1>> copies;
  std::vector<std::pair<Key, Shortness>> arrivals;
  for (FunctionId id : module.functions.ids()) {
    const Function& function = module.functions[id];
    if (!usesCountedTypes(function)) continue;
    auto isText = [&](ValueId value) {
      return function.valueTypes[value] == Text || function.valueTypes[value] == Chars;
    };
    IdVector<ValueId, const Instruction*> definitions(function.valueTypes.size());
    forEachInstruction(function, [&](const Instruction& instruction) {
      for (ValueId result : instruction.results) definitions[result] = &instruction;
      Variable variable = instruction.accessed();
      bool isStore = instruction.opcode == Opcode::Store;
      if (!variable || !isText(isStore ? instruction.operands[0] : instruction.result())) return;
      bool isSetOutside = variable.isGlobal()
                              ? module.globals[variable.global()].linkage != Linkage::Private
                              : function.isParameter(variable.local());
      arrivals.emplace_back(keyOf(id, variable),
                            isSetOutside ? Shortness::Any : Shortness::Character);
      if (!isStore) return;
      const Instruction& source = *definitions[instruction.operands[0]];
      if (source.opcode == Opcode::Load)
        copies[keyOf(id, source.variable())].push_back(keyOf(id, variable));
      else
        arrivals.emplace_back(keyOf(id, variable), shortnessOf(module, source));
    });
  }

  while (!arrivals.empty()) {
    auto [key, shortness] = arrivals.back();
    arrivals.pop_back();
    if (Shortness& known = stored_[key]; known < shortness) {
      known = shortness;
      for (Key copy : copies.lookup(key)) arrivals.emplace_back(copy, shortness);
    }
  }
}

Shortness ShortVariables::of(FunctionId function, Variable variable) const {
  auto found = stored_.find(keyOf(function, variable));
  return found != stored_.end() ? found->second : Shortness::Any;
}

} // namespace motley::passes
