// What a `Try` does to a journal on every pass: begin, note a change, and keep or undo.
#include "runtime/expressive/Journal.h"
#include "runtime/list/Buffer.h"

#include <utility>

namespace motley::rt {

using Kind = JournalEntry::Kind;

/// Undoes the last change, if that only replaced a plain element of a list that nothing shares.
[[gnu::always_inline]] static bool undoElement(List list, Journal& journal, Layout layout) {
  const JournalEntry* entry = journal.entries + journal.size - 1;
  for (; layout == Layout::Lists && entry->kind() == Kind::Step && list->references == 1; --entry) {
    list = dataOf<List>(list)[entry->position()];
    layout = list->layout;
  }
  if (entry->kind() != Kind::Element || list->references != 1) return false;
  char* element = addressOf(list, entry->position(), layout);
  if (layout == Layout::Bytes8)
    __builtin_memcpy(element, &entry->payload, 8);
  else if (layout == Layout::Bytes4)
    __builtin_memcpy(element, &entry->payload, 4);
  else
    __builtin_memcpy(element, &entry->payload, 1);
  journal.size = entry - journal.entries;
  return true;
}

extern "C" I64 motley_expressive_journal_open(Where where) {
  Journal* journal = motley_expressive_spare_journals;
  if (journal == nullptr) [[unlikely]]
    journal = motley_expressive_journal_allocate(where);
  motley_expressive_spare_journals = journal->nextSpare;
  return reinterpret_cast<intptr_t>(journal);
}

extern "C" void motley_expressive_journal_close(I64 address) {
  Journal& journal = Journal::at(address);
  if (!journal.isPlain) motley_expressive_journal_empty(journal);
  journal.size = 0;
  journal.nextSpare = std::exchange(motley_expressive_spare_journals, &journal);
}

extern "C" I64 motley_expressive_journal_begin(I64 address) {
  Journal& journal = Journal::at(address);
  return std::exchange(journal.mark, journal.size);
}

extern "C" void motley_expressive_journal_keep(List root, I64 address, I64 outerMark, Where where) {
  Journal& journal = Journal::at(address);
  journal.mark = outerMark;
  if (journal.isCrowded) [[unlikely]]
    motley_expressive_journal_tidy(root, journal, where);
}

extern "C" List motley_expressive_journal_undo(OwnedList root, I64 address, I64 outerMark,
                                               Layout layout, Where where) {
  Journal& journal = Journal::at(address);
  while (journal.size != journal.mark) {
    if (undoElement(root, journal, layout)) continue;
    root = motley_expressive_journal_undo_general(root, journal, where);
    break;
  }
  journal.mark = outerMark;
  return root;
}

extern "C" void motley_expressive_journal_reserve(List root, I64 address, I64 count, Where where) {
  Journal& journal = Journal::at(address);
  if (journal.size + count > journal.limit) [[unlikely]]
    motley_expressive_journal_reserve_general(root, journal, count, where);
}

extern "C" void motley_expressive_journal_element(List list, I64 address, I64 position,
                                                  Layout layout) {
  Journal& journal = Journal::at(address);
  if (layout == Layout::Lists) return motley_expressive_journal_row(list, journal, position);
  int64_t bits = 0;
  __builtin_memcpy(&bits, addressOf(list, position, layout), elementSize(layout));
  journal.push(Kind::Element, position, bits);
}

extern "C" void motley_expressive_journal_insertion(I64 address, I64 position, I64 count) {
  Journal::at(address).push(Kind::Insertion, position, count);
}

extern "C" void motley_expressive_journal_step(I64 address, I64 position) {
  Journal::at(address).push(Kind::Step, position, 0);
}

} // namespace motley::rt
