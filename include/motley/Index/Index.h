// What an editor needs to know of a script, as flat data in no language. Each front end fills it
// in, however broken the script, and lib/Editor reads it.
#pragma once

#include "motley/Support/Id.h"
#include "motley/Support/Source.h"

#include <string>
#include <vector>

namespace motley::index {

using SymbolId = Id<struct SymbolTag>;

/// How a piece of text is coloured.
enum class Class : uint8_t {
  Comment,
  String,
  Number,
  Operator,
  Keyword,
  Type,
  Variable,
  Parameter,
  Function,
};

/// Tokens do not overlap. Where one overlaps an occurrence, that counts instead.
struct Token {
  SourceRange range;
  Class kind;
};

/// Something to complete to: fixed text and the names of blanks, by turns. `{"", "a", " plus ",
/// "b"}` begins with a blank.
using Pattern = std::vector<std::string>;

struct Symbol {
  std::string name;
  Class kind = Class::Variable;
  /// One line for a reader, such as its type. Perhaps empty.
  std::string detail;
  /// Its name, where it is declared or first set. Nowhere, if the language provides it.
  SourceRange declaration;
  /// All of a function. Nowhere, if there is no more to it than its declaration.
  SourceRange extent;
  /// Where it can be named. Nowhere means anywhere.
  SourceRange scope;
  SymbolId parent; ///< The function that it belongs to.
  Pattern usage;   ///< Empty if that is just its name.
  bool canBeRenamed = true;
};

/// A symbol's name in the text, its declaration included. Occurrences do not overlap.
struct Occurrence {
  SourceRange range;
  SymbolId symbol;
  bool isWrite = false;
  /// Which of the name's runs of words this is, if arguments stand between them.
  uint16_t piece = 0;
  /// It starts a sentence, so it has a capital even if the name has none.
  bool needsCapital = false;
};

/// What the compiler has made of some text. Remarks may nest, and the innermost is shown.
struct Remark {
  SourceRange range;
  std::string text;
  SourceRange partner; ///< Where it leads, such as the other bracket. Perhaps nowhere.
};

/// A jump that counts characters, so that edits make it miss.
struct Jump {
  SourceRange offset; ///< The number, as written.
  SourceLoc origin;   ///< Where the counting starts.
  /// It may be the end of the text, for any jump that leaves the script.
  SourceLoc landing;
  std::string hint;     ///< A few words on where it lands.
  int64_t distance = 0; ///< What the number says.
  /// How many times the script's length is part of that: a jump may go round the end of the text.
  int64_t turns = 0;
  bool leaves = false; ///< Any landing past the last character will do.
};

/// Words of the language itself.
struct Phrase {
  Pattern pattern;
  Class kind = Class::Keyword;
  std::string detail;
};

/// It covers the included files too. Nothing need be in order.
struct Index {
  std::vector<Token> tokens;
  IdVector<SymbolId, Symbol> symbols;
  std::vector<Occurrence> occurrences;
  std::vector<Remark> remarks;
  std::vector<Jump> jumps;
  std::vector<Phrase> phrases;
};

} // namespace motley::index
