#include "Aliases.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringMap.h>
#include <llvm/ADT/StringSet.h>

namespace motley::expressive::epl {

static llvm::SmallVector<std::string, 4> descriptionsOf(Type type) {
  llvm::SmallVector<std::string, 4> descriptions{Epl.nameOf(type)};
  if (!type.isList()) return descriptions;
  std::string lists = "list";
  for (int depth = 1; depth < type.depth; ++depth) lists += " of lists";
  for (const std::string& other :
       {format("{} of {}s", lists, Epl.nameOf({type.base})), lists, std::string("list")})
    if (!llvm::is_contained(descriptions, other)) descriptions.push_back(other);
  return descriptions;
}

std::vector<llvm::SmallVector<std::string, 1>> namesOfParameters(const Function& function,
                                                                 const Text& text) {
  llvm::StringMap<uint32_t> sharers;
  llvm::StringSet<> written;
  for (const Parameter& parameter : function.parameters) {
    for (const std::string& description : descriptionsOf(parameter.type)) ++sharers[description];
    if (parameter.name.isImplied) continue;
    Span name = parameter.name.span;
    written.insert(
        text.spell(name.size() > 1 && text[name.begin].text == "the" ? name.after(1) : name));
  }

  std::vector<llvm::SmallVector<std::string, 1>> names;
  llvm::StringMap<uint32_t> seen;
  for (const Parameter& parameter : function.parameters) {
    auto& own = names.emplace_back();
    if (!parameter.name.isImplied) own.push_back(text.spell(parameter.name.span));
    for (std::string description : descriptionsOf(parameter.type)) {
      uint32_t rank = ++seen[description];
      if (sharers[description] > 1)
        description = format("{} {}", ordinalOf(std::to_string(rank)), description);
      if (parameter.name.isImplied && !written.contains(description))
        own.push_back("the " + description);
    }
  }
  return names;
}

} // namespace motley::expressive::epl
