// A script as functions and sentences. The parser leaves each value as a run of tokens, because
// only types can tell how its words group; the checker then adds the readings and the variables.
#pragma once

#include "Lexer.h"

#include <llvm/ADT/SmallVector.h>

#include <optional>
#include <string>
#include <vector>

namespace motley::expressive {

using FunctionId = Id<struct FunctionTag>;
using SentenceId = Id<struct SentenceTag>;
using ReadingId = Id<struct ReadingTag>;
using VariableId = Id<struct VariableTag>;
using PhraseId = Id<struct PhraseTag>;

/// One way to understand a run of tokens.
struct Reading {
  /// In order of preference.
  enum class Kind : uint8_t { Literal, Parentheses, Variable, Call };

  Kind kind;
  Type type;
  Span span;
  VariableId variable;
  PhraseId phrase;
  /// What the gaps of a call hold, or the one thing inside parentheses.
  llvm::SmallVector<ReadingId, 2> arguments;
};

struct Variable {
  std::string name;
  SourceRange declaredAt;
  Type type;            ///< Nothing, if its declaration has an error.
  SourceRange widening; ///< The Let that widened it, if one did.
};

/// The name of a variable. Expressive drops its leading `the`.
struct Name {
  Span span;
  VariableId variable;
  bool isImplied = false; ///< None is written: the span is its type, by which it is known.
};

struct Value {
  Span span; ///< Empty only in a header that has an error.
  ReadingId reading;
};

using Block = std::vector<SentenceId>;

struct Sentence {
  /// Those from Unless on are EPL's alone. Its `When` is an If, and its `Attempt` a Try.
  enum class Kind : uint8_t {
    Let,
    Result,
    Call,
    If,
    While,
    Until,
    ForEach,
    Unless,
    Try,
    Throw,
    Exit,
    Stop
  };

  Kind kind;
  Span span; ///< Without the sentences that it holds.
  bool isBlockForm = false;
  bool isWrapped = false;           ///< As for its Line.
  llvm::SmallVector<Name, 1> names; ///< Of a Let or a For each.
  std::optional<Type> declaredType; ///< Of those names, if it is written.
  /// If the value is a list literal, its type.
  std::optional<Type> literalType;
  /// The items of that literal, or else the one value, condition or call.
  llvm::SmallVector<Value, 1> values;
  Block body;
  Block otherwise; ///< Or what a Try does in case of error.

  ReadingId reading() const { return values.front().reading; }
};

struct Parameter {
  Name name;
  Type type;
  bool isReference = false;
  Span span; ///< All of it, from its article on.
};

/// The words of a phrase, with Gap where a value goes.
using Shape = std::vector<WordId>;
inline constexpr WordId Gap;

struct Function {
  Span title;
  Span phrase; ///< The part of the title that has its words and parameters.
  Shape shape; ///< Empty if the title has an error.
  std::vector<Parameter> parameters;
  Type result;
  Block body;
};

struct Tree {
  Text text;
  IdVector<FunctionId, Function> functions;
  IdVector<SentenceId, Sentence> sentences;
  IdVector<ReadingId, Reading> readings;
  IdVector<VariableId, Variable> variables;
  FunctionId start; ///< `To run:`

  std::string nameOf(Type type) const { return text.dialect.nameOf(type); }
  const Reading& withoutParentheses(ReadingId id) const {
    while (readings[id].kind == Reading::Kind::Parentheses) id = readings[id].arguments.front();
    return readings[id];
  }
  /// Null unless the reading is a number, float, char or string as written.
  const Literal* literalOf(ReadingId id) const {
    const Reading& reading = withoutParentheses(id);
    LiteralId literal = text[reading.span.begin].literal;
    return reading.kind == Reading::Kind::Literal && literal ? &text.literals[literal] : nullptr;
  }
};

} // namespace motley::expressive
