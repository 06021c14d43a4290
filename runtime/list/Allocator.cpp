// Small blocks are cut from slabs; large ones are malloc's, and huge ones are kept for a while
// after they are freed.
#include "runtime/list/Allocator.h"

#include "runtime/list/SpareBlocks.h"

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

Block taken(Block block) {
  if (watchBlock != nullptr && block.buffer != nullptr) watchBlock(block.buffer, true);
  return block;
}

void givenUp(Buffer* buffer) {
  if (watchBlock != nullptr) watchBlock(buffer, false);
}

/// As realloc. Near the end of memory the spare blocks go, and the size is not rounded up.
Block resize(Buffer* buffer, size_t size) {
  size_t ample = roundForReuse(size);
  ageSpareBlocks(ample);
  if (void* memory = std::realloc(buffer, ample)) return withClass(memory, ample, LargeClass);
  freeSpareBlocks();
  return withClass(std::realloc(buffer, size), size, LargeClass);
}

} // namespace

Block allocateFreshBlock(size_t size) {
  if (size > LargestSmall) {
    Block spare = takeSpareBlock(size);
    return taken(spare.buffer != nullptr ? spare : resize(nullptr, size));
  }
  size = granulesIn(size) * Granule;
  if (slabRoom < size) {
    void* fresh = resize(nullptr, SlabSize).buffer;
    if (fresh == nullptr) return {};
    slab = static_cast<char*>(fresh);
    slabRoom = SlabSize;
  }
  slab += size;
  slabRoom -= size;
  return taken(withClass(slab - size, size, granulesIn(size)));
}

Block growBlock(Buffer* buffer, size_t kept, size_t size) {
  bool isLarge = buffer->sizeClass == LargeClass;
  Block block = isLarge ? taken(takeSpareBlock(size)) : allocateBlock(size);
  if (block.buffer == nullptr && isLarge) {
    block = resize(buffer, size);
    if (block.buffer != nullptr) givenUp(buffer);
    return taken(block);
  }
  if (block.buffer == nullptr) return block;
  uint32_t sizeClass = block.buffer->sizeClass;
  std::memcpy(block.buffer, buffer, kept);
  freeBlock(buffer);
  return withClass(block.buffer, block.size, sizeClass);
}

void freeLargeBlock(Buffer* buffer) {
  givenUp(buffer);
  if (!keepSpareBlock(buffer)) std::free(buffer);
}

} // namespace motley::rt
