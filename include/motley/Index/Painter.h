// Turns what a lexer found into the tokens of an index.
#pragma once

#include "motley/Index/Index.h"

#include <llvm/ADT/StringRef.h>

#include <optional>

namespace motley::index {

/// It is given all the code of a file, in order. What lies between must be spaces or a comment, as
/// a `#!` line is, so lexers need not keep their comments.
class Painter {
public:
  Painter(const SourceFile& file, Index& index) : file_(file), index_(index) {}

  /// Code of no class stays plain. Gives false, and does nothing, if it starts in what is painted.
  bool paint(SourceRange range, std::optional<Class> kind) {
    if (range.begin < file_.locAt(done_)) return false;
    paintCommentBefore(range.begin.offset - file_.base);
    if (kind && range.begin < range.end) index_.tokens.push_back({range, *kind});
    done_ = range.end.offset - file_.base;
    return true;
  }
  void finish() { paintCommentBefore(file_.text.size()); }

private:
  void paintCommentBefore(size_t end) {
    llvm::StringRef comment = llvm::StringRef(file_.text).slice(done_, end).trim();
    if (comment.empty()) return;
    size_t begin = comment.data() - file_.text.data();
    index_.tokens.push_back({file_.rangeAt(begin, begin + comment.size()), Class::Comment});
  }

  const SourceFile& file_;
  Index& index_;
  size_t done_ = 0;
};

} // namespace motley::index
