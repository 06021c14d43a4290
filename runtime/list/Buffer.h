// Making and reading buffers, for the rest of the runtime.
#pragma once

#include "runtime/Interface.h"

#include <span>
#include <string_view>

namespace motley::rt {

/// An empty buffer with one reference and room for at least `capacity` elements.
Buffer* allocateBuffer(int64_t capacity, Layout layout, Where where);

Text makeText(std::string_view bytes, Where where);
Text appendBytes(OwnedText text, std::string_view bytes, Where where);
/// Reads UTF-8 as list_append_text does.
Chars makeChars(std::string_view utf8, Where where);

template <typename Element>
Element* dataOf(Buffer* buffer) {
  return reinterpret_cast<Element*>(buffer + 1);
}
template <typename Element>
std::span<Element> elementsOf(Buffer* buffer) {
  return {dataOf<Element>(buffer), static_cast<size_t>(buffer->length)};
}
inline std::string_view bytesOf(Text text) {
  return {dataOf<char>(text), static_cast<size_t>(text->length)};
}

} // namespace motley::rt
