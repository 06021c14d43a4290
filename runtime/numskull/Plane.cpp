// Decides which pages to open, so that memory stays in step with the cells written however far
// apart they are.
#include "runtime/numskull/Plane.h"

#include <algorithm>
#include <sys/mman.h>
#include <sys/resource.h>

namespace motley::rt {
namespace {

constexpr int MaxReservedPlanes = 32;
constexpr int64_t PageCells = 512;
constexpr int64_t MaxPagesAhead = 32;
/// So many pages are opened at their first write, which is all that most scripts need.
constexpr int64_t UnconditionalPages = 1024;
/// Any further page must hold this many written cells, or continue a run of pages that do.
constexpr int WellUsed = 16;
/// Any other state of a page is how many of its cells are in the hash table, up to WellUsed.
constexpr uint8_t Open = 0xFF;

int reservationsLeft = MaxReservedPlanes;
size_t reservedBytes = 0;
int64_t unconditionalPagesLeft = UnconditionalPages;

/// Under a cap on the address space, the planes share half of it, each taking half of the rest.
size_t affordableBytes() {
  size_t cap = SIZE_MAX;
  for (auto resource : {RLIMIT_AS, RLIMIT_DATA})
    if (rlimit limit{}; getrlimit(resource, &limit) == 0)
      cap = std::min<size_t>(cap, limit.rlim_cur);
  return ((cap / 2) - std::min(cap / 2, reservedBytes)) / 2;
}

} // namespace

bool Plane::reserve(int64_t thousandths) {
  if (reservationsLeft == 0) return false;
  --reservationsLeft;
  size_t affordable = affordableBytes();
  for (int64_t reach = MaxReach; reach >= PageCells; reach /= 2) {
    size_t span = 2 * reach;
    size_t bytes = (span * sizeof(Slot)) + (span / PageCells);
    if (bytes > affordable) continue;
    void* memory = mmap(nullptr, bytes, PROT_READ | PROT_WRITE,
                        MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    if (memory == MAP_FAILED) continue;
    madvise(memory, bytes, MADV_NOHUGEPAGE);
    reservedBytes += bytes;
    origin_ = static_cast<Slot*>(memory) + reach;
    reach_ = reach;
    span_ = span;
    pageStates_ = reinterpret_cast<uint8_t*>(origin_ + reach);
    thousandths_ = thousandths;
    return true;
  }
  return false;
}

int64_t Plane::pageOf(int64_t whole) const { return (whole + reach_) / PageCells; }
int64_t Plane::firstWholeOf(int64_t page) const { return (page * PageCells) - reach_; }
bool Plane::hasPage(int64_t page) const { return covers(firstWholeOf(page)); }
bool Plane::isOpenAt(int64_t whole) const { return pageStates_[pageOf(whole)] == Open; }

void Plane::countSparseCell(int64_t whole) {
  if (uint8_t& count = pageStates_[pageOf(whole)]; count < WellUsed) ++count;
}

bool Plane::isOpenAndWellUsed(int64_t page) const {
  if (!hasPage(page) || pageStates_[page] != Open) return false;
  int written = 0;
  int64_t first = firstWholeOf(page);
  for (int64_t whole = first; whole < first + PageCells && written < WellUsed; ++whole)
    if (at(whole) != Slot::holding(addressOf(thousandths_, whole))) ++written;
  return written == WellUsed;
}

void Plane::open(int64_t page, const SparseCells& sparse) {
  int64_t first = firstWholeOf(page);
  Slot* slots = &at(first);
  double fraction = addressOf(thousandths_, 0);
  // Counting in 32 bits lets the loop be vectorised on any CPU.
  for (int32_t step = 0; step < PageCells; ++step)
    slots[step] = Slot::holding(fraction + (static_cast<int32_t>(first) + step));
  // Until it is written, cell 0 has two values: it yields the zero that it is asked with.
  if (addressOf(thousandths_, first) == 0) slots[0] = {};
  if (pageStates_[page] > 0)
    for (int64_t step = 0; step < PageCells; ++step)
      if (const Slot* slot = sparse.find(addressOf(thousandths_, first + step)))
        slots[step] = *slot;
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
