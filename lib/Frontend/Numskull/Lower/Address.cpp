// A chain's last step adds two numbers. Whichever of them look whole go to the table as an integer,
// which speculation can keep that way; if they turn out not to be, the rest is the whole address.
#include "Address.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::numskull {

using ir::Builder;
using ir::Opcode;
using ir::ValueId;

namespace {

Opcode opcodeOf(const Link& link) { return link.subtracts ? Opcode::Sub : Opcode::Add; }

/// Whether its fraction, such as a quarter, survives being added to any whole number of 32 bits.
bool hasShortFraction(double base) { return std::abs(base) < 0x1p30 && isWhole(base * 0x1p20); }

/// Parts that add up to a sum if `isRight` holds.
struct Parts {
  Address address;
  ValueId isRight;
};

ValueId sumOf(Builder& builder, const Left& chain, llvm::ArrayRef<ValueId> links) {
  ValueId sum = builder.f64(chain.base.value);
  for (auto [link, value] : llvm::zip(chain.links, links))
    sum = builder.binary(opcodeOf(link), sum, value);
  return sum;
}

void addWhole(Builder& builder, Parts& parts, const Link& link, ValueId value) {
  auto [whole, isExact] = builder.narrow(value);
  parts.address.whole = builder.binary(opcodeOf(link), parts.address.whole, whole);
  parts.isRight = builder.binary(Opcode::And, parts.isRight, isExact);
}

/// While the sums are small none is rounded, so they can be made in any order.
Parts sumWithoutRounding(Builder& builder, const Left& chain, llvm::ArrayRef<ValueId> links) {
  double floor = std::floor(chain.base.value);
  Parts parts{{builder.i64(static_cast<int64_t>(floor)), builder.f64(chain.base.value - floor)},
              builder.boolean(true)};
  for (auto [link, value] : llvm::zip(chain.links, links)) {
    addWhole(builder, parts, link, value);
    ValueId wrapped = builder.convert(builder.convert(parts.address.whole, ir::I32), ir::I64);
    ValueId isSmall = builder.compare(ir::Predicate::Eq, wrapped, parts.address.whole);
    parts.isRight = builder.binary(Opcode::And, parts.isRight, isSmall);
  }
  return parts;
}

Parts split(Builder& builder, const Left& chain, llvm::ArrayRef<ValueId> links, ChainGuess guess) {
  double base = chain.base.value;
  if (guess.areEarlierLinksWhole && guess.isLastLinkWhole && !isWhole(base) &&
      hasShortFraction(base))
    return sumWithoutRounding(builder, chain, links);

  Parts parts{{builder.i64(0), sumOf(builder, chain, links.drop_back())}, builder.boolean(true)};
  if (guess.areEarlierLinksWhole && isWhole(base)) {
    std::tie(parts.address.whole, parts.isRight) = builder.narrow(parts.address.rest);
    parts.address.rest = builder.f64(0);
  }
  const Link& last = chain.links.back();
  if (guess.isLastLinkWhole)
    addWhole(builder, parts, last, links.back());
  else
    parts.address.rest = builder.binary(opcodeOf(last), parts.address.rest, links.back());
  return parts;
}

} // namespace

Address lowerAddress(Builder& builder, const Left& chain, llvm::ArrayRef<ValueId> links,
                     std::optional<ChainGuess> guess) {
  Address plain{builder.i64(0), sumOf(builder, chain, links)};
  // Only from this base can the sum be -0, which two parts could not say.
  if (!guess || (chain.base.value == 0 && std::signbit(chain.base.value))) return plain;
  Parts parts = split(builder, chain, links, *guess);
  return {builder.select(parts.isRight, parts.address.whole, plain.whole),
          builder.select(parts.isRight, parts.address.rest, plain.rest)};
}

ValueId areEqual(Builder& builder, Address one, Address other) {
  auto sum = [&](Address address) {
    return builder.binary(Opcode::Add, builder.convert(address.whole, ir::F64), address.rest);
  };
  ValueId first = sum(one);
  return builder.compare(ir::Predicate::Eq, first, sum(other));
}

} // namespace motley::numskull
