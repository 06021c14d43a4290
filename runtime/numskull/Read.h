// How `"` takes its input.
#pragma once

#include <cstdint>

namespace motley::rt {

enum class InputFormat : uint8_t {
  Words,
  WordsWithCommas, ///< A comma may stand for the point.
  Bytes,
};

void setInputFormat(InputFormat format);

} // namespace motley::rt
