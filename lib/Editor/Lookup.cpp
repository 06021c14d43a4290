// What is at a place: hover and definition.
#include "motley/Editor/Features.h"

namespace motley::editor {
namespace {

uint32_t sizeOf(SourceRange range) { return range.end.offset - range.begin.offset; }

const index::Remark* innermostRemarkAt(const index::Index& index, SourceLoc loc) {
  const index::Remark* best = nullptr;
  for (const index::Remark& remark : index.remarks)
    if (remark.range.begin <= loc && loc < remark.range.end &&
        (best == nullptr || sizeOf(remark.range) < sizeOf(best->range)))
      best = &remark;
  return best;
}

} // namespace

std::optional<Description> describe(const Analysis& analysis, SourceLoc loc) {
  const index::Remark* remark = innermostRemarkAt(analysis.index(), loc);
  const index::Occurrence* name = analysis.occurrenceAt(loc);
  if (name == nullptr || (remark != nullptr && loc == name->range.end))
    return remark != nullptr ? std::optional(Description{remark->range, remark->text})
                             : std::nullopt;
  const index::Symbol& symbol = analysis.index().symbols[name->symbol];
  std::string text = symbol.name;
  if (!symbol.detail.empty()) text += ": " + symbol.detail;
  if (remark != nullptr) text += "\n\n" + remark->text;
  return Description{name->range, std::move(text)};
}

SourceRange definitionAt(const Analysis& analysis, SourceLoc loc) {
  const index::Remark* remark = innermostRemarkAt(analysis.index(), loc);
  SourceRange partner = remark != nullptr ? remark->partner : SourceRange{};
  const index::Occurrence* name = analysis.occurrenceAt(loc);
  if (name == nullptr || (partner.begin && loc == name->range.end)) return partner;
  return analysis.index().symbols[name->symbol].declaration;
}

} // namespace motley::editor
