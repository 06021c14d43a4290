// What each fuzzer defines. Its checks are assertions, which stay on in every build.
#pragma once

#include <string_view>

namespace motley::fuzz {

void tryInput(std::string_view bytes);

} // namespace motley::fuzz
