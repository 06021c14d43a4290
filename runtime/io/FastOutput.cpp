// Short pieces go to the output buffer by one move. It is volatile, like the cursor, so that the
// two keep their order without a fence, which would hold back the loop around them.
#include "runtime/io/Output.h"
#include "runtime/list/ShortPiece.h"

namespace motley::rt {

template <typename Piece>
static void emit(char* cursor, const Piece& piece, int64_t size) {
  *reinterpret_cast<volatile typename Piece::Unaligned*>(cursor) = piece.bytes;
  motley_io_standard_output.cursor = cursor + size;
}

extern "C" void motley_io_write_text(Text text) {
  char* cursor = motley_io_standard_output.cursor;
  if (text->length <= BufferSlack && cursor < motley_io_standard_output.limit) [[likely]]
    emit(cursor, ShortPiece::at(dataOf<char>(text)), text->length);
  else
    motley_io_write_text_general(text);
}

extern "C" void motley_io_write_chars(Chars chars) {
  char* cursor = motley_io_standard_output.cursor;
  Word ascii = Word::narrowedFrom(dataOf<char32_t>(chars));
  if (ascii.startsWithAscii(chars->length) && cursor < motley_io_standard_output.limit) [[likely]]
    emit(cursor, ascii, chars->length);
  else
    motley_io_write_chars_general(chars);
}

extern "C" void motley_io_write_integer(I64 value) {
  char* cursor = motley_io_standard_output.cursor;
  if (isShortNumber(value) && cursor < motley_io_standard_output.limit) {
    auto [digits, count] = spellShortNumber(value);
    emit(cursor, digits, count);
  } else {
    motley_io_write_integer_general(value);
  }
}

extern "C" void motley_io_write_character(I32 character) {
  char* cursor = motley_io_standard_output.cursor;
  if (character >= 0 && character < 0x80 && cursor < motley_io_standard_output.limit) [[likely]]
    emit(cursor, Word{static_cast<uint64_t>(character)}, 1);
  else
    motley_io_write_character_general(character);
}

} // namespace motley::rt
