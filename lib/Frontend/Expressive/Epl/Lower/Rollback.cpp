#include "Rollback.h"

#include <llvm/ADT/STLExtras.h>

#include <cstdint>
#include <utility>

namespace motley::expressive::epl {

using ir::ValueId;
using enum ir::Runtime;

bool Rollback::wouldUndo(ir::LocalId root) const {
  if (tries_.empty()) return hasJournal(root);
  return llvm::any_of(tries_.back().lists, [&](const List& list) { return list.root == root; });
}

ValueId Rollback::journalOf(ir::LocalId root) {
  beginJournals();
  return journals_.lookup(root);
}

void Rollback::beginTry(llvm::ArrayRef<ir::LocalId> changed, ir::BlockId caught) {
  Try& added = tries_.emplace_back(Try{std::exchange(handler(), {caught}), caught});
  for (ir::LocalId root : changed) {
    if (builder().function().locals[root].type.isList()) {
      added.lists.push_back({root});
      journals_.try_emplace(root);
    } else {
      added.saved.emplace_back(root, builder().load(root));
    }
  }
}

void Rollback::beginJournals() {
  if (tries_.empty() || tries_.back().undo || tries_.back().lists.empty()) return;
  for (List& list : tries_.back().lists) {
    if (ValueId& journal = journals_[list.root])
      list.outerMark = builder().call(expressive_journal_begin, journal);
    else
      journal = builder().call(expressive_journal_open);
  }
  tries_.back().undo = builder().addBlock("undo");
  handler() = {tries_.back().undo};
}

void Rollback::leaveFor(ir::BlockId target, size_t depth) {
  for (Try& left : llvm::reverse(llvm::drop_begin(tries_, depth))) {
    if (!left.undo) continue;
    auto [exit, isNew] = left.exits.try_emplace(target);
    if (!isNew) return builder().jump(exit->second);
    exit->second = builder().addBlock("kept");
    builder().continueAt(exit->second);
    for (const List& list : left.lists) keep(list);
  }
  builder().jump(target);
}

void Rollback::keep(const List& list) {
  ValueId journal = journals_.lookup(list.root);
  if (list.outerMark)
    builder().call(expressive_journal_keep, {builder().load(list.root), journal, list.outerMark});
  else
    builder().call(expressive_journal_close, journal);
}

void Rollback::endTry() {
  const Try& ended = tries_.back();
  if (ended.undo) {
    builder().moveTo(ended.undo);
    for (const List& list : ended.lists) undo(list);
    builder().jump(ended.caught);
  }
  builder().moveTo(ended.caught);
  for (auto [root, value] : ended.saved) builder().store(root, value);
  for (const List& list : ended.lists)
    if (!journals_.lookup(list.root) || (ended.undo && !list.outerMark)) journals_.erase(list.root);
  handler() = ended.outer;
  tries_.pop_back();
}

void Rollback::undo(const List& list) {
  ValueId journal = journals_.lookup(list.root);
  ValueId mark = list.outerMark ? list.outerMark : builder().i64(0);
  builder().store(list.root, builder().call(expressive_journal_undo,
                                            {builder().load(list.root), journal, mark}));
  if (!list.outerMark) builder().call(expressive_journal_close, journal);
}

void Rollback::note(const Operand& list, llvm::function_ref<void(ValueId)> addEntry) {
  if (!hasJournal(list.root)) return;
  ValueId journal = journalOf(list.root);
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
