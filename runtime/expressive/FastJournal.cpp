// What a `Try` does to a journal on every pass: begin, note a change, and keep or undo.
#include "runtime/expressive/Journal.h"
#include "runtime/list/Buffer.h"

#include <utility>

namespace motley::rt {

using Kind = JournalEntry::Kind;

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
  for (int64_t size = journal.size; size != journal.mark; journal.size = --size) {
    JournalEntry entry = journal.entries[size - 1];
    if (entry.kind() != Kind::Element || root->references != 1) {
      root = motley_expressive_journal_undo_general(root, journal, where);
      break;
    }
    __builtin_memcpy(addressOf(root, entry.position(), layout), &entry.payload,
                     elementSize(layout));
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
