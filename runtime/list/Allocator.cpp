// Small blocks are cut from slabs; large ones are malloc's.
#include "runtime/list/Allocator.h"

#include <cstdlib>
#include <cstring>

namespace motley::rt {
namespace {

constexpr size_t SlabSize = size_t{64} << 10;

char* slab = nullptr;
size_t slabRoom = 0;

Block withClass(void* memory, size_t size, uint32_t sizeClass) {
  auto* buffer = static_cast<Buffer*>(memory);
  if (buffer != nullptr) buffer->sizeClass = sizeClass;
  return {buffer, size};
}

} // namespace

Block allocateFreshBlock(size_t size) {
  if (size > LargestSmall) return withClass(std::malloc(size), size, LargeClass);
  size = granulesIn(size) * Granule;
  if (slabRoom < size) {
    void* fresh = std::malloc(SlabSize);
    if (fresh == nullptr) return {};
    slab = static_cast<char*>(fresh);
    slabRoom = SlabSize;
  }
  slab += size;
  slabRoom -= size;
  return withClass(slab - size, size, granulesIn(size));
}

Block growBlock(Buffer* buffer, size_t kept, size_t size) {
  if (buffer->sizeClass == LargeClass)
    return withClass(std::realloc(buffer, size), size, LargeClass);
  Block block = allocateBlock(size);
  if (block.buffer == nullptr) return block;
  uint32_t sizeClass = block.buffer->sizeClass;
  std::memcpy(block.buffer, buffer, kept);
  freeBlock(buffer);
  return withClass(block.buffer, block.size, sizeClass);
}

void freeLargeBlock(Buffer* buffer) { std::free(buffer); }

} // namespace motley::rt
