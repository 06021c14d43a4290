// One run of a front end over a script and the files that it includes.
#pragma once

#include "motley/Editor/OpenFiles.h"
#include "motley/Editor/Positions.h"
#include "motley/Frontend/Languages.h"
#include "motley/Index/Index.h"

namespace motley::editor {

class Analysis {
public:
  Analysis(OpenFiles files, const Language& language, const std::string& path);
  Analysis(const Analysis&) = delete;
  Analysis& operator=(const Analysis&) = delete;

  /// Of the same script, after these changes. They are in order.
  std::unique_ptr<Analysis> with(std::span<const Replacement> replacements) const;

  const SourceManager& sources() const { return sources_; }
  const DiagnosticEngine& diagnostics() const { return diagnostics_; }
  /// Null if it has errors.
  const Script* script() const { return script_.get(); }
  /// Its tokens, occurrences and jumps are in source order.
  const index::Index& index() const { return index_; }
  /// One that ends just there counts too.
  const index::Occurrence* occurrenceAt(SourceLoc loc) const;

  /// Whether a change to that file could change the result.
  bool dependsOn(llvm::StringRef identity) const { return files_.wasAskedFor(identity); }
  /// Null if it is not among the script's files.
  const SourceFile* fileWith(llvm::StringRef identity) const;
  const std::string& identityOf(const SourceFile& file) const { return infoOf(file).identity; }

  Position positionOf(SourceLoc loc) const;
  Span spanOf(SourceRange range) const;
  SourceLoc locAt(const SourceFile& file, Position position) const;

private:
  struct FileInfo {
    const SourceFile* file;
    std::string identity;
    Positions positions;
    /// An editor that keeps a byte order mark in its text counts it as a column.
    bool hasMark;
  };
  const FileInfo& infoOf(const SourceFile& file) const;

  OpenFiles files_;
  const Language& language_;
  SourceManager sources_{files_};
  DiagnosticEngine diagnostics_{MaxErrorsInEditor};
  index::Index index_;
  std::unique_ptr<Script> script_;
  std::vector<FileInfo> infos_;
};

/// A file, as a part of one script.
struct View {
  const Analysis* analysis;
  const SourceFile* file;

  bool holds(SourceLoc loc) const { return loc && &analysis->sources().fileOf(loc) == file; }
};

/// Some text of a script.
struct Place {
  const Analysis* analysis;
  SourceRange range;
};

} // namespace motley::editor
