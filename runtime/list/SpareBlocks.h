// Huge blocks that have lately been freed. malloc would give their pages back to the system, and
// faulting them in again takes many times longer than the copy that fills them.
#pragma once

#include "runtime/list/Allocator.h"

namespace motley::rt {

/// Adds up to an eighth to a huge size, so that the copies of a growing list fit the same blocks.
size_t roundForReuse(size_t size);

/// Whether the block, which is malloc's, was worth keeping. Its header gives its size.
bool keepSpareBlock(Buffer* buffer);
/// A block of at least this size and not much more, or a null buffer.
Block takeSpareBlock(size_t size);

/// Says that so much is about to be asked of malloc, and frees the blocks that have waited too
/// long. So spare blocks add little to the peak.
void ageSpareBlocks(size_t size);
void freeSpareBlocks();

} // namespace motley::rt
