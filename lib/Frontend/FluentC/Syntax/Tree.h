// A parsed FluentC script, with the files it runs.
#pragma once

#include "Names.h"

#include <llvm/ADT/ArrayRef.h>
#include <llvm/ADT/DenseSet.h>
#include <llvm/ADT/STLFunctionalExtras.h>

#include <memory>

namespace motley::fluentc {

using ExprId = Id<struct ExprTag>;
using StatementId = Id<struct StatementTag>;
using FunctionId = Id<struct FunctionTag>;
using InclusionId = Id<struct InclusionTag>;

enum class Operator : uint8_t { Add, Subtract, Multiply, Divide, Less, Greater, Equal };
constexpr char signOf(Operator op) { return "+-*/<>="[static_cast<size_t>(op)]; }
constexpr bool isComparison(Operator op) { return op >= Operator::Less; }

struct Operand {
  ExprId value;
  /// In a chain, the operator before it and where that stands. The first operand has none.
  Operator op = Operator::Add;
  SourceLoc loc;
  /// In a call, the position of its parameter.
  uint32_t parameter = 0;
  bool isLabelled = false;
};

struct Expr {
  enum class Kind : uint8_t {
    Number,
    String,
    Variable,
    Call,
    Negate,
    Not,
    Chain, ///< Operands with operators of one rank between them, however many.
  };
  Kind kind;
  bool isParenthesised = false;
  SourceLoc loc;         ///< Of its first token.
  SourceRange range;     ///< With the parentheses round it.
  std::string_view text; ///< Of a literal.
  NameId name;           ///< Of a variable.
  FunctionId callee;
  std::vector<Operand> operands; ///< In written order.
};

inline bool isOpenChain(const Expr& value) {
  return value.kind == Expr::Kind::Chain && !value.isParenthesised;
}

using Block = std::vector<StatementId>;

struct Statement {
  enum class Kind : uint8_t { Declare, Assign, Forget, Call, If, While, DoUntil, Run };
  Kind kind;
  SourceRange range; ///< Of its first token.
  NameId name;
  SourceRange nameRange; ///< Of a `Let`.
  ExprId value;          ///< What is assigned, the call, or the condition.
  InclusionId inclusion;
  Block body;
  SourceRange extent; ///< All of it but its body: of a `Do`, that is the `Until` and its condition.
};

/// A file as one function runs it: its names mean something else in each.
struct Inclusion {
  std::string_view fileName;
  Block body;
  size_t runCount = 0;
  int depth = 0; ///< How deeply blocks nest in it, those of the files it runs included.
};

enum class Native : uint8_t {
  None,
  Run,
  Tell,
  AskString,
  AskNumber,
  Length,
  PartToIndex,
  PartOfLength,
};

struct Signature {
  NameId name;
  llvm::SmallVector<NameId, 3> parameters;
  bool isValued = false;
  Native native = Native::None;

  bool isNative() const { return native != Native::None; }
};

struct Function : Signature {
  SourceRange range; ///< Of its name. Nowhere if it is native or from an earlier entry.
  /// Its parameters and what its `Let`s name, each with the place that first does.
  llvm::DenseMap<NameId, SourceLoc> variables{0};
  Block body;
  ExprId result;
  SourceRange header; ///< From its `How to` to its colon.

  bool isDeclaredHere() const { return static_cast<bool>(range.begin); }
};

/// What a script can use without declaring it: the native functions and, at the prompt, whatever
/// earlier entries declared.
struct Vocabulary {
  Vocabulary();

  NameTable names;
  llvm::DenseMap<NameId, Signature> functions;
  llvm::DenseSet<NameId> globals;
};

struct Tree {
  /// The sentences outside any function. Its variables are the globals.
  static constexpr FunctionId Main{0};

  std::shared_ptr<Vocabulary> vocabulary;
  IdVector<FunctionId, Function> functions;
  llvm::DenseMap<NameId, FunctionId> functionsByName{0};
  IdVector<StatementId, Statement> statements;
  IdVector<ExprId, Expr> expressions;
  IdVector<InclusionId, Inclusion> inclusions;

  const std::string& spelling(NameId name) const { return vocabulary->names.spelling(name); }
  ExprId idOf(const Expr& part) const { return ExprId(&part - &expressions[ExprId(0)]); }
  StatementId idOf(const Statement& part) const {
    return StatementId(&part - &statements[StatementId(0)]);
  }
  bool isGlobal(NameId name) const {
    return functions[Main].variables.contains(name) || vocabulary->globals.contains(name);
  }
  bool isLocal(FunctionId function, NameId name) const {
    return function != Main && functions[function].variables.contains(name);
  }
};

// Walks, which visit the outermost first.

using ExprVisitor = llvm::function_ref<void(const Expr&)>;
using StatementVisitor = llvm::function_ref<void(const Statement&)>;

void forEachExpression(const Tree& tree, ExprId root, ExprVisitor visit);

/// All of a function, with each file that it runs once.
void forEachPart(const Tree& tree, const Function& function, StatementVisitor visitStatement,
                 ExprVisitor visitExpression);

} // namespace motley::fluentc
