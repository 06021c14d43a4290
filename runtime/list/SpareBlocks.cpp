#include "runtime/list/SpareBlocks.h"

#include <algorithm>
#include <bit>
#include <cstdlib>
#include <utility>

namespace motley::rt {
namespace {

constexpr size_t SmallestHuge = size_t{32} << 10;
/// A block outlasts this much fresh memory, or a quarter of its own size if that is more.
constexpr size_t LeastPatience = size_t{1} << 20;

struct Spare {
  Block block;
  uint64_t expiry; ///< A value of `asked`. It is zero in an empty place.
};

std::array<Spare, 8> spares;
/// All the bytes that have been asked of malloc.
uint64_t asked = 0;

void discard(Spare& spare) { std::free(std::exchange(spare, {}).block.buffer); }

} // namespace

size_t roundForReuse(size_t size) {
  if (size < SmallestHuge || size > PTRDIFF_MAX) return size;
  size_t step = std::bit_floor(size) / 8;
  return (size + step - 1) / step * step;
}

bool keepSpareBlock(Buffer* buffer) {
  size_t size = sizeof(Buffer) + buffer->capacity * elementSize(buffer->layout) + BufferSlack;
  if (size < SmallestHuge) return false;
  Spare& place = *std::ranges::min_element(spares, {}, &Spare::expiry);
  discard(place);
  place = {{buffer, size}, asked + std::max(LeastPatience, size / 4)};
  return true;
}

Block takeSpareBlock(size_t size) {
  if (size < SmallestHuge) return {};
  for (Spare& spare : spares)
    if (size <= spare.block.size && spare.block.size <= size + size / 2)
      return std::exchange(spare, {}).block;
  return {};
}

void ageSpareBlocks(size_t size) {
  asked += size;
  for (Spare& spare : spares)
    if (spare.block.buffer != nullptr && spare.expiry < asked) discard(spare);
}

void freeSpareBlocks() { std::ranges::for_each(spares, discard); }

} // namespace motley::rt
