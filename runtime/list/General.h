// What the inline list operations fall back on. Each takes any operands.
#pragma once

#include "runtime/Interface.h"

namespace motley::rt {

extern "C" {
/// Frees a list whose last reference has gone.
void motley_list_free(OwnedList list);
/// An equal list that nothing else shares, with room for `extra` more elements.
List motley_list_reserve(OwnedList list, I64 extra, Layout layout, Where where);

List motley_list_clear_general(OwnedList list);
List motley_list_append_general(OwnedList list, List piece, Layout layout, Where where);
List motley_list_prepend_general(OwnedList list, List piece, Layout layout, Where where);
Chars motley_list_append_text_general(OwnedChars chars, Text text, Where where);
List motley_list_join_general(OwnedList first, OwnedList second, Layout layout, Where where);
List motley_list_remove_general(OwnedList list, I64 position, Layout layout, Where where);
List motley_list_append_integer_general(OwnedList list, I64 value, Layout layout, Where where);
Chars motley_list_of_character_general(I32 character, Where where);
List motley_list_slice_general(List list, I64 begin, I64 end, Layout layout, Where where);
/// An empty list with room for a ShortPiece.
[[gnu::malloc, gnu::returns_nonnull]] List motley_list_allocate_short(Layout layout, Where where);
}

} // namespace motley::rt
