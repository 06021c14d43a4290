// A :c script as the parser leaves it and the checker completes it.
#pragma once

#include "motley/Support/Id.h"
#include "motley/Support/Source.h"

#include <llvm/ADT/ArrayRef.h>

#include <string>
#include <variant>

namespace motley::colonc {

using NameId = Id<struct NameTag>;
using StatementId = Id<struct StatementTag>;

/// What a name stands for, or an expression gives. Unknown marks an error already reported.
enum class Type : uint8_t { Unknown, Int, Float, String, Bool, Function };

constexpr bool isNumber(Type type) { return type == Type::Int || type == Type::Float; }
/// The keyword that declares it.
std::string_view keywordOf(Type type);
/// As in "an int".
std::string describe(Type type);

enum class Operator : uint8_t {
  Not,
  Times,
  Divide,
  Plus,
  Minus,
  Less,
  Greater,
  AtMost,
  AtLeast,
  Equal,
  NotEqual,
  And,
  Or,
};

struct OperatorInfo {
  Operator meaning;
  std::string_view symbol;
  int precedence; ///< Higher binds tighter.
};
/// In the order of the enumeration.
llvm::ArrayRef<OperatorInfo> operators();
std::string_view symbolOf(Operator meaning);

/// A literal, a variable, or an operator on the one or two values before it.
struct Term {
  std::variant<int32_t, float, bool, std::string, NameId, Operator> value;
  SourceRange range;
  Type type = Type::Unknown; ///< Of its result.
};

/// Its terms are in postfix order, which is also the order of evaluation. So a loop and a stack
/// walk it, and a sum of any length needs no recursion.
struct Expression {
  std::vector<Term> terms;
  SourceRange range;

  Type type() const { return terms.back().type; }
};

using Block = std::vector<StatementId>;

struct Statement {
  enum class Kind : uint8_t { Declare, Func, Assign, Evaluate, Print, Input, Rnd, Call, If, While };

  Kind kind = Kind::Evaluate;
  SourceRange range;  ///< Its keyword, or the `=` of an assignment.
  SourceRange extent; ///< All of it but its block.
  SourceLoc end;      ///< Past its block, or as much of it as could be read.
  NameId name;        ///< What it declares, stores to or calls, if anything.
  SourceRange nameRange;
  Type declared = Type::Unknown; ///< Of a Declare or a Func.
  Expression expression;
  Block body;

  bool isDeclaration() const { return kind == Kind::Declare || kind == Kind::Func; }
};

/// Variables and functions share one global namespace.
struct Name {
  std::string_view spelling;
  Type type = Type::Unknown;
  std::vector<StatementId> declarations; ///< In source order.
};

struct Tree {
  IdVector<NameId, Name> names;
  IdVector<StatementId, Statement> statements; ///< In source order, nested ones included.
  Block script;
};

} // namespace motley::colonc
