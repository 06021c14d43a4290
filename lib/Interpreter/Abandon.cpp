// Clears up after an error. In the middle of a block it is hard to say which values own a
// reference, but easy to say which can still be used. So the buffers that those lead to are counted
// afresh.
#include "motley/Interpreter/Machine.h"
#include "runtime/list/Buffer.h"

#include <llvm/ADT/DenseSet.h>
#include <llvm/ADT/STLExtras.h>

namespace motley::interpreter {

using namespace ir;

namespace {

/// For each buffer that has a count, how many references to it have been found.
using Counts = llvm::DenseMap<rt::Buffer*, int64_t>;

void count(rt::Buffer* buffer, Counts& counts) {
  if (buffer == nullptr || buffer->references == 0 || ++counts[buffer] > 1) return;
  if (buffer->layout == rt::Layout::Lists)
    for (rt::List element : rt::elementsOf<rt::List>(buffer)) count(element, counts);
}

void count(Type type, Slot value, Counts& counts) {
  if (type.isList()) count(value.as<rt::List>(), counts);
  if (type == BigInt) count(value.as<rt::BigInt>().digits, counts);
}

void countHeldBy(const Frame& frame, bool isInnermost, Counts& counts) {
  const Function& function = frame.function();
  for (LocalId id : function.locals.ids()) count(function.locals[id].type, frame[id], counts);

  // A call that has begun has handed on its operands.
  llvm::SmallDenseSet<uint32_t, 16> undefined;
  const Instruction* end = &function.blocks[frame.block].terminator() + 1;
  for (const Instruction& instruction : llvm::ArrayRef(&frame.instruction(), end)) {
    if (isInnermost || &instruction != &frame.instruction())
      for (ValueId value : instruction.operands)
        if (!undefined.contains(value.index) && !frame.routine->homes[value].formatter)
          count(function.valueTypes[value], frame[value], counts);
    for (ValueId value : instruction.results) undefined.insert(value.index);
  }
}

} // namespace

void Machine::abandon() {
  Counts held;
  for (const Frame& frame : frames_) countHeldBy(frame, &frame == &frames_.back(), held);
  frames_ = decltype(frames_)();
  slots_ = decltype(slots_)();
  if (held.empty()) return;

  Counts kept;
  llvm::DenseSet<const Slot*> seen;
  for (const Image& image : images_)
    for (GlobalId id : image.module().globals.ids())
      if (seen.insert(&image.global(id)).second)
        count(image.module().globals[id].type, image.global(id), kept);

  for (rt::Buffer* buffer : llvm::make_first_range(held)) {
    buffer->references = kept.lookup(buffer);
    if (buffer->references != 0) continue;
    // Its elements have their own turns.
    buffer->length = 0;
    rt::motley_list_free(buffer);
  }
}

} // namespace motley::interpreter
