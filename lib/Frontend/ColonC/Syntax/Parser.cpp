// Recursive descent, with one function for each rule. Each gives false after a mistake.
#include "Parser.h"

#include "Diagnostics.h"
#include "Hints/ForeignSyntax.h"
#include "TokenStream.h"
#include "motley/Support/Characters.h"
#include "motley/Support/Indentation.h"
#include "motley/Support/Nesting.h"
#include "motley/Support/Spelling.h"

#include <llvm/ADT/DenseSet.h>
#include <llvm/ADT/StringMap.h>
#include <llvm/ADT/StringSwitch.h>

#include <algorithm>
#include <charconv>
#include <cstdlib>

namespace motley::colonc {
namespace {

using Kind = Statement::Kind;

Type typeDeclaredBy(const Token& token) {
  for (Type type : {Type::Int, Type::Float, Type::String, Type::Bool, Type::Function})
    if (token.is(keywordOf(type))) return type;
  return Type::Unknown;
}

Kind kindStartedBy(const Token& first, const Token& second) {
  if (first.kind == TokenKind::Name && second.is("=")) return Kind::Assign;
  return llvm::StringSwitch<Kind>(first.text)
      .Cases("int", "float", "string", "bool", Kind::Declare)
      .Case("func", Kind::Func)
      .Case("print", Kind::Print)
      .Case("input", Kind::Input)
      .Case("rnd", Kind::Rnd)
      .Case("call", Kind::Call)
      .Case("if", Kind::If)
      .Case("while", Kind::While)
      .Default(Kind::Evaluate);
}

const OperatorInfo* binaryOperatorOf(const Token& token) {
  for (const OperatorInfo& info : operators())
    if (info.meaning != Operator::Not && token.is(info.symbol)) return &info;
  return nullptr;
}

class Parser {
public:
  Parser(const SourceFile& file, DiagnosticEngine& diagnostics)
      : file_(file), tokens_(file, diagnostics), diagnostics_(diagnostics) {}

  // script := statements
  Tree parseScript() {
    for (parseStatements(tree_.script); !tokens_.atEnd(); parseStatements(tree_.script)) {
      // After another mistake, the '{' may have been skipped or forgotten.
      if (!diagnostics_.hasErrors()) diagnostics_.report(tokens_.here(), diag::UnmatchedBrace);
      tokens_.take();
    }
    return std::move(tree_);
  }

private:
  // statements := { [statement] ';' }
  void parseStatements(Block& block) {
    while (!tokens_.atEnd() && !tokens_.at("}")) {
      if (tokens_.takeIf(";")) continue;
      tokens_.startStatement();
      StatementId id = tree_.statements.add({});
      block.push_back(id);
      Statement statement{.extent = tokens_.here()};
      if (!parseStatement(statement) || !parseEnd(statement)) tokens_.skipStatement();
      statement.end = tokens_.gap().end;
      tree_.statements[id] = std::move(statement);
    }
  }

  // statement := type name  |  name '=' expression  |  expression  |  'print' '(' expression ')'
  //            | ('input' | 'rnd' | 'call') '(' name ')'  |  'func' '(' name ')' block
  //            | ('if' | 'while') '(' expression ')' block
  bool parseStatement(Statement& statement) {
    statement.kind = kindStartedBy(tokens_.peek(), tokens_.following());
    statement.declared = typeDeclaredBy(tokens_.peek());
    if (statement.kind == Kind::Assign) parseName(statement);
    statement.range = statement.kind == Kind::Evaluate ? tokens_.here() : tokens_.take().range;
    auto name = [&] {
      if (tokens_.peek().kind == TokenKind::Name)
        return tokens_.failWith(fixIf(!tokens_.following().is(")") && !tokens_.following().is("("),
                                      {tokens_.gap().end, tokens_.here().end},
                                      format("({})", tokens_.peek().text)),
                                tokens_.here(), diag::NameWithoutParentheses,
                                tokens_.previous().text, suggestion(tokens_.peek().text));
      bool isFunction = statement.kind == Kind::Func || statement.kind == Kind::Call;
      auto endsName = [&](bool isClosed) {
        return !isFunction || rejectParameters(tokens_, isClosed);
      };
      return tokens_.expect("(") && parseName(statement) && endsName(false) &&
             tokens_.expect(")") && endsName(true);
    };
    auto value = [&] {
      return tokens_.expect("(") && parseExpression(statement.expression) && tokens_.expect(")");
    };
    switch (statement.kind) {
    case Kind::Declare: return parseName(statement);
    case Kind::Assign:
    case Kind::Evaluate: return parseExpression(statement.expression);
    case Kind::Print: return value();
    case Kind::Input:
    case Kind::Rnd:
    case Kind::Call: return name();
    case Kind::Func: return name() && parseBlock(statement);
    case Kind::If:
    case Kind::While: return value() && parseBlock(statement);
    }
    llvm_unreachable("every kind is handled");
  }

  bool parseEnd(Statement& statement) {
    if (statement.body.empty()) statement.extent.end = tokens_.gap().end;
    return tokens_.takeIf(";") || explainMissingEnd(tokens_, statement, diagnostics_.hasErrors());
  }

  // block := '{' statements '}'
  bool parseBlock(Statement& header) {
    header.extent.end = tokens_.gap().end;
    Block& block = header.body;
    SourceRange open = tokens_.here();
    NestingLevel level(blocks_);
    if (!checkDepth(blocks_) || !tokens_.expect("{")) return false;
    parseStatements(block);
    if (tokens_.at("}")) {
      if (isOutdented(file_, header.range.begin, tokens_.take().range.begin))
        outdented_.push_back(open);
      return !block.empty() || tokens_.fail(open, diag::EmptyBlock);
    }
    // After another mistake, the '}' may have been skipped, or be inside a string.
    if (diagnostics_.hasErrors()) return false;
    diagnostics_.report(tokens_.here(), diag::UnclosedBlock);
    auto inner =
        llvm::find_if(outdented_, [&](SourceRange each) { return open.begin < each.begin; });
    if (inner == outdented_.end()) {
      diagnostics_.report(open, diag::BlockOpenedHere);
      diagnostics_.offer(tokens_.gap(), "\n};");
    } else {
      diagnostics_.report(*inner, diag::UnclosedByIndentation);
    }
    return false;
  }

  bool checkDepth(const Nesting& nesting) {
    return !nesting.isTooDeep() ||
           tokens_.fail(tokens_.here(), TooDeep, nesting.constructs, MaxNesting);
  }

  bool parseName(Statement& statement) {
    if (tokens_.peek().kind == TokenKind::Keyword)
      return tokens_.fail(tokens_.here(), diag::ReservedName, tokens_.peek().text);
    if (tokens_.peek().kind == TokenKind::String && statement.kind == Kind::Input)
      return tokens_.fail(tokens_.here(), diag::InputWithPrompt);
    if (tokens_.peek().kind != TokenKind::Name)
      return tokens_.fail(tokens_.here(), diag::ExpectedName, tokens_.found());
    statement.nameRange = tokens_.here();
    statement.name = intern(tokens_.take().text);
    if (statement.kind == Kind::Func) functions_.insert(statement.name);
    return true;
  }

  NameId intern(std::string_view spelling) {
    NameId& id = nameIds_[spelling];
    if (!id) id = tree_.names.add({.spelling = spelling});
    return id;
  }

  bool parseExpression(Expression& expression) {
    SourceLoc begin = tokens_.here().begin;
    bool isValid = parseOperations(expression.terms, 0);
    expression.range = {begin, tokens_.gap().end};
    return isValid;
  }

  // expression := operand { operator operand }, of the operators that bind tighter than `floor`
  bool parseOperations(std::vector<Term>& terms, int floor) {
    if (!parseOperand(terms)) return false;
    while (const OperatorInfo* info = binaryOperatorOf(tokens_.peek())) {
      if (info->precedence <= floor) break;
      Token left = tokens_.previous();
      Token symbol = tokens_.take();
      if (left.kind == TokenKind::Name && !rejectShorthand(tokens_, left, symbol)) return false;
      if (!parseOperations(terms, info->precedence)) return false;
      terms.push_back({info->meaning, symbol.range});
    }
    return rejectForeignOperator(tokens_);
  }

  // operand := { '!' } primary
  bool parseOperand(std::vector<Term>& terms) {
    llvm::SmallVector<SourceRange, 2> nots;
    while (tokens_.at("!")) nots.push_back(tokens_.take().range);
    if (!parsePrimary(terms)) return false;
    for (SourceRange range : llvm::reverse(nots)) terms.push_back({Operator::Not, range});
    return true;
  }

  // primary := '(' expression ')' | number | string | 'true' | 'false' | name
  bool parsePrimary(std::vector<Term>& terms) {
    if (tokens_.at("(")) return parseParentheses(terms);
    const Token& token = tokens_.peek();
    if (token.kind == TokenKind::Int || token.kind == TokenKind::Float || token.is("-"))
      return parseNumber(terms);
    if (token.kind == TokenKind::Name) {
      NameId name = intern(token.text);
      terms.push_back({name, token.range});
      tokens_.take();
      return !functions_.contains(name) || rejectParameters(tokens_, /*isClosed=*/true);
    }
    if (token.kind == TokenKind::String) {
      std::string text(token.text.substr(1, token.text.size() - 2));
      std::ranges::replace(text, '\n', ' ');
      terms.push_back({std::move(text), token.range});
    } else if (token.is("true") || token.is("True") || token.is("false") || token.is("False")) {
      terms.push_back({token.is("true") || token.is("True"), token.range});
    } else if (token.is("input") || token.is("rnd")) {
      return tokens_.fail(token.range, diag::StatementAsValue, token.text);
    } else {
      return token.is("+") ? tokens_.failWith(fixIf(tokens_.following().kind != TokenKind::Symbol,
                                                    token.range, ""),
                                              token.range, diag::UnaryPlus)
                           : tokens_.fail(tokens_.here(), diag::ExpectedValue, tokens_.found());
    }
    tokens_.take();
    return true;
  }

  bool parseParentheses(std::vector<Term>& terms) {
    NestingLevel level(parentheses_);
    if (!checkDepth(parentheses_)) return false;
    tokens_.take();
    return parseOperations(terms, 0) && tokens_.expect(")");
  }

  // number := ['-'] (int | float), with nothing after the sign but the digits
  bool parseNumber(std::vector<Term>& terms) {
    SourceRange range = tokens_.here();
    std::string text = tokens_.takeIf("-") ? "-" : "";
    TokenKind kind = tokens_.peek().kind;
    bool isDetached = !text.empty() && tokens_.here().begin != range.end;
    if (kind != TokenKind::Int && kind != TokenKind::Float)
      return tokens_.failWith(fixIf(kind == TokenKind::Name, {range.begin, tokens_.here().end},
                                    format("(0 - {})", tokens_.peek().text)),
                              range, diag::UnaryMinus);
    if (isDetached)
      return tokens_.failWith(Replacement{{range.end, tokens_.here().begin}}, range,
                              diag::UnaryMinus);
    text += tokens_.take().text;
    range.end = tokens_.gap().end;
    if (kind == TokenKind::Float) {
      // It is rounded twice, by way of a double, as in the original interpreter.
      terms.push_back({static_cast<float>(std::strtod(text.c_str(), nullptr)), range});
      return true;
    }
    int32_t value = 0;
    if (std::from_chars(text.data(), text.data() + text.size(), value).ec != std::errc())
      return tokens_.fail(range, diag::IntOutOfRange);
    terms.push_back({value, range});
    return true;
  }

  const SourceFile& file_;
  TokenStream tokens_;
  DiagnosticEngine& diagnostics_;
  Tree tree_;
  llvm::StringMap<NameId> nameIds_;
  llvm::DenseSet<NameId> functions_;   ///< Those defined so far.
  std::vector<SourceRange> outdented_; ///< The '{' of each block whose '}' is too far left.
  Nesting blocks_{"blocks"};
  Nesting parentheses_{"parentheses"};
};

} // namespace

Tree parse(const SourceFile& file, DiagnosticEngine& diagnostics) {
  return Parser(file, diagnostics).parseScript();
}

} // namespace motley::colonc
