// Raw memory for buffers. Tests link a checking version in place of Allocator.cpp.
#pragma once

#include "runtime/Interface.h"

namespace motley::rt {

/// At least as many bytes as were asked for, or a null buffer. Of a new buffer's header, only the
/// size class is set.
struct Block {
  Buffer* buffer;
  size_t size;
};

Block allocateBlock(size_t size);
/// Moves the first `kept` bytes to a larger block. If there is none, the old one stays.
Block growBlock(Buffer* buffer, size_t kept, size_t size);
void freeBlock(Buffer* buffer);

} // namespace motley::rt
