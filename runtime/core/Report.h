// A message on its way to standard error.
#pragma once

#include "runtime/core/Error.h"

#include <array>

namespace motley::rt {

/// It allocates nothing, as it may have to say that memory has run out.
class Report {
public:
  /// Adds text with its control characters escaped.
  void add(Message pieces);
  void addSpaces(size_t count);
  void endLine();
  /// The terminal columns that the current line takes so far.
  size_t width() const { return width_; }

private:
  void addCodePoint(char32_t codePoint);
  void addEscape(std::string_view prefix, char32_t number, int digits);
  void addBytes(std::string_view bytes, size_t width);
  void flush();

  std::array<char, 1024> bytes_;
  size_t size_ = 0;
  size_t width_ = 0;
};

} // namespace motley::rt
