// Keeps source files, and turns locations into lines and columns.
#include "motley/Support/Source.h"

#include "Diagnostics.h"
#include "motley/Support/Characters.h"
#include "motley/Support/Decoding.h"
#include "motley/Support/FileSystem.h"
#include "motley/Support/Limits.h"

#include <algorithm>
#include <cassert>

namespace motley {
namespace {

/// Finding a column counts at most this many bytes, however long the line is.
constexpr size_t BlockSize = 128;

uint32_t countCodePoints(std::string_view text) {
  return std::count_if(text.begin(), text.end(), beginsCodePoint);
}

uint32_t codePointsBefore(const SourceFile& file, size_t position) {
  size_t rest = position % BlockSize;
  return file.codePointsBeforeBlock[position / BlockSize] +
         countCodePoints(std::string_view(file.text).substr(position - rest, rest));
}

void indexText(SourceFile& file) {
  std::string_view text = file.text;
  file.lineStarts.push_back(0);
  for (size_t at = text.find('\n'); at != std::string_view::npos; at = text.find('\n', at + 1))
    file.lineStarts.push_back(at + 1);
  uint32_t count = 0;
  for (size_t at = 0; at <= text.size(); at += BlockSize) {
    file.codePointsBeforeBlock.push_back(count);
    count += countCodePoints(text.substr(at, BlockSize));
  }
  if (text.starts_with("#!"))
    file.bodyStart = file.lineStarts.size() > 1 ? file.lineStarts[1] : text.size();
}

const Error<std::string_view>* objectionTo(Content content) {
  switch (content) {
  case Content::UnmarkedUtf16: return &diag::UnmarkedUtf16;
  case Content::Utf32: return &diag::Utf32File;
  case Content::Executable: return &diag::ExecutableAsScript;
  case Content::Binary: return &diag::BinaryAsScript;
  case Content::Utf8:
  case Content::Utf16: break;
  }
  return nullptr;
}

bool wasRead(const llvm::ErrorOr<std::string>& bytes, std::string_view name,
             DiagnosticEngine& diagnostics, SourceRange requestedAt) {
  if (bytes.getError() == std::errc::is_a_directory)
    diagnostics.report(requestedAt, diag::FolderAsScript, name);
  else if (!bytes)
    diagnostics.report(requestedAt, diag::UnreadableFile, name, bytes.getError().message());
  return static_cast<bool>(bytes);
}

const FileSystem NoFiles;

} // namespace

SourceManager::SourceManager() : SourceManager(NoFiles) {}

const SourceFile* SourceManager::load(const std::string& path, DiagnosticEngine& diagnostics,
                                      SourceRange requestedAt) {
  llvm::ErrorOr<std::string> bytes = fileSystem_.read(path, MaxSourceBytes - bytesTaken_);
  if (!wasRead(bytes, path, diagnostics, requestedAt)) return nullptr;
  return adopt({.name = path, .path = path}, *bytes, diagnostics, requestedAt);
}

const SourceFile* SourceManager::loadStandardInput(DiagnosticEngine& diagnostics) {
  constexpr const char* Name = "<stdin>";
  llvm::ErrorOr<std::string> bytes = fileSystem_.readStandardInput(MaxSourceBytes - bytesTaken_);
  return wasRead(bytes, Name, diagnostics, {}) ? add(Name, *bytes, diagnostics) : nullptr;
}

const SourceFile* SourceManager::add(std::string name, std::string_view bytes,
                                     DiagnosticEngine& diagnostics) {
  return adopt({.name = std::move(name)}, bytes, diagnostics, {});
}

const SourceFile* SourceManager::adopt(SourceFile file, std::string_view bytes,
                                       DiagnosticEngine& diagnostics, SourceRange requestedAt) {
  Content content = classifyContent(bytes);
  if (const Error<std::string_view>* objection = objectionTo(content)) {
    diagnostics.report(requestedAt, *objection, file.name);
    return nullptr;
  }
  if (bytes.size() > MaxSourceBytes - bytesTaken_) {
    diagnostics.report(requestedAt, diag::SourceTooLarge, file.name, MaxSourceBytes >> 20);
    return nullptr;
  }
  bytesTaken_ += bytes.size();

  DecodedText decoded = content == Content::Utf16 ? decodeUtf16(bytes) : decodeUtf8(bytes);
  file.text = std::move(decoded.text);
  file.base = files_.empty() ? 1 : files_.back().locAt(files_.back().text.size()).offset + 1;
  indexText(file);
  // A file that does not decode is kept all the same, so that the message can show its line.
  const SourceFile& kept = files_.emplace_back(std::move(file));
  if (!decoded.faultAt) return &kept;

  SourceRange fault = kept.rangeAt(*decoded.faultAt, *decoded.faultAt);
  if (content == Content::Utf16)
    diagnostics.report(fault, diag::InvalidUtf16);
  else
    diagnostics.report(fault, diag::InvalidUtf8, decoded.faultyByte);
  return nullptr;
}

const SourceFile& SourceManager::fileOf(SourceLoc loc) const {
  assert(loc && !files_.empty() && "this location is in no file");
  return *--std::partition_point(files_.begin(), files_.end(),
                                 [&](const SourceFile& file) { return file.base <= loc.offset; });
}

SourcePlace SourceManager::placeOf(SourceLoc loc) const {
  const SourceFile& file = fileOf(loc);
  size_t position = std::min<size_t>(loc.offset - file.base, file.text.size());
  auto nextLine = std::upper_bound(file.lineStarts.begin(), file.lineStarts.end(), position);
  size_t begin = nextLine[-1];
  size_t end = nextLine == file.lineStarts.end() ? file.text.size() : *nextLine - 1;
  return {.file = &file,
          .line = static_cast<uint32_t>(nextLine - file.lineStarts.begin()),
          .column = codePointsBefore(file, position) - codePointsBefore(file, begin) + 1,
          .lineText = std::string_view(file.text).substr(begin, end - begin)};
}

std::string_view SourceManager::textOf(SourceRange range) const {
  const SourceFile& file = fileOf(range.begin);
  return std::string_view(file.text).substr(range.begin.offset - file.base,
                                            range.end.offset - range.begin.offset);
}

} // namespace motley
