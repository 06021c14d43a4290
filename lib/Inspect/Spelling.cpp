#include "Spelling.h"

#include "motley/IR/Layout.h"
#include "motley/Interpreter/RuntimeCalls.h"
#include "motley/Support/Characters.h"
#include "motley/Support/Format.h"
#include "runtime/list/Buffer.h"

#include <algorithm>
#include <array>

namespace motley::inspect {
namespace {

constexpr int64_t CharactersAtEachEnd = 24;
/// A list shows its first elements until it is so many bytes long, and then its last.
constexpr size_t ListRoom = 60;

std::string formatted(ir::Runtime formatter, interpreter::Slot value) {
  std::array<char, rt::ScratchCapacity + rt::BufferSlack> scratch;
  int64_t size = interpreter::callFormatter(formatter, value, scratch.data());
  return {scratch.data(), static_cast<size_t>(size)};
}

std::string spellString(Value string) {
  int64_t length = string.slot.as<rt::List>()->length;
  if (length <= MaxCharacters) return quote(sliceOf(string, 0, length));
  return format("{}...{} ({} {})", quote(sliceOf(string, 0, CharactersAtEachEnd)),
                quote(sliceOf(string, length - CharactersAtEachEnd, length)), length,
                string.type == ir::Text ? "bytes" : "characters");
}

std::string spellInteger(rt::BigInt integer) {
  if (integer.digits == nullptr) return std::to_string(integer.small);
  std::string_view digits = rt::bytesOf(integer.digits);
  if (std::ssize(digits) <= MaxCharacters) return std::string(digits);
  return format("{}...{}", digits.substr(0, CharactersAtEachEnd),
                digits.substr(digits.size() - CharactersAtEachEnd));
}

std::string spellCharacter(interpreter::Slot character) {
  return format("'{}'", escapeControls(formatted(ir::Runtime::io_format_character, character)));
}

/// The rows of a list share its room.
void append(std::string& text, Value value, ir::Runtime formatter, bool isOutermost) {
  if (isString(value.type, formatter)) {
    text += spellString(value);
  } else if (value.type == ir::BigInt) {
    text += spellInteger(value.slot.as<rt::BigInt>());
  } else if (!value.type.isList()) {
    text += formatter == ir::Runtime::io_format_character ? spellCharacter(value.slot)
                                                          : formatted(formatter, value.slot);
  } else {
    int64_t length = value.slot.as<rt::List>()->length;
    int64_t shown = 0;
    text += '[';
    for (; shown < length && text.size() < ListRoom; ++shown) {
      if (shown > 0) text += ", ";
      append(text, elementOf(value, shown), formatter, false);
    }
    ir::Type element = value.type.element();
    bool showsLast = isOutermost && (!element.isList() || isString(element, formatter));
    bool hasGap = shown < length - (showsLast ? 1 : 0);
    if (hasGap) text += shown > 0 ? ", ..." : "...";
    if (showsLast && shown < length)
      append(text.append(", "), elementOf(value, length - 1), formatter, false);
    text += ']';
    if (hasGap && isOutermost) text += format(" ({} elements)", length);
  }
}

} // namespace

bool isString(ir::Type type, ir::Runtime formatter) {
  return type == ir::Text || (type == ir::Chars && formatter == ir::Runtime::io_format_character);
}

std::string sliceOf(Value string, int64_t begin, int64_t end) {
  auto* buffer = string.slot.as<rt::List>();
  if (string.type == ir::Text) {
    std::string_view bytes = rt::bytesOf(buffer);
    auto startFrom = [&](int64_t at) {
      int64_t limit = at == 0 ? 0 : std::min(at + 3, int64_t{buffer->length});
      while (at < limit && !beginsCodePoint(bytes[at])) ++at;
      return at;
    };
    return {bytes.begin() + startFrom(begin), bytes.begin() + startFrom(end)};
  }
  std::string text;
  for (int64_t at = begin; at < end; ++at)
    appendCodePoint(text, static_cast<char32_t>(elementOf(string, at).slot.low));
  return text;
}

Value elementOf(Value list, int64_t position) {
  const char* address = rt::addressOf(list.slot.as<rt::List>(), position, ir::layoutOf(list.type));
  return {list.type.element(), interpreter::readSlot(address, list.type.element())};
}

std::string spell(Value value, ir::Runtime formatter) {
  std::string text;
  append(text, value, formatter, true);
  return text;
}

} // namespace motley::inspect
