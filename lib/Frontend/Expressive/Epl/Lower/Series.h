// Lowers a call or an item that has an `each` in it, as nested loops.
#pragma once

#include "Values.h"

namespace motley::expressive::epl {

using Visit = llvm::function_ref<void(const Operand&)>;

/// Emits code that runs `visit` for each value that the reading stands for, in order. A procedure
/// gives no value each time that it is called.
void forEachInSeries(const Facts& facts, Values& values, Emitter& emitter, ReadingId whole,
                     Visit visit);

} // namespace motley::expressive::epl
