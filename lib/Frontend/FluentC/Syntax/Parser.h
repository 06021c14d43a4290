// The second pass: the grammar of sentences (Parser.cpp) and of expressions (ParseExpression.cpp).
#pragma once

#include "Hints/SyntaxHints.h"
#include "motley/Support/Nesting.h"

namespace motley::fluentc {

/// Both passes. The tree is whole only if no error was reported.
Tree parse(const SourceFile& script, std::shared_ptr<Vocabulary> vocabulary, SourceManager& sources,
           DiagnosticEngine& diagnostics, Transcript* transcript = nullptr);

/// A rule that fails reports why and gives no id; the sentence it is in then skips ahead.
class Parser {
public:
  Parser(Tree& tree, ScriptFile& script, DiagnosticEngine& diagnostics,
         Transcript* transcript = nullptr);
  Block parseScript();
  /// For the prompt: a statement that prints the value.
  Block parseShownValue();

private:
  /// The rules for chains, from the loosest.
  enum class Rank : uint8_t { Equality, Order, Sum, Product, Operand };
  /// What a statement's closing mark says comes next.
  enum class Ending : uint8_t { Sentence, Statement };

  // Sentences
  void parseDeclaration();
  void parseValuedBody(FunctionId id, Block& body);
  void parseSentence(Block& block);
  Ending parseConditional(Block& block);
  Ending parseEnding();
  StatementId parseSimple();
  StatementId parseLet();
  StatementId parseForget();
  StatementId parseDo();
  StatementId parseRun();
  InclusionId parseInclusion(ScriptFile& file, std::string_view name);
  Ending skipStatement();
  void skipDeclaration();

  // Expressions
  ExprId parseExpression() { return parseChain(Rank::Equality); }
  ExprId parseChain(Rank rank);
  template <typename AcceptOperator, typename ParseOperand>
  ExprId parseOperands(AcceptOperator acceptNext, ParseOperand parseNext);
  std::optional<Operator> acceptOperator(Rank rank);
  ExprId parseOperand();
  ExprId parsePrefixed(Expr::Kind kind, SourceLoc loc);
  ExprId parseParenthesised();
  ExprId parseLiteral();
  ExprId parseCall(FunctionId callee, size_t nameLength);
  bool parseArguments(Expr& call);
  ExprId parseArgument(const Signature& callee);
  std::optional<uint32_t> acceptLabel(const Signature& callee);
  ExprId finish(Expr expression);

  /// For editors: notes that the next so many tokens are a name.
  void mention(Mention::Role role, NameTable::Match match, FunctionId scope = {});
  void noteEnd(FunctionId function);
  FunctionId functionNamed(NameId name);
  /// Gives false, and gives up, if they are nested too deeply.
  bool checkDepth(const Nesting& nesting);
  bool mustStop() const { return errors_.hasGivenUp() || diagnostics_.isFull(); }

  Tree& tree_;
  NameTable& names_ = tree_.vocabulary->names;
  DiagnosticEngine& diagnostics_;
  Transcript* transcript_;
  ParseState state_;
  Cursor& cursor_ = state_.cursor;
  ParseErrors errors_{state_, diagnostics_};
  SyntaxHints hints_{state_, errors_, diagnostics_};
  llvm::DenseMap<std::pair<ScriptFile*, FunctionId>, InclusionId> inclusions_;
  Nesting blocks_{"blocks"};
  Nesting parentheses_{"parentheses"};
  Nesting calls_{"calls"};
  Nesting signs_{"signs"};
  int deepestBlock_ = 0;
  int openLoops_ = 0;
};

} // namespace motley::fluentc
