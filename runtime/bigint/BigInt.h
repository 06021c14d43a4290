// Integers of any size. One that does not fit 64 bits is held as its plain decimal text: scripts
// only count with them and print them, and in that form both take linear time.
#pragma once

#include "runtime/Interface.h"

namespace motley::rt {

/// The integer written in a text that nothing else shares: digits, perhaps with leading zeros,
/// perhaps after a minus sign.
BigInt adoptDigits(OwnedText text);

// What the inlined fast paths fall back on.
extern "C" {
/// Like the inline sums, it takes over the reference of `left`.
[[gnu::cold]] BigInt motley_bigint_add_general(BigInt left, BigInt right, bool negateRight,
                                               Where where);
[[gnu::pure]] bool motley_bigint_is_spelt_general(BigInt value, Text text);
}

} // namespace motley::rt
