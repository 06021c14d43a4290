#include "motley/Editor/Analysis.h"

#include "motley/Editor/Edits.h"

#include <algorithm>

namespace motley::editor {
namespace {

constexpr auto Start = [](const auto& item) { return item.range.begin; };

} // namespace

Analysis::Analysis(OpenFiles files, const Language& language, const std::string& path)
    : files_(std::move(files)), language_(language) {
  if (const SourceFile* file = sources_.load(path, diagnostics_))
    script_ = language.parse(*file, sources_, diagnostics_, &index_);
  std::ranges::sort(index_.tokens, {}, Start);
  std::ranges::sort(index_.occurrences, {}, Start);
  std::ranges::sort(index_.jumps, {}, [](const auto& jump) { return jump.offset.begin; });
  for (const SourceFile& file : sources_.files())
    infos_.push_back({.file = &file,
                      .identity = files_.identityOf(file.path),
                      .positions = Positions(file.text),
                      .hasMark = files_.openText(file.path).starts_with("\uFEFF")});
}

std::unique_ptr<Analysis> Analysis::with(std::span<const Replacement> replacements) const {
  Edits edits(replacements);
  // The texts of other documents may have gone since this was made.
  OpenFiles files(files_.stored());
  std::deque<std::string> texts;
  for (const SourceFile& file : sources_.files())
    files.put(file.path, texts.emplace_back(edits.applyTo(file.text, file.base)));
  return std::make_unique<Analysis>(std::move(files), language_, sources_.files().front().path);
}

const index::Occurrence* Analysis::occurrenceAt(SourceLoc loc) const {
  auto next = std::ranges::upper_bound(index_.occurrences, loc, {}, Start);
  return next != index_.occurrences.begin() && loc <= next[-1].range.end ? &next[-1] : nullptr;
}

const SourceFile* Analysis::fileWith(llvm::StringRef identity) const {
  auto info = std::ranges::find(infos_, identity, &FileInfo::identity);
  return info != infos_.end() ? info->file : nullptr;
}

const Analysis::FileInfo& Analysis::infoOf(const SourceFile& file) const {
  return *std::ranges::lower_bound(infos_, file.base, {},
                                   [](const FileInfo& info) { return info.file->base; });
}

Position Analysis::positionOf(SourceLoc loc) const {
  const FileInfo& info = infoOf(sources_.fileOf(loc));
  Position position = info.positions.positionOf(loc.offset - info.file->base);
  if (info.hasMark && position.line == 0) ++position.column;
  return position;
}

Span Analysis::spanOf(SourceRange range) const {
  return {positionOf(range.begin), positionOf(std::max(range.begin, range.end))};
}

SourceLoc Analysis::locAt(const SourceFile& file, Position position) const {
  const FileInfo& info = infoOf(file);
  if (info.hasMark && position.line == 0 && position.column > 0) --position.column;
  return file.locAt(info.positions.offsetOf(position));
}

} // namespace motley::editor
