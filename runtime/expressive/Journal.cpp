// Undoing any change, and keeping a journal from outgrowing its list.
#include "runtime/expressive/Journal.h"

#include "runtime/core/Error.h"
#include "runtime/list/Buffer.h"

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <cstring>
#include <new>
#include <span>

namespace motley::rt {
namespace {

using Kind = JournalEntry::Kind;

/// A journal of less than this, in entries and elements, is not worth tidying.
constexpr int64_t SmallWeight = 256;
/// Small, since each call of a deep recursion may have a journal open.
constexpr int64_t FirstCapacity = 8;

std::span<JournalEntry> entriesFrom(const Journal& journal, int64_t first) {
  return {journal.entries + first, journal.entries + journal.size};
}

void dropFrom(Journal& journal, int64_t first) {
  for (JournalEntry entry : entriesFrom(journal, first))
    if (entry.ownsList()) release(entry.list());
  journal.size = first;
}

/// The elements that would be freed with a list. The rows of one that is shared would not be.
int64_t weightOf(List list) {
  int64_t weight = list->length;
  if (weight > 0 && list->layout == Layout::Lists && list->references == 1)
    for (List row : elementsOf<List>(list))
      if (row->references == 1) weight += weightOf(row);
  return weight;
}

/// Counts elements at every depth off the budget, and stops as soon as it is spent.
bool isWithin(List list, int64_t& budget) {
  budget -= list->length;
  if (budget < 0) return false;
  return list->length == 0 || list->layout != Layout::Lists ||
         std::ranges::all_of(elementsOf<List>(list),
                             [&](List row) { return isWithin(row, budget); });
}

void hold(Journal& journal, Kind kind, int64_t position, OwnedList list) {
  if (kind == Kind::Whole) journal.lastWhole = journal.size;
  journal.push(kind, position, reinterpret_cast<intptr_t>(list));
  journal.isPlain = false;
  if (!isWithin(list, journal.credit)) journal.limit = 0;
}

bool hasWhole(const Journal& journal) {
  return journal.lastWhole >= journal.mark && journal.lastWhole < journal.size &&
         journal.entries[journal.lastWhole].kind() == Kind::Whole;
}

/// For a change that needs no undoing. Steps can lead to it, and the inline undo stops at it.
void holdNothing(Journal& journal) { journal.push(Kind::Insertion, 0, 0); }

/// Undoes the change on top of the journal.
List undoOne(OwnedList list, Journal& journal, Where where) {
  JournalEntry entry = journal.entries[--journal.size];
  int64_t position = entry.position();
  if (entry.kind() == Kind::Whole) {
    release(list);
    return entry.list();
  }
  // An empty list does not know its layout.
  if (entry.kind() == Kind::Removal) {
    list = motley_expressive_splice(list, entry.list(), position, entry.list()->layout, where);
    release(entry.list());
    return list;
  }
  Layout layout = list->layout;
  if (entry.kind() == Kind::Insertion)
    return motley_expressive_cut(list, position, position + entry.payload, layout, where);

  list = motley_list_unshare(list, layout, where);
  if (entry.kind() == Kind::Step) {
    List& row = dataOf<List>(list)[position];
    row = undoOne(row, journal, where);
    return list;
  }
  if (entry.kind() == Kind::Row) release(dataOf<List>(list)[position]);
  std::memcpy(addressOf(list, position, layout), &entry.payload, elementSize(layout));
  return list;
}

} // namespace

Journal* motley_expressive_spare_journals = nullptr;

extern "C" Journal* motley_expressive_journal_allocate(Where where) {
  void* memory = std::malloc(sizeof(Journal));
  if (memory == nullptr) failForMemory(where);
  return new (memory) Journal{.credit = SmallWeight};
}

extern "C" void motley_expressive_journal_empty(Journal& journal) {
  dropFrom(journal, 0);
  journal = {.entries = journal.entries,
             .limit = journal.capacity,
             .capacity = journal.capacity,
             .credit = SmallWeight};
}

extern "C" void motley_expressive_journal_row(List list, Journal& journal, I64 position) {
  if (hasWhole(journal)) return holdNothing(journal);
  List row = dataOf<List>(list)[position];
  retain(row);
  hold(journal, Kind::Row, position, row);
}

extern "C" void motley_expressive_journal_whole(List root, I64 address) {
  Journal& journal = Journal::at(address);
  if (hasWhole(journal)) return holdNothing(journal);
  retain(root);
  hold(journal, Kind::Whole, 0, root);
}

extern "C" void motley_expressive_journal_removal(List list, I64 address, I64 begin, I64 end,
                                                  Layout layout, Where where) {
  Journal& journal = Journal::at(address);
  if (begin == end || hasWhole(journal)) return holdNothing(journal);
  hold(journal, Kind::Removal, begin, motley_list_slice(list, begin, end, layout, where));
}

extern "C" List motley_expressive_journal_undo_general(OwnedList root, Journal& journal,
                                                       Where where) {
  std::span<JournalEntry> entries = entriesFrom(journal, journal.mark);
  auto whole = std::ranges::find(entries, Kind::Whole, &JournalEntry::kind);
  if (whole != entries.end()) dropFrom(journal, journal.mark + (whole - entries.begin()) + 1);
  while (journal.size > journal.mark) root = undoOne(root, journal, where);
  return root;
}

// Once the innermost `Try` has noted more than its list holds, the list as it was takes the place
// of the notes. So one `Try` around a whole script costs one copy.
extern "C" void motley_expressive_journal_tidy(List root, Journal& journal, Where where) {
  journal.isPlain = false;
  journal.isCrowded = 2 * journal.mark > journal.size;
  if (journal.isCrowded && journal.credit >= 0 && journal.mark >= journal.weighedMark) return;
  journal.weighedMark = journal.mark;
  int64_t weight = 0;
  for (JournalEntry entry : entriesFrom(journal, journal.mark))
    weight += 1 + (entry.ownsList() ? weightOf(entry.list()) : 0);
  journal.credit = std::max({weight, journal.size, SmallWeight});
  if (weight < SmallWeight || journal.size == journal.mark + 1) return;
  if (journal.entries[journal.mark].kind() != Kind::Whole && !isWithin(root, weight)) return;
  retain(root);
  List before = motley_expressive_journal_undo_general(root, journal, where);
  journal.lastWhole = journal.size;
  journal.push(Kind::Whole, 0, reinterpret_cast<intptr_t>(before));
  journal.credit = std::max(weightOf(before), SmallWeight);
}

extern "C" void motley_expressive_journal_reserve_general(List root, Journal& journal, I64 count,
                                                          Where where) {
  motley_expressive_journal_tidy(root, journal, where);
  if (int64_t wanted = 2 * (journal.size + count); wanted > journal.capacity) {
    int64_t capacity = std::max({wanted, journal.capacity / 2 * 3, FirstCapacity});
    if (capacity > PTRDIFF_MAX / int64_t{sizeof(JournalEntry)}) failForMemory(where);
    void* entries = std::realloc(journal.entries, capacity * sizeof(JournalEntry));
    if (entries == nullptr) failForMemory(where);
    journal.entries = static_cast<JournalEntry*>(entries);
    journal.capacity = capacity;
  }
  journal.limit = journal.capacity;
}

} // namespace motley::rt
