// Lists as Expressive prints them.
#include "runtime/list/Buffer.h"

#include <algorithm>
#include <array>

namespace motley::rt {
namespace {

Chars appendAscii(OwnedChars shown, std::string_view piece, Where where) {
  I64 length = shown->length + std::ssize(piece);
  if (!canHold(shown, length))
    shown = motley_list_reserve(shown, std::ssize(piece), Layout::Bytes4, where);
  std::ranges::copy(piece, dataOf<char32_t>(shown) + shown->length);
  shown->length = length;
  return shown;
}

template <typename Element, auto Formatter>
Chars appendFormatted(OwnedChars shown, Element element, Where where) {
  std::array<char, ScratchCapacity> scratch;
  auto size = static_cast<size_t>(Formatter(scratch.data(), element));
  return appendAscii(shown, {scratch.data(), size}, where);
}

Chars appendString(OwnedChars shown, Chars string, Where where) {
  return motley_list_append(shown, string, Layout::Bytes4, where);
}

template <typename Element>
using Appender = Chars (*)(OwnedChars, Element, Where);

template <typename Element>
Chars appendList(OwnedChars shown, List list, I64 depth, Appender<Element> append, Where where) {
  shown = appendAscii(shown, "[", where);
  for (I64 at = 0; at < list->length; ++at) {
    if (at > 0) shown = appendAscii(shown, ", ", where);
    shown = depth > 1 ? appendList(shown, dataOf<List>(list)[at], depth - 1, append, where)
                      : append(shown, dataOf<Element>(list)[at], where);
  }
  return appendAscii(shown, "]", where);
}

template <typename Element>
Chars show(List list, I64 depth, Appender<Element> append, Where where) {
  return appendList(allocateBuffer(list->length, Layout::Bytes4, where), list, depth, append,
                    where);
}

} // namespace

extern "C" Chars motley_expressive_show_booleans(List list, I64 depth, Where where) {
  return show(list, depth, appendFormatted<Bool, motley_io_format_bool>, where);
}

extern "C" Chars motley_expressive_show_numbers(List list, I64 depth, Where where) {
  return show(list, depth, appendFormatted<I64, motley_io_format_integer>, where);
}

extern "C" Chars motley_expressive_show_floats(List list, I64 depth, Where where) {
  return show(list, depth, appendFormatted<F32, motley_expressive_format_float>, where);
}

extern "C" Chars motley_expressive_show_strings(List list, I64 depth, Where where) {
  return show(list, depth, appendString, where);
}

extern "C" Chars motley_expressive_show_eithers(List list, I64 depth, Where where) {
  return show(list, depth, appendFormatted<I64, motley_expressive_format_either>, where);
}

extern "C" Chars motley_expressive_show_truths(List list, I64 depth, Where where) {
  return show(list, depth, appendFormatted<Bool, motley_expressive_format_truth>, where);
}

} // namespace motley::rt
