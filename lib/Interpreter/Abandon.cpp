// Clears up after an error at a prompt. Nothing records which references were in flight, least of
// all in compiled code. But only the globals can still be used, so they are counted afresh, and
// every other buffer is freed.
#include "motley/Interpreter/Machine.h"
#include "runtime/list/Allocator.h"
#include "runtime/list/Buffer.h"

#include <llvm/ADT/DenseSet.h>
#include <llvm/ADT/STLExtras.h>

namespace motley::interpreter {
namespace {

/// Those in use, and the small ones that wait to be reused. Each has a header to free it by, since
/// its own may have slid away.
llvm::DenseMap<rt::Buffer*, rt::Buffer>& allBlocks() {
  static llvm::DenseMap<rt::Buffer*, rt::Buffer> blocks;
  return blocks;
}

/// For each buffer that has a count, how many references to it have been found.
using Counts = llvm::DenseMap<rt::Buffer*, int64_t>;

void count(rt::Buffer* buffer, Counts& counts) {
  if (buffer == nullptr || buffer->references == 0 || ++counts[buffer] > 1) return;
  if (buffer->layout == rt::Layout::Lists)
    for (rt::List element : rt::elementsOf<rt::List>(buffer)) count(element, counts);
}

} // namespace

void Machine::watchAllocations() {
  rt::watchBlock = [](rt::Buffer* buffer, bool isTaken) {
    if (isTaken)
      allBlocks()[buffer] = {.layout = rt::Layout::Bytes1, .sizeClass = buffer->sizeClass};
    else
      allBlocks().erase(buffer);
  };
}

void Machine::abandon() {
  frames_ = decltype(frames_)();
  slots_ = decltype(slots_)();

  Counts kept;
  for (const auto& [name, global] : lasting_.globals) {
    if (global.type.isList()) count(global.value.as<rt::List>(), kept);
    if (global.type == ir::BigInt) count(global.value.as<rt::BigInt>().digits, kept);
  }
  llvm::DenseSet<rt::Buffer*> keptBlocks;
  for (auto [buffer, references] : kept) {
    buffer->references = references;
    keptBlocks.insert(rt::blockOf(buffer));
  }

  rt::freeLists.fill(nullptr);
  for (auto [block, header] : llvm::to_vector(allBlocks())) {
    if (keptBlocks.contains(block)) continue;
    *block = header;
    rt::freeBlock(block);
  }
}

} // namespace motley::interpreter
