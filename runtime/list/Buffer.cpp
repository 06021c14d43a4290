// The life of a buffer: made, grown at either end, copied when shared, and freed.
//
// Whenever the elements have to move, the end that ran out gets room for half as many again, and
// the other keeps that much if it had it. So any mix of steps at the two ends takes linear time.
#include "runtime/core/Error.h"
#include "runtime/list/Allocator.h"
#include "runtime/list/Room.h"

#include <bit>

namespace motley::rt {
namespace {

constexpr int64_t Overhead = sizeof(Buffer) + BufferSlack;
/// In bytes, for an empty literal that starts to grow.
constexpr int64_t FirstRoom = 64;
/// In bytes: enough for a word or a number that is built from its end.
constexpr int64_t LeastGap = 64;
/// More than any machine has, and little enough that no size overflows.
constexpr int64_t MaxCapacity = int64_t{1} << 56;
/// Stands for a size that a size_t of 32 bits would cut down to a small one.
constexpr size_t Unobtainable = SIZE_MAX - 0xFFFF;

constexpr struct {
  Buffer header{.layout = Layout::Bytes1};
  ShortPiece slack{};
} EmptyLiteral;

/// By a shift, as a division would cost more than the rest of an allocation.
int64_t elementsIn(size_t bytes, Layout layout) {
  return static_cast<int64_t>(bytes >> std::countr_zero(static_cast<uint32_t>(layout)));
}

size_t blockSizeFor(int64_t capacity, Layout layout) {
  int64_t size =
      Overhead + std::max(std::min(capacity, MaxCapacity) * elementSize(layout), BufferSlack);
  return size <= PTRDIFF_MAX ? size : Unobtainable;
}

Buffer* orFail(Buffer* buffer, Where where) {
  if (buffer == nullptr) failForMemory(where);
  return buffer;
}

[[gnu::always_inline]] inline Buffer* tryToAllocateBytes(size_t blockSize, Layout layout) {
  auto [buffer, size] = allocateBlock(blockSize);
  if (buffer != nullptr)
    *buffer = {.references = 1,
               .capacity = elementsIn(size - Overhead, layout),
               .layout = layout,
               .sizeClass = buffer->sizeClass};
  return buffer;
}

Buffer* tryToAllocate(int64_t capacity, Layout layout) {
  return tryToAllocateBytes(blockSizeFor(capacity, layout), layout);
}

/// Doubles the capacity of a list that has no gap. Gives null if it cannot grow enough.
List grow(OwnedList list, int64_t needed, Layout layout) {
  size_t kept = sizeof(Buffer) + list->length * elementSize(layout);
  Block block = growBlock(list, kept, blockSizeFor(std::max(needed, list->capacity * 2), layout));
  // Near the end of memory, less will have to do.
  if (block.buffer == nullptr)
    block = growBlock(list, kept, blockSizeFor(needed + needed / 16, layout));
  if (block.buffer != nullptr) block.buffer->capacity = elementsIn(block.size - Overhead, layout);
  return block.buffer;
}

/// Gives an unshared list that gap and at least that capacity, both in elements. If memory runs
/// out it gives null, and the list stays as it was.
[[gnu::noinline]] List respace(OwnedList list, int64_t gap, int64_t capacity, Layout layout) {
  int64_t length = list->length;
  int64_t oldGap = elementsIn(list->gap, layout);
  List whole = slide(list, -oldGap, layout);
  List roomy = gap + capacity <= whole->capacity ? whole : grow(whole, gap + capacity, layout);
  if (roomy == nullptr) {
    slide(whole, oldGap, layout);
    return nullptr;
  }
  if (gap != oldGap)
    std::memmove(addressOf(roomy, gap, layout), addressOf(roomy, oldGap, layout),
                 length * elementSize(layout));
  roomy->length = gap + length;
  return slide(roomy, gap, layout);
}

/// Makes a list that is about to grow its own, with room to spare as more often follows.
[[gnu::flatten]] List copyShared(OwnedList list, int64_t extra, Layout layout) {
  int64_t spare = extra > 0 ? elementsIn(BufferSlack, layout) : 0;
  List copy = tryToAllocate(list->length + extra + spare, layout);
  if (copy == nullptr) return nullptr;
  if (list->references != 0) --list->references;
  return list->length == 0 ? copy : appendRange(copy, list, 0, list->length, layout);
}

void freeFlat(Buffer* buffer) {
  if (buffer->gap != 0) [[unlikely]]
    buffer = slide(buffer, -elementsIn(buffer->gap, buffer->layout), buffer->layout);
  freeBlock(buffer);
}

/// Out of line, so that freeing a flat list needs no frame.
[[gnu::noinline]] void releaseElements(List list) {
  for (List element : elementsOf<List>(list)) {
    if (element->references == 1 && element->layout != Layout::Lists)
      freeFlat(element);
    else
      release(element);
  }
}

} // namespace

Buffer* allocateBuffer(int64_t capacity, Layout layout, Where where) {
  return orFail(tryToAllocate(capacity, layout), where);
}

List tryToReserve(OwnedList list, int64_t extra, Layout layout) {
  if (list->references != 1) return copyShared(list, extra, layout);
  int64_t needed = list->length + extra;
  if (needed <= list->capacity) return list;
  if (list->gap == 0) return grow(list, needed, layout);
  int64_t gap = elementsIn(list->gap, layout);
  return respace(list, gap > list->length ? list->length / 2 : gap, needed, layout);
}

List reserveFront(OwnedList list, int64_t extra, Layout layout, Where where) {
  if (list->references == 1 && extra <= elementsIn(list->gap, layout)) return list;
  int64_t half = list->length / 2;
  int64_t gap = extra + std::max(half, elementsIn(LeastGap, layout));
  if (list->references == 1)
    return orFail(
        respace(list, gap, std::min(int64_t{list->capacity}, list->length + half), layout), where);
  List copy = allocateBuffer(gap + list->length, layout, where);
  copy->length = gap;
  copy = appendRange(slide(copy, gap, layout), list, 0, list->length, layout);
  release(list);
  return copy;
}

extern "C" [[gnu::flatten]] List motley_list_allocate_short(Layout layout, Where where) {
  return allocateBuffer(0, layout, where);
}

extern "C" void motley_list_free(OwnedList list) {
  if (list->layout == Layout::Lists) releaseElements(list);
  freeFlat(list);
}

extern "C" List motley_list_reserve(OwnedList list, I64 extra, Layout layout, Where where) {
  // Most lists start so, and with its size known a block takes only a few instructions.
  if (list->references == 0 && list->length == 0 && extra * elementSize(layout) <= FirstRoom)
    return orFail(tryToAllocateBytes(Overhead + FirstRoom, layout), where);
  return orFail(tryToReserve(list, extra, layout), where);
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

extern "C" [[gnu::flatten]] List motley_list_slice_general(List list, I64 begin, I64 end,
                                                           Layout layout, Where where) {
  return appendRange(allocateBuffer(end - begin, layout, where), list, begin, end, layout);
}

} // namespace motley::rt
