#include "Loops.h"

#include "Diagnostics.h"

namespace motley::expressive {

using ir::Builder;
using ir::LocalId;
using ir::Predicate;
using ir::ValueId;

static void emitUpTo(Builder& builder, llvm::function_ref<ValueId()> count,
                     llvm::function_ref<void(ValueId)> body) {
  LocalId next = builder.addLocal("position", ir::I64);
  builder.store(next, builder.i64(0));
  builder.whileLoop(
      [&] {
        ValueId end = count();
        return builder.compare(Predicate::Lt, builder.load(next), end);
      },
      [&] {
        ValueId position = builder.load(next);
        builder.store(next, builder.binary(ir::Opcode::Add, position, builder.i64(1)));
        body(position);
      });
}

void emitWalk(Builder& builder, LocalId list, llvm::function_ref<void(ValueId, ValueId)> body) {
  emitUpTo(
      builder, [&] { return builder.length(builder.load(list)); },
      [&](ValueId position) {
        body(builder.get(builder.load(list), position, diag::OutsideList), position);
      });
}

void emitPositions(Builder& builder, ValueId count, llvm::function_ref<void(ValueId)> body) {
  emitUpTo(builder, [&] { return count; }, body);
}

// It tests the number just used, not the next one, as the last may be the largest there is.
void emitCount(Builder& builder, ValueId first, ValueId last,
               llvm::function_ref<void(ValueId)> body) {
  SourceLoc header = builder.loc();
  LocalId counter = builder.addLocal("counter", ir::I64);
  LocalId end = builder.addLocal("last", ir::I64);
  builder.store(counter, first);
  builder.store(end, last);
  ir::BlockId pass = builder.addBlock("each");
  ir::BlockId done = builder.addBlock("done");
  builder.branch(builder.compare(Predicate::Le, first, last), pass, done);

  builder.moveTo(pass);
  body(builder.load(counter));
  if (!builder.isTerminated()) {
    builder.setLoc(header);
    ValueId current = builder.load(counter);
    ValueId hasMore = builder.compare(Predicate::Lt, current, builder.load(end));
    builder.store(counter, builder.binary(ir::Opcode::Add, current, builder.i64(1)));
    builder.branch(hasMore, pass, done);
  }
  builder.moveTo(done);
}

} // namespace motley::expressive
