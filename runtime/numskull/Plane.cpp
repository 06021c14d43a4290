// Decides which pages to open, so that memory stays in step with the cells written however far
// apart they are.
#include "runtime/numskull/Plane.h"

#include "runtime/numskull/Literals.h"
#include "runtime/system/System.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <utility>

namespace motley::rt {
namespace {

constexpr int MaxPlanes = 1024;
/// Any more fractions are probably the rows of one table, which need less address space.
constexpr int MaxLongPlanes = 32;
constexpr int64_t ShortReach = int64_t{1} << 22;
constexpr size_t CacheLineBytes = 64;
constexpr size_t SystemPageBytes = 4096;
constexpr size_t BytesPerCell = sizeof(Slot) + sizeof(SmallCell) + sizeof(TinyCell);
constexpr int64_t PageCells = 512;
constexpr int64_t MaxPagesAhead = 32;
/// So many pages are opened at their first write, which is all that most scripts need.
constexpr int64_t UnconditionalPages = 1024;
/// Any further page must hold this many written cells, or continue a run of pages that do.
constexpr int WellUsed = 16;
/// Any other state of a page is how many of its cells are in the hash table, up to WellUsed.
constexpr uint8_t Open = 0xFF;

int planeCount = 0;
size_t reservedBytes = 0;
int64_t unconditionalPagesLeft = UnconditionalPages;

/// Under a cap on the address space, the planes share half of it.
size_t unreservedBytes() {
  size_t share = addressSpaceCap() / 2;
  return share - std::min(share, reservedBytes);
}

/// Adding the whole part has rounded the script's fraction, and each whole part rounds it in its
/// own way. The original is most likely a simple ratio, which a continued fraction finds.
double fractionOf(double address, int64_t whole) {
  double rounded = address - static_cast<double>(whole);
  double top = 1, bottom = 0, earlierTop = 0, earlierBottom = 1;
  for (double rest = rounded; rest < Plane::Count && bottom < Plane::Count;) {
    double term = std::floor(rest);
    earlierTop = std::exchange(top, (term * top) + earlierTop);
    earlierBottom = std::exchange(bottom, (term * bottom) + earlierBottom);
    if ((top / bottom) + static_cast<double>(whole) == address) return top / bottom;
    rest = 1 / (rest - term);
  }
  return rounded;
}

} // namespace

void Plane::settle(double address) {
  isSettled_ = true;
  auto [band, whole] = positionOf(address);
  fraction_ = band == 0 ? 0 : fractionOf(address, whole);
  if (band != 0 && planeCount >= MaxPlanes) return;
  int64_t reach = band == 0 || planeCount < MaxLongPlanes ? MaxReach : ShortReach;
  // However far out a cell is, rounding must not carry its address into another band.
  auto staysInBand = [&](double error) {
    return positionOf(fraction_ - error).band == band && positionOf(fraction_ + error).band == band;
  };
  while (reach >= PageCells && !staysInBand(0x1p-51 * static_cast<double>(reach))) reach /= 2;
  reserve(reach);
}

void Plane::reserve(int64_t longest) {
  bool isWhole = fraction_ == 0;
  // The more fractions there have been, the more are likely to follow.
  size_t affordable = unreservedBytes() / (isWhole ? 2 : std::max(16, 4 * planeCount));
  // Walking down a column visits the same place in each plane, which must not be one line of the
  // processor's cache.
  size_t stagger = isWhole ? 0 : planeCount * CacheLineBytes % SystemPageBytes;
  ++planeCount;
  for (int64_t reach = longest; reach >= PageCells; reach /= 2) {
    // Where address space is short, it goes to the side on which most arrays lie.
    int64_t depth = reach == longest ? reach : std::max(reach / 16, PageCells);
    uint64_t span = depth + reach;
    uint64_t bytes = stagger + (span * BytesPerCell) + (span / PageCells);
    void* memory = bytes <= affordable ? reserveZeros(bytes) : nullptr;
    if (memory == nullptr) continue;
    reservedBytes += bytes;
    slots_ = reinterpret_cast<Slot*>(static_cast<char*>(memory) + stagger) + depth;
    smalls_ = reinterpret_cast<SmallCell*>(slots_ + reach) + depth;
    tinies_ = reinterpret_cast<TinyCell*>(smalls_ + reach) + depth;
    reach_ = reach;
    depth_ = depth;
    pageStates_ = reinterpret_cast<uint8_t*>(tinies_ + reach);
    return;
  }
}

int64_t Plane::pageOf(int64_t whole) const { return (whole + depth_) / PageCells; }
int64_t Plane::firstWholeOf(int64_t page) const { return (page * PageCells) - depth_; }
bool Plane::hasPage(int64_t page) const { return covers(firstWholeOf(page)); }
bool Plane::isOpenAt(int64_t whole) const { return pageStates_[pageOf(whole)] == Open; }

void Plane::countSparseCell(int64_t whole) {
  if (uint8_t& count = pageStates_[pageOf(whole)]; count < WellUsed) ++count;
}

Slot Plane::get(int64_t whole) const {
  auto slotFor = [&](auto cell) {
    return Slot::holding(cell.hasValue() ? static_cast<double>(cell.value()) : addressAt(whole));
  };
  if (!tinyAt(whole).isEmpty()) return slotFor(tinyAt(whole));
  return smallAt(whole).isEmpty() ? slotAt(whole) : slotFor(smallAt(whole));
}

void Plane::put(int64_t whole, Slot slot) {
  if (TinyCell& tiny = tinyAt(whole); !tiny.isEmpty()) {
    bool fits = TinyCell::fits(slot.whole());
    if (!fits && slot.hasValue())
      widen(pageOf(whole));
    else
      tiny = fits ? TinyCell::holding(slot.whole()) : TinyCell();
    if (fits) return;
  }
  bool fits = SmallCell::fits(slot.whole());
  smallAt(whole) = fits ? SmallCell::holding(slot.whole()) : SmallCell();
  if (!fits) slotAt(whole) = slot;
}

/// All of a page at once, so that the code which asks where a cell is gets one answer each time.
void Plane::widen(int64_t page) {
  int64_t first = firstWholeOf(page);
  for (int64_t whole = first; whole < first + PageCells; ++whole) {
    TinyCell tiny = std::exchange(tinyAt(whole), {});
    if (!tiny.isEmpty())
      smallAt(whole) = tiny.hasValue() ? SmallCell::holding(tiny.value()) : SmallCell::unwritten();
  }
  // Every access still reads the tiny cell. Given back, all such pages are one, which stays cached.
  TinyCell* start =
      &tinyAt(first) - (reinterpret_cast<uintptr_t>(&tinyAt(first)) % SystemPageBytes);
  if (start >= &tinyAt(-depth_) && start + SystemPageBytes <= &tinyAt(reach_) &&
      std::all_of(start, start + SystemPageBytes, std::mem_fn(&TinyCell::isEmpty)))
    discardZeros(start, SystemPageBytes);
}

bool Plane::isOpenAndWellUsed(int64_t page) const {
  if (!hasPage(page) || pageStates_[page] != Open) return false;
  int written = 0;
  int64_t first = firstWholeOf(page);
  for (int64_t whole = first; whole < first + PageCells && written < WellUsed; ++whole)
    if (get(whole) != Slot::holding(addressAt(whole))) ++written;
  return written == WellUsed;
}

void Plane::open(int64_t page, const SparseCells& sparse) {
  int64_t first = firstWholeOf(page);
  std::fill_n(&tinyAt(first), PageCells, TinyCell::unwritten());
  auto moveIn = [&](int64_t whole) {
    if (const Slot* slot = sparse.find(addressAt(whole))) put(whole, *slot);
  };
  std::span literals = literalsBetween(addressAt(first), addressAt(first + PageCells));
  if (pageStates_[page] > 0 || std::ssize(literals) > PageCells) {
    for (int64_t step = 0; step < PageCells; ++step) moveIn(first + step);
  } else {
    for (double literal : literals)
      if (int64_t whole = positionOf(literal).whole; holds(whole, literal)) moveIn(whole);
  }
  pageStates_[page] = Open;
}

/// An array that grows into this page, upwards or downwards, gets as many pages again as it has
/// just used well.
bool Plane::continueRun(int64_t page, int64_t direction, const SparseCells& sparse) {
  int64_t length = 0;
  while (length < MaxPagesAhead && isOpenAndWellUsed(page - (direction * (length + 1)))) ++length;
  for (int64_t step = 0; step < length; ++step)
    if (int64_t next = page + (direction * step); hasPage(next) && pageStates_[next] != Open)
      open(next, sparse);
  return length > 0;
}

bool Plane::tryToOpenAt(int64_t whole, const SparseCells& sparse) {
  int64_t page = pageOf(whole);
  if (continueRun(page, 1, sparse) || continueRun(page, -1, sparse)) return true;
  if (pageStates_[page] < WellUsed) {
    if (unconditionalPagesLeft == 0) return false;
    --unconditionalPagesLeft;
  }
  open(page, sparse);
  return true;
}

} // namespace motley::rt
