// Where the parser is, and what can be told there by looking ahead.
#pragma once

#include "Declarations.h"

namespace motley::fluentc {

enum class Wanted : uint8_t { Statement, Value, Variable };

struct ParseState {
  /// The tokens that something took up, remembered to explain a mistake just after it.
  struct Recent {
    FunctionId function;
    size_t start = SIZE_MAX;
    size_t end = SIZE_MAX;
    NameId variable;
  };

  const Tree& tree;
  ScriptFile* file;
  Cursor cursor;
  FunctionId scope = Tree::Main;
  Recent lastName;
  Recent lastCall;
  FunctionId lastDeclared;
  SourceRange lastDeclaredEnd;

  bool isVariable(NameId name) const { return tree.isLocal(scope, name) || tree.isGlobal(name); }
  bool isFunction(NameId name) const;
  NameTable::Match longestName(Wanted wanted) const;
  bool atValuedName() const;
  /// At a literal, a variable or a parenthesis.
  bool atPlainOperand() const;
  bool atStatement() const;
  /// Whether what is here can be read only as a statement, and not as a value too.
  bool atStatementOnly() const;
  /// Whether the next thing to end a sentence is the closing mark.
  bool atResult() const;
  bool atUntil() const { return cursor.at("... Until") || cursor.at("Until"); }
};

} // namespace motley::fluentc
