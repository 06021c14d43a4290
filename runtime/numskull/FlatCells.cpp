// Decides which pages to open, so that memory stays in step with the cells written however far
// apart they are.
#include "runtime/numskull/FlatCells.h"

#include <algorithm>
#include <sys/mman.h>
#include <sys/resource.h>

namespace motley::rt {

constinit FlatCells motley_flat_cells;

namespace {

constexpr int64_t FullReach = int64_t{1} << 30;
constexpr int64_t PageCells = 512;
/// So many pages are opened at their first write, which is all that most scripts need.
constexpr int64_t UnconditionalPages = 1024;
/// Any further page must hold this many written cells, or continue a run of pages that do.
constexpr int WellUsed = 16;
constexpr int64_t MaxPagesAhead = 32;

/// For each page, how many of its cells are in the hash table, up to WellUsed; or else Open.
uint8_t* pageStates = nullptr;
constexpr uint8_t Open = 0xFF;
int64_t unconditionalPagesLeft = UnconditionalPages;

int64_t pageCount() { return 2 * motley_flat_cells.reach / PageCells; }
int64_t pageOf(int64_t whole) { return (whole + motley_flat_cells.reach) / PageCells; }
int64_t firstAddressOf(int64_t page) { return (page * PageCells) - motley_flat_cells.reach; }
bool exists(int64_t page) { return page >= 0 && page < pageCount(); }
Slot unwritten(int64_t whole) { return Slot::holding(static_cast<double>(whole)); }

bool isOpenAndWellUsed(int64_t page) {
  if (!exists(page) || pageStates[page] != Open) return false;
  int written = 0;
  int64_t first = firstAddressOf(page);
  for (int64_t whole = first; whole < first + PageCells && written < WellUsed; ++whole)
    if (motley_flat_cells.origin[whole] != unwritten(whole)) ++written;
  return written == WellUsed;
}

void open(int64_t page, const SparseCells& sparse) {
  Slot* cells = motley_flat_cells.origin;
  int64_t first = firstAddressOf(page);
  // Counting in 32 bits lets the loop be vectorised on any CPU.
  for (auto whole = static_cast<int32_t>(first); whole < first + PageCells; ++whole)
    cells[whole] = unwritten(whole);
  // Until it is written, this cell has two values: the zero that it is asked with.
  if (first == 0) cells[0] = {};
  if (pageStates[page] > 0)
    for (int64_t whole = first; whole < first + PageCells; ++whole)
      if (const Slot* slot = sparse.find(static_cast<double>(whole))) cells[whole] = *slot;
  pageStates[page] = Open;
}

/// An array that grows into this page, upwards or downwards, gets as many pages again as it has
/// just used well.
bool continueRun(int64_t page, int64_t direction, const SparseCells& sparse) {
  int64_t length = 0;
  while (length < MaxPagesAhead && isOpenAndWellUsed(page - (direction * (length + 1)))) ++length;
  for (int64_t step = 0; step < length; ++step)
    if (int64_t next = page + (direction * step); exists(next) && pageStates[next] != Open)
      open(next, sparse);
  return length > 0;
}

/// Under a cap on the address space, most of it is left for the stack and the hash table.
size_t affordableBytes() {
  size_t bytes = SIZE_MAX;
  for (auto resource : {RLIMIT_AS, RLIMIT_DATA})
    if (rlimit limit{}; getrlimit(resource, &limit) == 0)
      bytes = std::min<size_t>(bytes, limit.rlim_cur / 4);
  return bytes;
}

} // namespace

void reserveFlatCells() {
  size_t affordable = affordableBytes();
  for (int64_t reach = FullReach; reach >= PageCells; reach /= 2) {
    size_t slotBytes = 2 * reach * sizeof(Slot);
    if (slotBytes > affordable) continue;
    size_t bytes = slotBytes + (2 * reach / PageCells);
    void* memory = mmap(nullptr, bytes, PROT_READ | PROT_WRITE,
                        MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    if (memory == MAP_FAILED) continue;
    madvise(memory, bytes, MADV_NOHUGEPAGE);
    motley_flat_cells = {static_cast<Slot*>(memory) + reach, reach};
    pageStates = static_cast<uint8_t*>(memory) + slotBytes;
    return;
  }
}

bool isPageOpen(int64_t whole) { return pageStates[pageOf(whole)] == Open; }

void countSparseCell(int64_t whole) {
  if (uint8_t& count = pageStates[pageOf(whole)]; count < WellUsed) ++count;
}

bool tryToOpenPage(int64_t whole, const SparseCells& sparse) {
  int64_t page = pageOf(whole);
  if (continueRun(page, 1, sparse) || continueRun(page, -1, sparse)) return true;
  if (pageStates[page] < WellUsed) {
    if (unconditionalPagesLeft == 0) return false;
    --unconditionalPagesLeft;
  }
  open(page, sparse);
  return true;
}

} // namespace motley::rt
