// Making and reading buffers, for the rest of the runtime.
#pragma once

#include "runtime/list/General.h"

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
inline char* addressOf(List list, int64_t position, Layout layout) {
  return dataOf<char>(list) + position * elementSize(layout);
}

inline void retain(Buffer* buffer) {
  if (buffer->references != 0) ++buffer->references;
}
inline void release(Buffer* buffer) {
  if (buffer->references > 1)
    --buffer->references;
  else if (buffer->references == 1)
    motley_list_free(buffer);
}
/// Whether a list can be changed in place to one of this length.
inline bool canHold(List list, int64_t length) {
  return list->references == 1 && length <= list->capacity;
}

/// Drops so many elements from the front of an unshared list, by moving its header over them. A
/// negative count takes places from the gap, which the caller must then write.
inline List slide(List list, Buffer header, int64_t count, Layout layout) {
  int64_t bytes = count * elementSize(layout);
  header.length -= count;
  header.capacity -= count;
  header.gap += bytes;
  // As bytes, since the place has held elements of another type.
  return static_cast<List>(
      __builtin_memcpy(reinterpret_cast<char*>(list) + bytes, &header, sizeof header));
}

inline List slide(List list, int64_t count, Layout layout) {
  return slide(list, *list, count, layout);
}

/// Where the header was when the buffer was allocated.
inline Buffer* blockOf(Buffer* buffer) {
  return reinterpret_cast<Buffer*>(reinterpret_cast<char*>(buffer) - buffer->gap);
}

} // namespace motley::rt
