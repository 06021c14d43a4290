// The text of a file that is open in an editor.
#pragma once

#include "motley/Editor/Aims.h"

namespace motley::editor {

struct Change {
  std::optional<Span> span; ///< Or else all the text.
  std::string text;
};

class Document {
public:
  Document(std::string path, const Language& language, std::string text)
      : path_(std::move(path)), language_(language), text_(std::move(text)), positions_(text_) {}
  Document(const Document&) = delete;
  Document& operator=(const Document&) = delete;

  const std::string& path() const { return path_; }
  const std::string& text() const { return text_; }

  /// Each applies to the text that the one before it leaves. Then it must be analysed again.
  void change(std::span<const Change> changes);
  void analyse(OpenFiles files);

  /// Of the document as a script of its own.
  const Analysis& analysis() const { return *analysis_; }
  const Repair& repair() const { return repair_; }

private:
  Edit editFor(const Change& change) const;
  void apply(std::vector<Edit> lastFirst);

  std::string path_;
  const Language& language_;
  std::string text_;
  Positions positions_;
  std::unique_ptr<Analysis> analysis_;
  Aims aims_;
  Repair repair_;
};

} // namespace motley::editor
