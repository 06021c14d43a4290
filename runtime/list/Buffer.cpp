// The life of a buffer: made, grown, copied when shared, and freed.
#include "runtime/list/Buffer.h"

#include "runtime/core/Error.h"
#include "runtime/list/Allocator.h"
#include "runtime/list/General.h"
#include "runtime/list/ShortPiece.h"

#include <algorithm>
#include <bit>
#include <cstring>

namespace motley::rt {
namespace {

constexpr int64_t Overhead = sizeof(Buffer) + BufferSlack;
/// More than any machine has, and little enough that no size overflows.
constexpr int64_t MaxCapacity = int64_t{1} << 56;

constexpr struct {
  Buffer header{.layout = Layout::Bytes1};
  ShortPiece slack{};
} EmptyLiteral;

size_t blockSizeFor(int64_t capacity, Layout layout) {
  return Overhead + std::max(std::min(capacity, MaxCapacity) * elementSize(layout), BufferSlack);
}

Buffer* adopt(Block block, Layout layout, Where where) {
  if (block.buffer == nullptr) failForMemory(where);
  // A shift, as a division would cost more than the rest of an allocation.
  int shift = std::countr_zero(static_cast<uint32_t>(layout));
  block.buffer->capacity = static_cast<int64_t>(block.size - Overhead) >> shift;
  return block.buffer;
}

/// Doubles the capacity, so that appending n times takes linear time.
Block grow(OwnedList list, int64_t needed, Layout layout) {
  size_t kept = sizeof(Buffer) + list->length * elementSize(layout);
  Block block = growBlock(list, kept, blockSizeFor(std::max(needed, list->capacity * 2), layout));
  // Near the end of memory, less will have to do.
  return block.buffer != nullptr
             ? block
             : growBlock(list, kept, blockSizeFor(needed + needed / 16, layout));
}

/// Copies elements into a place where there are none yet, which may overlap them.
void copyElements(char* to, const char* from, int64_t count, Layout layout) {
  int64_t size = count * elementSize(layout);
  if (size <= BufferSlack)
    ShortPiece::at(from).storeAt(to);
  else
    std::memmove(to, from, size);
}

void retainElements(List list, int64_t begin, int64_t end, Layout layout) {
  if (layout == Layout::Lists)
    std::for_each(dataOf<List>(list) + begin, dataOf<List>(list) + end, retain);
}

/// Out of line, so that freeing a flat list needs no frame.
[[gnu::noinline]] void releaseElements(List list) {
  for (List element : elementsOf<List>(list)) {
    if (element->references == 1 && element->layout != Layout::Lists)
      freeBlock(element);
    else
      release(element);
  }
}

/// Adds some of the elements of `from`, for which `list` has room.
List appendRange(OwnedList list, List from, int64_t begin, int64_t end, Layout layout) {
  int64_t length = list->length;
  retainElements(from, begin, end, layout);
  copyElements(addressOf(list, length, layout), addressOf(from, begin, layout), end - begin,
               layout);
  list->length = length + end - begin;
  return list;
}

/// Makes a list that is about to grow its own, with room to spare as more often follows.
[[gnu::flatten]] List copyShared(OwnedList list, int64_t extra, Layout layout, Where where) {
  int64_t spare = extra > 0 ? BufferSlack >> std::countr_zero(static_cast<uint32_t>(layout)) : 0;
  List copy = allocateBuffer(list->length + extra + spare, layout, where);
  if (list->references != 0) --list->references;
  return list->length == 0 ? copy : appendRange(copy, list, 0, list->length, layout);
}

} // namespace

Buffer* allocateBuffer(int64_t capacity, Layout layout, Where where) {
  Buffer* buffer = adopt(allocateBlock(blockSizeFor(capacity, layout)), layout, where);
  buffer->references = 1;
  buffer->length = 0;
  buffer->layout = layout;
  return buffer;
}

extern "C" [[gnu::flatten]] List motley_list_allocate_short(Layout layout, Where where) {
  return allocateBuffer(0, layout, where);
}

extern "C" void motley_list_free(OwnedList list) {
  if (list->layout == Layout::Lists) releaseElements(list);
  freeBlock(list);
}

extern "C" List motley_list_reserve(OwnedList list, I64 extra, Layout layout, Where where) {
  if (list->references != 1) return copyShared(list, extra, layout, where);
  int64_t needed = list->length + extra;
  return needed <= list->capacity ? list : adopt(grow(list, needed, layout), layout, where);
}

extern "C" List motley_list_clear_general(OwnedList list) {
  if (list->references != 1) {
    motley_list_release(list);
    return const_cast<Buffer*>(&EmptyLiteral.header);
  }
  if (list->layout == Layout::Lists) releaseElements(list);
  list->length = 0;
  return list;
}

extern "C" [[gnu::flatten]] List motley_list_append_general(OwnedList list, List piece,
                                                            Layout layout, Where where) {
  int64_t added = piece->length;
  if (added == 0) return list;
  List result = motley_list_reserve(list, added, layout, where);
  return appendRange(result, piece == list ? result : piece, 0, added, layout);
}

extern "C" List motley_list_append_or_keep(OwnedList list, List piece, Layout layout) {
  int64_t needed = list->length + piece->length;
  if (canHold(list, needed)) return appendRange(list, piece, 0, piece->length, layout);
  if (list->references == 1) {
    Block block = grow(list, needed, layout);
    if (block.buffer == nullptr) return list;
    if (piece == list) piece = block.buffer;
    return appendRange(adopt(block, layout, 0), piece, 0, piece->length, layout);
  }
  // If there is room for the copy now, there still is a moment later.
  Block trial = allocateBlock(blockSizeFor(needed + BufferSlack, layout));
  if (trial.buffer == nullptr) return list;
  adopt(trial, layout, 0)->layout = layout;
  freeBlock(trial.buffer);
  return motley_list_append_general(list, piece, layout, 0);
}

extern "C" List motley_list_prepend_general(OwnedList list, List piece, Layout layout,
                                            Where where) {
  if (piece == list || list->length == 0)
    return motley_list_append_general(list, piece, layout, where);
  int64_t added = piece->length;
  if (added == 0) return list;
  list = motley_list_reserve(list, added, layout, where);
  copyElements(addressOf(list, added, layout), dataOf<char>(list), list->length, layout);
  std::memcpy(dataOf<char>(list), dataOf<char>(piece), added * elementSize(layout));
  retainElements(piece, 0, added, layout);
  list->length += added;
  return list;
}

extern "C" List motley_list_slice_general(List list, I64 begin, I64 end, Layout layout,
                                          Where where) {
  return appendRange(allocateBuffer(end - begin, layout, where), list, begin, end, layout);
}

extern "C" List motley_list_remove(OwnedList list, I64 position, Layout layout, Where where) {
  list = motley_list_reserve(list, 0, layout, where);
  if (layout == Layout::Lists) motley_list_release(dataOf<List>(list)[position]);
  --list->length;
  copyElements(addressOf(list, position, layout), addressOf(list, position + 1, layout),
               list->length - position, layout);
  return list;
}

} // namespace motley::rt
