#include "motley/Editor/Edits.h"

#include <algorithm>

namespace motley::editor {
namespace {

std::vector<Edit> editsOf(std::span<const Replacement> replacements) {
  std::vector<Edit> edits;
  for (const auto& [range, text] : replacements)
    edits.push_back({range.begin.offset, range.end.offset, text});
  return edits;
}

} // namespace

Edits::Edits(std::vector<Edit> edits) : edits_(std::move(edits)) {
  for (const Edit& edit : edits_)
    growthBefore_.push_back(growthBefore_.back() + std::ssize(edit.text) -
                            static_cast<ptrdiff_t>(edit.end - edit.begin));
}

Edits::Edits(std::span<const Replacement> replacements) : Edits(editsOf(replacements)) {}

std::string Edits::applyTo(std::string_view text, size_t base) const {
  std::string result;
  size_t done = 0;
  for (auto edit = std::ranges::lower_bound(edits_, base, {}, &Edit::begin);
       edit != edits_.end() && edit->end <= base + text.size(); ++edit) {
    result += text.substr(done, edit->begin - base - done);
    result += edit->text;
    done = edit->end - base;
  }
  result += text.substr(done);
  return result;
}

size_t Edits::countEndedBy(size_t offset) const {
  return std::ranges::upper_bound(edits_, offset, {}, &Edit::end) - edits_.begin();
}

size_t Edits::follow(size_t offset) const {
  size_t count = countEndedBy(offset);
  if (count < edits_.size()) offset = std::min(offset, edits_[count].begin);
  return offset + growthBefore_[count];
}

const Edit* Edits::firstIn(size_t begin, size_t end) const {
  size_t count = countEndedBy(begin);
  return count < edits_.size() && edits_[count].begin < end ? &edits_[count] : nullptr;
}

} // namespace motley::editor
