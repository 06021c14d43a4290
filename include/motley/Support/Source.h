// Source files, and places in them.
#pragma once

#include <compare>
#include <cstdint>
#include <deque>
#include <string>
#include <string_view>
#include <vector>

namespace motley {

class DiagnosticEngine;
class FileSystem;

/// A byte of source text. Files are numbered end to end, so this one number also names the file,
/// and it is all that compiled code has to pass to report an error. Zero is nowhere.
struct SourceLoc {
  uint32_t offset = 0;

  constexpr explicit operator bool() const { return offset != 0; }
  constexpr auto operator<=>(const SourceLoc&) const = default;
};

/// From `begin` up to, but not including, `end`.
struct SourceRange {
  SourceLoc begin;
  SourceLoc end;
};

struct SourceFile {
  std::string name;     ///< As messages show it.
  std::string path;     ///< Where it was read; empty if it came from no file.
  std::string text;     ///< Valid UTF-8 with no BOM, in which every line end is one LF.
  size_t bodyStart = 0; ///< Past a `#!` line and its LF, if there is one.
  uint32_t base = 0;    ///< The location of text[0]. One past the end is a valid location too.
  std::vector<uint32_t> lineStarts;
  /// How many code points come before each block of the text, for finding columns.
  std::vector<uint32_t> codePointsBeforeBlock;

  SourceLoc locAt(size_t position) const { return {base + static_cast<uint32_t>(position)}; }
  SourceRange rangeAt(size_t begin, size_t end) const { return {locAt(begin), locAt(end)}; }
};

/// A location as people count: from 1, and columns in code points.
struct SourcePlace {
  const SourceFile* file;
  uint32_t line;
  uint32_t column;
  std::string_view lineText; ///< Without its line end.
};

/// Owns every file of one compilation.
class SourceManager {
public:
  /// One that can load no file.
  SourceManager();
  explicit SourceManager(const FileSystem& fileSystem) : fileSystem_(fileSystem) {}

  /// Reads and decodes a file. On failure it reports why, at `requestedAt` if that is somewhere,
  /// and returns null.
  const SourceFile* load(const std::string& path, DiagnosticEngine& diagnostics,
                         SourceRange requestedAt = {});
  /// The same for all of standard input.
  const SourceFile* loadStandardInput(DiagnosticEngine& diagnostics);
  /// The same for bytes that are already at hand.
  const SourceFile* add(std::string name, std::string_view bytes, DiagnosticEngine& diagnostics);

  const FileSystem& fileSystem() const { return fileSystem_; }
  const std::deque<SourceFile>& files() const { return files_; }
  const SourceFile& fileOf(SourceLoc loc) const;
  /// Quick even on a very long line.
  SourcePlace placeOf(SourceLoc loc) const;
  std::string_view textOf(SourceRange range) const;

private:
  const SourceFile* adopt(SourceFile file, std::string_view bytes, DiagnosticEngine& diagnostics,
                          SourceRange requestedAt);

  const FileSystem& fileSystem_;
  std::deque<SourceFile> files_;
  size_t bytesTaken_ = 0;
};

} // namespace motley
