// The second pass: sentences (Parser.cpp), expressions (ParseExpression.cpp), and what to say
// when neither fits (Mistakes.cpp, Misspellings.cpp, Habits.cpp) or the layout misleads
// (Indentation.cpp).
#pragma once

#include "Declarations.h"
#include "motley/Support/Nesting.h"

namespace motley::fluentc {

/// Both passes. The tree is only of use if no error was reported.
Tree parse(const SourceFile& script, std::shared_ptr<Vocabulary> vocabulary, SourceManager& sources,
           DiagnosticEngine& diagnostics);

/// A rule that fails reports why and gives no id; the sentence it is in then skips ahead.
class Parser {
public:
  Parser(Tree& tree, ScriptFile& script, DiagnosticEngine& diagnostics);
  Block parseScript();

private:
  /// Longer runs of words are not compared with the known names.
  static constexpr size_t MostWordsToCompare = 12;

  /// The rules for chains, from the loosest.
  enum class Rank : uint8_t { Equality, Order, Sum, Product, Operand };
  /// What a statement's closing mark says comes next.
  enum class Ending : uint8_t { Sentence, Statement };
  enum class Wanted : uint8_t { Statement, Value, Variable };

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
  bool atResult() const;
  bool atUntil() const { return cursor_.at("... Until") || cursor_.at("Until"); }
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

  // Names
  bool isVariable(NameId name) const { return tree_.isLocal(scope_, name) || tree_.isGlobal(name); }
  bool isFunction(NameId name) const;
  FunctionId functionNamed(NameId name);
  NameTable::Match longestName(Wanted wanted) const;
  bool atValuedName();
  /// At a literal, a variable or a parenthesis.
  bool atPlainOperand() const;
  bool atStatement() const;
  /// Whether what is here can be read only as a statement, and not as a value too.
  bool atStatementOnly();

  // Mistakes
  /// Gives false if the place has had its message: a file is parsed for each function that runs it.
  template <Severity Level, typename... Arguments>
  bool report(SourceRange range, const DiagnosticKind<Level, Arguments...>& kind,
              const std::type_identity_t<Arguments>&... arguments) {
    if (Level == Severity::Error && !file_->isComplete && cursor_.atEnd()) return false;
    if (!reported_.insert({range.begin.offset, Level == Severity::Error}).second) return false;
    diagnostics_.report(range, kind, arguments...);
    return true;
  }
  /// Gives false, and gives up, if they are nested too deeply.
  bool checkDepth(const Nesting& nesting);
  void reportExpected(std::string_view wanted);
  void reportAfterValue(std::string_view wanted);
  void reportMissingEnding();
  void reportNoStatement();
  void reportNoValue();
  void reportUnknown(Wanted wanted);
  void reportTooFewArguments(const Expr& call);
  void reportTooManyArguments();
  bool explainUnfinishedValue();
  bool explainHiddenFunction();
  bool explainExtraArgument();
  bool explainComparison();
  bool explainHabit();
  bool explainForeignComment();
  bool explainNumberSign();
  bool explainHeader();
  bool explainMissingKnow();
  bool explainUnmarkedResult();
  void noteCutComment();
  bool explainLookalike(TokenSpan words);
  bool explainForeignVariable(const Cursor& start, size_t longerThan);
  bool explainLabel(const Signature& callee);
  bool explainSpelling(const Cursor& start, Wanted wanted, size_t longerThan);
  bool explainNearest(TokenSpan words, std::span<const std::string_view> candidates);
  bool suggest(TokenSpan words, std::string_view meant);
  std::vector<std::string_view> knownSpellings(Wanted wanted) const;

  // Indentation
  /// A block whose layout shows where it is meant to end.
  struct IndentedBlock {
    std::string_view keyword; ///< Empty if there is no such block.
    uint32_t outerIndentation = 0;
    uint32_t leastIndentation = 0; ///< Of the outermost keyword that a full stop would end too.
  };
  IndentedBlock blockUnder(const Token& first, std::string_view keyword) const;
  void warnOfIndentation(const Token& first, std::string_view keyword);
  void warnOfMissingIndentation();

  Tree& tree_;
  NameTable& names_;
  DiagnosticEngine& diagnostics_;
  ScriptFile* file_;
  Cursor cursor_;
  FunctionId scope_ = Tree::Main;
  llvm::DenseMap<std::pair<ScriptFile*, uint32_t>, InclusionId> inclusions_;
  Nesting blocks_{"blocks"};
  Nesting parentheses_{"parentheses"};
  Nesting calls_{"calls"};
  Nesting signs_{"signs"};
  int deepestBlock_ = 0;
  int openLoops_ = 0;
  IndentedBlock indented_;
  /// After some mistakes, such as too deep a nesting, nothing that follows can be matched up.
  bool hasGivenUp_ = false;

  /// The tokens that something took up, remembered to explain a mistake just after it.
  struct Recent {
    FunctionId function;
    size_t start = SIZE_MAX;
    size_t end = SIZE_MAX;
  };
  Recent lastName_;
  Recent lastCall_;
  FunctionId lastDeclared_;
  SourceRange lastDeclaredEnd_;
  llvm::DenseSet<std::pair<uint32_t, unsigned>> reported_;
};

} // namespace motley::fluentc
