#include "motley/Support/Budget.h"

#include <llvm/Support/xxhash.h>

#include <algorithm>
#include <array>
#include <bit>

namespace motley {

size_t Budget::shrunken() const {
  std::array<uint64_t, 3> key{seed_, usual_, line_};
  uint64_t chance = llvm::xxh3_64bits({reinterpret_cast<const uint8_t*>(key.data()), sizeof(key)});
  // A seed shrinks one, two or three in four: some fallbacks lie behind other optimisations.
  if (chance % 4 > seed_ % 3) return usual_;
  // Each order of magnitude is as likely as the next.
  uint64_t bits = (chance >> 8) % std::bit_width(usual_);
  uint64_t size = (chance >> 16) % (uint64_t{2} << bits);
  return std::clamp<uint64_t>(size, least_, usual_);
}

} // namespace motley
