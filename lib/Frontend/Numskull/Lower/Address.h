// A chain's address, as the table takes it.
#pragma once

#include "Analysis/Wholeness.h"
#include "motley/IR/Builder.h"

namespace motley::numskull {

/// The sum of an i64 and an f64. The table is quickest if the second is a constant below 1.
struct Address {
  ir::ValueId whole;
  ir::ValueId rest;
};

/// `links` are what the chain's links hold. With no guess it is all one f64.
Address lowerAddress(ir::Builder& builder, const Left& chain, llvm::ArrayRef<ir::ValueId> links,
                     std::optional<ChainGuess> guess);

ir::ValueId areEqual(ir::Builder& builder, Address one, Address other);

} // namespace motley::numskull
