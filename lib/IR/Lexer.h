// Splits the text form of Motley IR into tokens.
#pragma once

#include "motley/Support/Diagnostics.h"

#include <optional>

namespace motley::ir {

enum class TokenKind : uint8_t {
  Word,   ///< A keyword, a name, a value or a number.
  String, ///< Its text has the escapes undone.
  Suffix, ///< `#2`, which tells equal names apart.
  Symbol,
  LineEnd,
  FileEnd,
};

struct Token {
  TokenKind kind;
  SourceRange range;
  std::string text;
};

/// Comments and blank lines leave no tokens, and every other line ends with a LineEnd.
std::optional<std::vector<Token>> tokenise(const SourceFile& file, DiagnosticEngine& diagnostics);

} // namespace motley::ir
