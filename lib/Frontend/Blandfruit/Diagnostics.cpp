// Puts pieces of a script into messages.
#include "Diagnostics.h"

#include "motley/Support/Characters.h"
#include "motley/Support/Spelling.h"

namespace motley::blandfruit {

std::string shownName(const Tree& tree, VariableId variable) {
  std::string_view name = tree.variables[variable].name;
  // Messages suggest commands with it, so it is never cut short.
  return escapeControls(abbreviate(name) == name ? name : suggestion(name));
}

std::string describeFault(const Command& command, const Target& target) {
  if (target.kind == Target::Kind::Unfinished)
    return motley::format(fault::Unfinished, static_cast<char>(command.operation));
  std::string offset = abbreviate(target.offset);
  if (target.kind == Target::Kind::TooFarBack)
    return motley::format(fault::TooFarBack, quote(offset));

  for (size_t at = 0; at < offset.size();) {
    std::optional<Lookalike> lookalike = lookalikeOf(decodeCodePoint(offset, at));
    if (lookalike && (lookalike->replacement == "-" || lookalike->replacement == "+"))
      return motley::format(fault::LookalikeInOffset, quote(offset), lookalike->replacement,
                            lookalike->name);
  }
  return motley::format(fault::OffsetNotInteger, quote(offset));
}

} // namespace motley::blandfruit
