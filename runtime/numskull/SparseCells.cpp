// Open addressing with linear probing, at most half full.
#include "runtime/numskull/SparseCells.h"

#include "runtime/core/Error.h"

#include <algorithm>
#include <cstdlib>
#include <span>

namespace motley::rt {
namespace {

constexpr size_t FirstCapacity = 256;

/// Round numbers differ only in their high bits, so every bit has to reach the low ones.
uint64_t hashOf(uint64_t key) {
  constexpr uint64_t Multiplier = 0x9E37'79B9'7F4A'7C15;
  for (int round = 0; round < 2; ++round) key = (key ^ key >> 32) * Multiplier;
  return key ^ key >> 32;
}

} // namespace

SparseCells::Entry& SparseCells::probe(uint64_t key) const {
  for (size_t at = hashOf(key);; ++at) {
    Entry& entry = entries_[at & (capacity_ - 1)];
    if (entry.key == key || entry.slot.isEmpty()) return entry;
  }
}

Slot* SparseCells::find(double address) const {
  if (count_ == 0) return nullptr;
  Slot& slot = probe(std::bit_cast<uint64_t>(address)).slot;
  return slot.isEmpty() ? nullptr : &slot;
}

void SparseCells::add(double address, Slot slot, Where where) {
  if (++count_ > capacity_ / 2) grow(where);
  auto key = std::bit_cast<uint64_t>(address);
  probe(key) = {key, slot};
}

void SparseCells::grow(Where where) {
  std::span old(entries_, capacity_);
  capacity_ = std::max(FirstCapacity, capacity_ * 2);
  entries_ = static_cast<Entry*>(std::calloc(capacity_, sizeof(Entry)));
  if (entries_ == nullptr) failForMemory(where);
  for (const Entry& entry : old)
    if (!entry.slot.isEmpty()) probe(entry.key) = entry;
  std::free(old.data());
}

} // namespace motley::rt
