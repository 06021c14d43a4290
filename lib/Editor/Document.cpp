#include "motley/Editor/Document.h"

#include "motley/Support/Characters.h"

#include <algorithm>

namespace motley::editor {
namespace {

/// An editor may send a whole line, or the whole text, for one new letter. Aims follow only what
/// stays.
void trimUnchanged(Edit& edit, std::string_view text) {
  std::string_view old = text.substr(edit.begin, edit.end - edit.begin);
  std::string_view fresh = edit.text;
  size_t tail =
      std::mismatch(old.rbegin(), old.rend(), fresh.rbegin(), fresh.rend()).first - old.rbegin();
  while (tail > 0 && !beginsCodePoint(old[old.size() - tail])) --tail;
  old.remove_suffix(tail);
  fresh.remove_suffix(tail);
  size_t head = std::ranges::mismatch(old, fresh).in1 - old.begin();
  while (head < old.size() && !beginsCodePoint(old[head])) --head;
  edit = {edit.begin + head, edit.end - tail, std::string(fresh.substr(head))};
}

} // namespace

Edit Document::editFor(const Change& change) const {
  Edit edit{0, text_.size(), change.text};
  if (change.span) {
    edit.begin = positions_.offsetOf(change.span->begin);
    edit.end = positions_.offsetOf(change.span->end);
  }
  return edit;
}

void Document::change(std::span<const Change> changes) {
  // Editors send many changes from the last in the text to the first. Those do not move each other,
  // and can be made in one pass.
  std::vector<Edit> batch;
  for (const Change& change : changes) {
    Edit edit = editFor(change);
    if (!batch.empty() && edit.end >= batch.back().begin) {
      apply(std::exchange(batch, {}));
      edit = editFor(change); // Its positions are in the new text.
    }
    batch.push_back(std::move(edit));
  }
  apply(std::move(batch));
  aims_.recall(text_);
}

void Document::apply(std::vector<Edit> lastFirst) {
  for (Edit& edit : lastFirst) trimUnchanged(edit, text_);
  std::erase_if(lastFirst,
                [](const Edit& edit) { return edit.begin == edit.end && edit.text.empty(); });
  std::ranges::reverse(lastFirst);
  Edits edits(std::move(lastFirst));
  text_ = edits.applyTo(text_);
  positions_ = Positions(text_);
  aims_.follow(edits);
}

void Document::analyse(OpenFiles files) {
  analysis_ = std::make_unique<Analysis>(std::move(files), language_, path_);
  aims_.adopt(*analysis_, text_, positions_);
  repair_ = aims_.repair(*analysis_, positions_);
}

} // namespace motley::editor
