// The names of types.
#include "Types.h"

#include <array>
#include <string_view>

namespace motley::expressive {

std::string nameOf(Type type) {
  constexpr std::array<std::string_view, 5> BaseNames{"nothing", "boolean", "char", "number",
                                                      "float"};
  std::string name;
  std::string_view plural;
  for (; type.isList() && type != String; type = type.element()) {
    name.append("list").append(plural).append(" of ");
    plural = "s";
  }
  return name.append(type == String ? "string" : BaseNames[static_cast<size_t>(type.base)])
      .append(plural);
}

} // namespace motley::expressive
