// Raw memory for buffers. Small blocks are recycled by size, inline. Tests link a checking version
// in place of Allocator.cpp, whose blocks all count as large.
#pragma once

#include "runtime/Interface.h"

#include <array>

namespace motley::rt {

/// At least as many bytes as were asked for, or a null buffer. Of a new buffer's header, only the
/// size class is set.
struct Block {
  Buffer* buffer;
  size_t size;
};

/// A small block's size class is its size in granules.
inline constexpr size_t Granule = 32;
inline constexpr size_t LargestSmall = 1024;
inline constexpr uint32_t LargeClass = 0;

/// A free block keeps its header, and links to the next in place of its first element.
inline std::array<Buffer*, LargestSmall / Granule + 1> freeLists;
inline Buffer*& nextFree(Buffer* buffer) { return *reinterpret_cast<Buffer**>(buffer + 1); }
inline size_t granulesIn(size_t size) { return (size + Granule - 1) / Granule; }

/// If set, it is told of each fresh block, and of each large one that is given up.
inline void (*watchBlock)(Buffer* buffer, bool isTaken) = nullptr;

Block allocateFreshBlock(size_t size);
/// Moves the first `kept` bytes to a larger block. If there is none, the old one stays.
Block growBlock(Buffer* buffer, size_t kept, size_t size);
void freeLargeBlock(Buffer* buffer);

inline Block allocateBlock(size_t size) {
  size_t sizeClass = granulesIn(size);
  if (size > LargestSmall || freeLists[sizeClass] == nullptr) return allocateFreshBlock(size);
  Buffer* buffer = freeLists[sizeClass];
  freeLists[sizeClass] = nextFree(buffer);
  return {buffer, sizeClass * Granule};
}

inline void freeBlock(Buffer* buffer) {
  if (buffer->sizeClass == LargeClass) return freeLargeBlock(buffer);
  nextFree(buffer) = freeLists[buffer->sizeClass];
  freeLists[buffer->sizeClass] = buffer;
}

} // namespace motley::rt
