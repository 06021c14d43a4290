// A hash table for the cells that the flat arrays do not hold.
#pragma once

#include "runtime/numskull/Slot.h"

namespace motley::rt {

/// Addresses are told apart by their bits, so 0 and -0 are two.
class SparseCells {
public:
  /// Null if the address has no slot.
  Slot* find(double address) const;
  /// The address must be new, and the slot not empty.
  void add(double address, Slot slot, Where where);

private:
  struct Entry {
    uint64_t key;
    Slot slot;
  };

  Entry& probe(uint64_t key) const;
  void grow(Where where);

  Entry* entries_ = nullptr;
  size_t capacity_ = 0; ///< A power of two.
  size_t count_ = 0;
};

} // namespace motley::rt
