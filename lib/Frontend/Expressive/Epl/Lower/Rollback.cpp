#include "Rollback.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::expressive::epl {

using ir::ValueId;
using enum ir::Runtime;

void Rollback::beginTry(llvm::ArrayRef<ir::LocalId> changed) {
  auto& saves = tries_.emplace_back();
  for (ir::LocalId root : changed) {
    Saved& saved = saves.emplace_back(Saved{root});
    if (!builder().function().locals[root].type.isList())
      saved.value = builder().load(root);
    else if (ValueId journal = journalOf(root))
      saved.outerMark = builder().call(expressive_journal_begin, journal);
    else
      journals_[root] = builder().call(expressive_journal_open);
  }
}

void Rollback::keepChanges(size_t depth) {
  for (const auto& saves : llvm::reverse(llvm::drop_begin(tries_, depth))) {
    for (const Saved& saved : saves) {
      if (saved.outerMark)
        builder().call(expressive_journal_keep,
                       {builder().load(saved.root), journalOf(saved.root), saved.outerMark});
      else if (!saved.value)
        builder().call(expressive_journal_close, journalOf(saved.root));
    }
  }
}

void Rollback::undoChanges() {
  for (const Saved& saved : tries_.back()) {
    if (saved.value) {
      builder().store(saved.root, saved.value);
      continue;
    }
    ValueId journal = journalOf(saved.root);
    ValueId mark = saved.outerMark ? saved.outerMark : builder().i64(0);
    builder().store(saved.root, builder().call(expressive_journal_undo,
                                               {builder().load(saved.root), journal, mark}));
    if (!saved.outerMark) builder().call(expressive_journal_close, journal);
  }
}

void Rollback::endTry() {
  for (const Saved& saved : tries_.back())
    if (!saved.outerMark) journals_.erase(saved.root);
  tries_.pop_back();
}

void Rollback::note(const Operand& list, llvm::function_ref<void(ValueId)> addEntry) {
  ValueId journal = journalOf(list.root);
  if (!journal) return;
  auto entries = static_cast<int64_t>(1 + list.path.size());
  builder().call(expressive_journal_reserve,
                 {builder().load(list.root), journal, builder().i64(entries)});
  addEntry(journal);
  for (ValueId position : llvm::reverse(list.path))
    builder().call(expressive_journal_step, {journal, position});
}

void Rollback::beforeStore(const Operand& place) {
  if (place.path.empty())
    return note(place, [&](ValueId journal) {
      builder().call(expressive_journal_whole, {load(place), journal});
    });
  Operand list = place.upTo(place.path.size() - 1);
  note(list, [&](ValueId journal) {
    builder().call(expressive_journal_element, {load(list), journal, place.path.back()});
  });
}

void Rollback::beforeEdit(const Operand& place, const Edit& edit) {
  note(place, [&](ValueId journal) {
    ValueId one = builder().i64(1);
    ValueId begin = edit.kind == Edit::Kind::Append ? length(place) : edit.begin;
    if (edit.added.type != Nothing) {
      ValueId count = edit.added.type.depth == place.type.depth ? length(edit.added) : one;
      builder().call(expressive_journal_insertion, {journal, begin, count});
      return;
    }
    ValueId end = edit.end ? edit.end : builder().binary(ir::Opcode::Add, begin, one);
    builder().call(expressive_journal_removal, {load(place), journal, begin, end});
  });
}

} // namespace motley::expressive::epl
