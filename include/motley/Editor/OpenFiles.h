// The files as an editor sees them: unsaved texts, on top of what is stored.
#pragma once

#include "motley/Support/FileSystem.h"

#include <llvm/ADT/StringMap.h>
#include <llvm/ADT/StringSet.h>

namespace motley::editor {

class OpenFiles final : public FileSystem {
public:
  explicit OpenFiles(const FileSystem& stored) : stored_(stored) {}

  const FileSystem& stored() const { return stored_; }

  /// The text must last for as long as files are read.
  void put(const std::string& path, std::string_view text) { texts_[identityOf(path)] = text; }
  /// Empty if it is not open.
  std::string_view openText(const std::string& path) const;
  /// Whether anything has tried to read it.
  bool wasAskedFor(llvm::StringRef identity) const { return askedFor_.contains(identity); }

  llvm::ErrorOr<std::string> read(const std::string& path, size_t limit) const override;
  std::string findBeside(std::string_view file, std::string_view name) const override;
  std::string identityOf(const std::string& path) const override;

private:
  const FileSystem& stored_;
  llvm::StringMap<std::string_view> texts_;
  mutable llvm::StringSet<> askedFor_;
};

} // namespace motley::editor
