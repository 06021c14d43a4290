// The open documents, and which of them include which.
#pragma once

#include "motley/Editor/Document.h"

#include <map>
#include <vector>

namespace motley::editor {

/// A document is known by its identity, which is the same for every path to its file. Whatever
/// changes a file has every script that reads it analysed again, at once.
class Workspace {
public:
  explicit Workspace(const FileSystem& stored) : stored_(stored) {}

  /// Gives its identity.
  std::string open(const std::string& path, const Language& language, std::string text);
  void change(const std::string& identity, std::span<const Change> changes);
  void close(const std::string& identity);
  void noteStoredChange(const std::string& path);
  /// Not every editor tells of changes to the files that it has not opened.
  void rereadIncludedFiles();

  /// Null if it is not open.
  const Document* documentWith(const std::string& identity) const;
  /// The documents that no other includes. An included file may well be wrong by itself.
  const std::vector<const Analysis*>& scripts() const { return scripts_; }
  /// In the first of the scripts that has it. Nothing if it could not be read as text.
  std::optional<View> viewOf(const std::string& identity) const;

private:
  OpenFiles files() const;
  void analyseReadersOf(const std::string& identity);
  void findScripts();

  const FileSystem& stored_;
  std::map<std::string, Document> documents_;
  std::vector<const Analysis*> scripts_;
};

} // namespace motley::editor
