// How the interpreter holds a value of any type.
#pragma once

#include "motley/IR/Type.h"

#include <cstdint>
#include <cstring>
#include <type_traits>

namespace motley::interpreter {

/// A slot does not know its type: the IR does. Bools and integers fill `low`, sign-extended. Lists,
/// decimals and big integers are the runtime's own, so compiled code can take them as they are.
struct Slot {
  int64_t low = 0;
  int64_t high = 0;

  /// Half by half: one wide load of what two narrow stores have just written would stall.
  void copy(const Slot& other) {
    low = other.low;
    high = other.high;
  }

  template <typename T>
  static Slot of(T value) {
    Slot slot;
    if constexpr (std::is_integral_v<T>)
      slot.low = value;
    else
      std::memcpy(static_cast<void*>(&slot), static_cast<const void*>(&value), sizeof(T));
    return slot;
  }

  template <typename T>
  T as() const {
    if constexpr (std::is_integral_v<T>) return static_cast<T>(low);
    T value;
    std::memcpy(static_cast<void*>(&value), static_cast<const void*>(this), sizeof(T));
    return value;
  }
};

/// Zero, false or the empty list: what a variable holds at first, and once its value is taken.
Slot zeroSlot(ir::Type type);
/// The empty list that a script makes itself. Only `isVacant` tells it from that one.
Slot emptyList();
bool isVacant(Slot list);

/// Both do nothing unless the type is counted.
void retain(ir::Type type, Slot value);
void release(ir::Type type, Slot value);

/// A value as it lies in a list, or in a variable of compiled code.
Slot readSlot(const void* address, ir::Type type);
void writeSlot(void* address, ir::Type type, Slot value);

} // namespace motley::interpreter
