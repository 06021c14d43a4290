// An integer as a piece of a message.
#pragma once

#include "runtime/Interface.h"

#include <array>
#include <string_view>

namespace motley::rt {

class IntegerText {
public:
  explicit IntegerText(int64_t value) : size_(motley_io_format_integer(digits_.data(), value)) {}
  std::string_view view() const { return {digits_.data(), size_}; }

private:
  std::array<char, ScratchCapacity> digits_;
  size_t size_;
};

} // namespace motley::rt
