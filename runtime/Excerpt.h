// How a line of source is laid out under a message. The compiler and the runtime each have code for
// it, since the runtime cannot use LLVM.
#pragma once

#include <cstddef>
#include <string_view>

namespace motley::rt::excerpt {

inline constexpr size_t LineNumberWidth = 5;
inline constexpr size_t TabStop = 8;
/// A longer line, in bytes, is shown as a window that begins a little before the caret.
inline constexpr size_t WindowSize = 120;
inline constexpr size_t WindowLead = 50;
inline constexpr std::string_view Ellipsis = "...";

} // namespace motley::rt::excerpt
