// A literal for each ASCII character, so that walking through a string allocates nothing.
#pragma once

#include "runtime/Interface.h"

#include <array>

namespace motley::rt {

struct AsciiLiteral {
  Buffer header{.length = 1, .capacity = 1, .layout = Layout::Bytes4};
  char32_t character = 0;
};

/// Each has the next one as its spare bytes.
extern "C" const std::array<AsciiLiteral, 0x80 + 1> motley_list_ascii_literals;

inline Chars literalOf(char32_t ascii) {
  return const_cast<Chars>(&motley_list_ascii_literals[ascii].header);
}

} // namespace motley::rt
