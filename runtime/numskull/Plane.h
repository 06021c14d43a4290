// A flat array of the cells whose addresses share a fraction: 0, 1, 2, or 0.25, 1.25, 2.25.
#pragma once

#include "runtime/numskull/NarrowCell.h"
#include "runtime/numskull/SparseCells.h"

#include <bit>

namespace motley::rt {

/// A plane is address space for the whole parts around zero. A page of it reads as empty, and
/// takes no memory, until it is opened; from then on it has the cells, and the hash table does not.
/// They are tiny until some value in the page is too large for that, and then small. One that does
/// not fit that either has a slot.
class Plane {
public:
  /// Fractions are sorted into this many bands of equal width, and each band has one plane.
  static constexpr int BandBits = 14;
  static constexpr int64_t Count = int64_t{1} << BandBits;
  /// The whole parts run from -MaxReach to just below MaxReach, at most.
  static constexpr int64_t MaxReach = int64_t{1} << 30;

  struct Position {
    int64_t band;
    int64_t whole;
  };

  /// Where an address would be, if it is in a plane at all.
  static Position positionOf(double address) {
    // The last bit of the sum is worth one band, so the hardware's rounding does the sorting.
    constexpr double Shift = 0x1.8p52 / Count;
    auto bands = static_cast<int64_t>(std::bit_cast<uint64_t>(address + Shift) -
                                      std::bit_cast<uint64_t>(Shift));
    return {bands & (Count - 1), bands >> BandBits};
  }

  /// The first write to a band decides whether it gets a plane, and for which fraction.
  void settle(double address);
  bool isSettled() const { return isSettled_; }

  bool isFor(double fraction) const { return bitsOf(fraction) == bitsOf(fraction_); }
  double addressAt(int64_t whole) const { return fraction_ + static_cast<double>(whole); }
  bool covers(int64_t whole) const {
    // Most arrays lie above zero, where one comparison is enough.
    if (static_cast<uint64_t>(whole) < static_cast<uint64_t>(reach_)) [[likely]]
      return true;
    return whole < 0 && whole >= -depth_;
  }
  bool holds(int64_t whole, double address) const {
    return covers(whole) && addressAt(whole) == address;
  }

  // These take a whole part that the plane covers.

  TinyCell& tinyAt(int64_t whole) const { return tinies_[whole]; }
  SmallCell& smallAt(int64_t whole) const { return smalls_[whole]; }
  Slot& slotAt(int64_t whole) const { return slots_[whole]; }
  bool isOpenAt(int64_t whole) const;
  /// Records that the hash table has a slot for this cell.
  void countSparseCell(int64_t whole);
  /// Before a new cell is written: opens its page if that looks worth the memory, and says whether
  /// it did. The slots that the hash table has for the page move in.
  bool tryToOpenAt(int64_t whole, const SparseCells& sparse);
  /// These two take one in an open page.
  Slot get(int64_t whole) const;
  void put(int64_t whole, Slot slot);

private:
  /// By value, so that the member is read as a double and no store to a cell can seem to change it.
  static uint64_t bitsOf(double value) { return std::bit_cast<uint64_t>(value); }
  void reserve(int64_t longest);
  int64_t pageOf(int64_t whole) const;
  int64_t firstWholeOf(int64_t page) const;
  bool hasPage(int64_t page) const;
  bool isOpenAndWellUsed(int64_t page) const;
  void open(int64_t page, const SparseCells& sparse);
  void widen(int64_t page);
  bool continueRun(int64_t page, int64_t direction, const SparseCells& sparse);

  // Each points at whole part 0.
  TinyCell* tinies_ = nullptr;
  SmallCell* smalls_ = nullptr;
  Slot* slots_ = nullptr;
  int64_t reach_ = 0; ///< With no address space, the plane covers nothing.
  int64_t depth_ = 0; ///< Its reach below zero.
  double fraction_ = 0;
  uint8_t* pageStates_ = nullptr;
  bool isSettled_ = false;
};

} // namespace motley::rt
