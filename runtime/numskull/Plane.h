// A flat array of the cells whose addresses share a fraction: 0, 1, 2, or 0.25, 1.25, 2.25.
#pragma once

#include "runtime/numskull/SparseCells.h"

namespace motley::rt {

/// A plane is address space for the whole parts around zero. A page of it reads as empty, and
/// takes no memory, until it is opened; from then on its slots, not the hash table's, are the
/// cells.
class Plane {
public:
  /// There is one for each number of thousandths.
  static constexpr int64_t Count = 1000;
  /// The whole parts run from -MaxReach to just below MaxReach, at most.
  static constexpr int64_t MaxReach = int64_t{1} << 30;

  /// Of a number that is not negative.
  static int64_t nearestThousandths(double number) {
    return static_cast<int64_t>((number * 2 * Count) + 1) / 2;
  }
  static double addressOf(int64_t thousandths, int64_t whole) {
    return (static_cast<double>(thousandths) / Count) + static_cast<double>(whole);
  }

  /// Says whether the plane now has address space. Until it has, it covers nothing.
  bool reserve(int64_t thousandths);
  bool isReserved() const { return span_ != 0; }
  bool covers(int64_t whole) const { return static_cast<uint64_t>(whole) + reach_ < span_; }

  // These take a whole part that the plane covers.

  Slot& at(int64_t whole) const { return origin_[whole]; }
  bool isOpenAt(int64_t whole) const;
  /// Records that the hash table has a slot for this cell.
  void countSparseCell(int64_t whole);
  /// Before a new cell is written: opens its page if that looks worth the memory, and says whether
  /// it did. The slots that the hash table has for the page move in.
  bool tryToOpenAt(int64_t whole, const SparseCells& sparse);

private:
  int64_t pageOf(int64_t whole) const;
  int64_t firstWholeOf(int64_t page) const;
  bool hasPage(int64_t page) const;
  bool isOpenAndWellUsed(int64_t page) const;
  void open(int64_t page, const SparseCells& sparse);
  bool continueRun(int64_t page, int64_t direction, const SparseCells& sparse);

  Slot* origin_ = nullptr;
  int64_t reach_ = 0;
  uint64_t span_ = 0; ///< Twice the reach.
  uint8_t* pageStates_ = nullptr;
  int64_t thousandths_ = 0;
};

} // namespace motley::rt
