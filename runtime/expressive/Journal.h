// What EPL's running `Try`s would undo in one list variable: a stack of entries, with a mark where
// the innermost one began. Compiled code holds a journal's address as an I64.
#pragma once

#include "runtime/Interface.h"

#include <cstdint>

namespace motley::rt {

/// A change is one entry, with a Step on top of it for each list that it lies in, outermost last.
struct JournalEntry {
  enum class Kind : uint8_t {
    Element,   ///< The element at the position had these bits.
    Step,      ///< What is below happened inside the list at the position.
    Insertion, ///< So many elements were put in at the position.
    // Each of the rest owns a list.
    Row,     ///< It was the element at the position.
    Removal, ///< Its elements were taken out at the position.
    Whole,   ///< It was the variable's value.
  };
  static constexpr int KindBits = 3;

  uint64_t tag;
  int64_t payload;

  static JournalEntry of(Kind kind, int64_t position, int64_t payload) {
    return {static_cast<uint64_t>(position) << KindBits | static_cast<uint64_t>(kind), payload};
  }
  Kind kind() const { return static_cast<Kind>(tag % (1 << KindBits)); }
  int64_t position() const { return static_cast<int64_t>(tag >> KindBits); }
  bool ownsList() const { return kind() >= Kind::Row; }
  List list() const { return reinterpret_cast<List>(payload); }
};

struct Journal {
  JournalEntry* entries = nullptr;
  int64_t size = 0;
  int64_t mark = 0;
  /// Where the last Whole was put. While that lies past the mark, no other list need be kept.
  int64_t lastWhole = -1;
  /// The capacity, or zero to have the next change tidy the journal.
  int64_t limit = 0;
  int64_t capacity = 0;
  /// How many more elements its lists may hold before that.
  int64_t credit = 0;
  /// Where it was last weighed from. What an inner `Try` found heavy is weighed again by the next.
  int64_t weighedMark = 0;
  /// It needs tidying, but most of it belongs to an outer `Try`.
  bool isCrowded = false;
  /// Since it was opened it has held no list, nor been tidied.
  bool isPlain = true;
  Journal* nextSpare = nullptr;

  static Journal& at(I64 address) { return *reinterpret_cast<Journal*>(address); }
  void push(JournalEntry::Kind kind, int64_t position, int64_t payload) {
    entries[size++] = JournalEntry::of(kind, position, payload);
  }
};

extern "C" {
/// The closed journals, which keep their capacity for the next `Try`.
extern Journal* motley_expressive_spare_journals;

// What the inline paths fall back on.
Journal* motley_expressive_journal_allocate(Where where);
/// Lets go of its lists.
void motley_expressive_journal_empty(Journal& journal);
void motley_expressive_journal_reserve_general(List root, Journal& journal, I64 count, Where where);
void motley_expressive_journal_tidy(List root, Journal& journal, Where where);
void motley_expressive_journal_row(List list, Journal& journal, I64 position);
List motley_expressive_journal_undo_general(OwnedList root, Journal& journal, Where where);
}

} // namespace motley::rt
