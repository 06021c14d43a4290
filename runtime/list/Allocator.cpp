// Small blocks are cut from slabs and recycled by size; large ones are malloc's.
#include "runtime/list/Allocator.h"

#include <array>
#include <cstdlib>
#include <cstring>

namespace motley::rt {
namespace {

/// A small block's size class is its size in granules.
constexpr size_t Granule = 32;
constexpr size_t LargestSmall = 1024;
constexpr uint32_t LargeClass = 0;
constexpr size_t SlabSize = size_t{64} << 10;

/// A free block keeps its header, and links to the next in place of its first element.
std::array<Buffer*, LargestSmall / Granule + 1> freeLists;
Buffer*& nextFree(Buffer* buffer) { return *reinterpret_cast<Buffer**>(buffer + 1); }

char* slab = nullptr;
size_t slabRoom = 0;

Block withClass(void* memory, size_t size, uint32_t sizeClass) {
  auto* buffer = static_cast<Buffer*>(memory);
  if (buffer != nullptr) buffer->sizeClass = sizeClass;
  return {buffer, size};
}

[[gnu::noinline]] Block allocateLarge(size_t size) {
  return withClass(std::malloc(size), size, LargeClass);
}

[[gnu::noinline]] Block cutFromSlab(uint32_t sizeClass) {
  size_t size = sizeClass * Granule;
  if (slabRoom < size) {
    void* fresh = std::malloc(SlabSize);
    if (fresh == nullptr) return {};
    slab = static_cast<char*>(fresh);
    slabRoom = SlabSize;
  }
  slab += size;
  slabRoom -= size;
  return withClass(slab - size, size, sizeClass);
}

} // namespace

Block allocateBlock(size_t size) {
  if (size > LargestSmall) return allocateLarge(size);
  auto sizeClass = static_cast<uint32_t>((size + Granule - 1) / Granule);
  Buffer* buffer = freeLists[sizeClass];
  if (buffer == nullptr) return cutFromSlab(sizeClass);
  freeLists[sizeClass] = nextFree(buffer);
  return {buffer, sizeClass * Granule};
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

void freeBlock(Buffer* buffer) {
  if (buffer->sizeClass == LargeClass) return std::free(buffer);
  nextFree(buffer) = freeLists[buffer->sizeClass];
  freeLists[buffer->sizeClass] = buffer;
}

} // namespace motley::rt
