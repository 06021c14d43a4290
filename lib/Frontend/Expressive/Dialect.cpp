// The two dialects' rows.
#include "Dialect.h"

#include "Epl/Prelude.h"
#include "Prelude.h"

#include <array>

namespace motley::expressive {

constexpr Dialect Expressive{.name = "Expressive",
                             .integerName = "number",
                             .realName = "float",
                             .characterName = "char",
                             .hasOrdinals = false,
                             .prelude = prelude,
                             .formatBoolean = ir::Runtime::io_format_bool,
                             .showBooleans = ir::Runtime::expressive_show_booleans,
                             .joiningWords = "appended to",
                             .homesOfListLiterals = "'Let', 'The result is' or 'For each'"};

constexpr Dialect Epl{.name = "EPL",
                      .integerName = "whole number",
                      .realName = "number",
                      .characterName = "character",
                      .hasOrdinals = true,
                      .prelude = epl::prelude,
                      .formatBoolean = ir::Runtime::expressive_format_truth,
                      .showBooleans = ir::Runtime::expressive_show_truths,
                      .joiningWords = "prepended to",
                      .homesOfListLiterals = "'Let'"};

std::string Dialect::nameOf(Type type) const {
  auto baseNames = std::to_array<std::string_view>(
      {"nothing", "boolean", characterName, integerName, realName, "either"});
  std::string words;
  std::string_view plural;
  for (; type.isList() && type != String; type = type.element()) {
    words.append("list").append(plural).append(" of ");
    plural = "s";
  }
  return words.append(type == String ? "string" : baseNames[static_cast<size_t>(type.base)])
      .append(plural);
}

} // namespace motley::expressive
