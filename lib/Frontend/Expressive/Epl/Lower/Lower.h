// Translates a checked EPL script to Motley IR.
#pragma once

#include "Epl/Analysis/Facts.h"

#include "motley/IR/Legend.h"
#include <cstddef>

namespace motley::expressive::epl {

/// The most functions that one title may become. A recursion that shuffles many references could
/// otherwise ask for exponentially many.
inline constexpr size_t MaxVariants = 1000;

/// A script that has one cannot be lowered.
FunctionId findTitleOfTooManyVariants(const Facts& facts);

ir::Module lowerScript(const Facts& facts, ir::Detail detail);

} // namespace motley::expressive::epl
