// Expressions and calls.
#include "Diagnostics.h"
#include "Keywords.h"
#include "Parser.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/SmallBitVector.h>

namespace motley::fluentc {
namespace {

/// Whether even the whole part, once rounded, needs more than a coefficient's 96 bits.
bool isTooLarge(llvm::StringRef number) {
  constexpr llvm::StringLiteral Largest = "79228162514264337593543950335";
  auto [whole, fraction] = number.ltrim('0').split('.');
  if (whole.size() != Largest.size()) return whole.size() > Largest.size();
  return whole > Largest || (whole == Largest && fraction >= "5");
}

} // namespace

/// Adds an expression that ends with the token just read.
ExprId Parser::finish(Expr expression) {
  expression.range = {expression.loc, cursor_.previous().range.end};
  return tree_.expressions.add(std::move(expression));
}

// operand { operator operand }
template <typename AcceptOperator, typename ParseOperand>
ExprId Parser::parseOperands(AcceptOperator acceptNext, ParseOperand parseNext) {
  SourceLoc start = cursor_.peek().range.begin;
  ExprId first = parseNext();
  if (!first) return {};
  std::vector<Operand> operands;
  for (;;) {
    SourceLoc loc = cursor_.peek().range.begin;
    std::optional<Operator> op = acceptNext();
    if (!op) break;
    if (operands.empty()) operands.push_back({first});
    operands.push_back({parseNext(), *op, loc});
    if (!operands.back().value) return {};
  }
  if (operands.empty()) return first;
  return finish({.kind = Expr::Kind::Chain, .loc = start, .operands = std::move(operands)});
}

// expr    = order { ("=" | "is the same as") order }
// order   = sum { ("<" | ">" | "is smaller than" | "is larger than") sum }
// sum     = product { ("+" | "-") product }
// product = operand { ("*" | "/") operand }
ExprId Parser::parseChain(Rank rank) {
  auto tighter = static_cast<Rank>(static_cast<int>(rank) + 1);
  return parseOperands(
      [&] { return acceptOperator(rank); },
      [&] { return tighter == Rank::Operand ? parseOperand() : parseChain(tighter); });
}

std::optional<Operator> Parser::acceptOperator(Rank rank) {
  // In the order of Operator.
  static constexpr std::array Ranks{Rank::Sum,   Rank::Sum,   Rank::Product, Rank::Product,
                                    Rank::Order, Rank::Order, Rank::Equality};
  for (size_t index = 0; index < Ranks.size(); ++index) {
    auto op = static_cast<Operator>(index);
    char sign = signOf(op);
    if (Ranks[index] == rank && cursor_.accept({&sign, 1})) return op;
  }
  for (auto [phrase, op] : Comparisons)
    if (Ranks[static_cast<size_t>(op)] == rank && cursor_.accept(phrase)) return op;
  return std::nullopt;
}

// operand = NUMBER | STRING | variable | call | "(" expr ")" | "-" operand | not expr
ExprId Parser::parseOperand() {
  SourceLoc loc = cursor_.peek().range.begin;
  if (cursor_.acceptNot()) return parsePrefixed(Expr::Kind::Not, loc);
  if (cursor_.accept("-")) return parsePrefixed(Expr::Kind::Negate, loc);
  if (cursor_.at("(")) return parseParenthesised();

  NameTable::Match match = state_.longestName(Wanted::Value);
  if (!match.name) return parseLiteral();
  if (state_.isVariable(match.name)) {
    mention(Mention::Role::Read, match, state_.scope);
    state_.lastName = {.start = cursor_.position(),
                       .end = cursor_.position() + match.length,
                       .variable = match.name};
    cursor_.advance(match.length);
    return finish({.kind = Expr::Kind::Variable, .loc = loc, .name = match.name});
  }
  mention(Mention::Role::Call, match);
  FunctionId callee = functionNamed(match.name);
  if (!tree_.functions[callee].isValued) {
    errors_.report(rangeOf(cursor_.words().first(match.length)), diag::GivesNoValue,
                   tree_.spelling(match.name));
    return {};
  }
  NestingLevel level(calls_);
  if (!checkDepth(calls_)) return {};
  return parseCall(callee, match.length);
}

// What follows "-" or not.
ExprId Parser::parsePrefixed(Expr::Kind kind, SourceLoc loc) {
  NestingLevel level(signs_);
  if (!checkDepth(signs_)) return {};
  ExprId operand = kind == Expr::Kind::Not ? parseExpression() : parseOperand();
  return operand ? finish({.kind = kind, .loc = loc, .operands = {{operand}}}) : ExprId();
}

// "(" expr ")"
ExprId Parser::parseParenthesised() {
  SourceLoc start = cursor_.peek().range.begin;
  NestingLevel level(parentheses_);
  if (!checkDepth(parentheses_)) return {};
  size_t afterName = cursor_.position() - (cursor_.previous().isWord("with") ? 1 : 0);
  FunctionId called = state_.lastName.end == afterName ? state_.lastName.function : FunctionId();
  cursor_.advance();
  ExprId inner = parseExpression();
  if (!inner) return {};
  if (!cursor_.accept(")")) {
    if (called && cursor_.at(",") && tree_.functions[called].parameters.size() > 1)
      errors_.report(cursor_.peek().range, diag::ArgumentsNeedCommas,
                     tree_.spelling(tree_.functions[called].name));
    else
      hints_.reportAfterValue("')'", cursor_.peek().endsStatement() ? ")" : "");
    return {};
  }
  tree_.expressions[inner].isParenthesised = true;
  tree_.expressions[inner].range = {start, cursor_.previous().range.end};
  return inner;
}

// NUMBER | STRING
ExprId Parser::parseLiteral() {
  const Token& token = cursor_.peek();
  bool isNumber = token.kind == TokenKind::Number;
  if (!isNumber && token.kind != TokenKind::String) {
    hints_.reportNoValue();
    return {};
  }
  if (isNumber && isTooLarge(token.text)) errors_.report(token.range, diag::NumberTooLarge);
  cursor_.advance();
  return finish({.kind = isNumber ? Expr::Kind::Number : Expr::Kind::String,
                 .loc = token.range.begin,
                 .text = token.text});
}

// call = function ["with"] [ [label] expr { "," [label] expr } ] | function"(" expr ")"
ExprId Parser::parseCall(FunctionId callee, size_t nameLength) {
  Expr call{.kind = Expr::Kind::Call, .loc = cursor_.peek().range.begin, .callee = callee};
  state_.lastName = {callee, cursor_.position(), cursor_.position() + nameLength};
  cursor_.advance(nameLength);
  const Function& function = tree_.functions[callee];
  if (function.isValued && function.parameters.size() == 1 && cursor_.at("(") &&
      cursor_.previous().touches(cursor_.peek())) {
    call.operands.push_back({parseParenthesised()});
    return call.operands[0].value ? finish(std::move(call)) : ExprId();
  }
  if (!parseArguments(call)) return {};
  state_.lastCall = {.function = callee, .end = cursor_.position()};
  return finish(std::move(call));
}

bool Parser::parseArguments(Expr& call) {
  // A copy, since an argument may add a function to the tree.
  const Signature callee = tree_.functions[call.callee];
  llvm::SmallBitVector isLabelled(callee.parameters.size());
  bool hasWith = cursor_.accept("with");
  while (call.operands.size() < callee.parameters.size()) {
    bool hasComma = call.operands.empty() || cursor_.accept(",");
    SourceRange start = cursor_.peek().range;
    std::optional<uint32_t> parameter = hasComma && hasWith ? acceptLabel(callee) : std::nullopt;
    // In `If f with 1, Tell me 2.` the comma was meant for the `If`.
    if (!hasComma || cursor_.peek().endsStatement() ||
        (!call.operands.empty() && state_.atStatementOnly())) {
      hints_.reportTooFewArguments(call);
      return false;
    }
    if (parameter && isLabelled[*parameter]) {
      errors_.report(start, diag::LabelledTwice, tree_.spelling(callee.parameters[*parameter]));
      return false;
    }
    if (hasWith && !parameter && hints_.explainLabel(callee)) return false;
    if (parameter) isLabelled.set(*parameter);
    ExprId value = parseArgument(callee);
    if (!value) return false;
    call.operands.push_back(
        {.value = value, .parameter = parameter.value_or(0), .isLabelled = parameter.has_value()});
  }
  int free = isLabelled.find_first_unset();
  for (Operand& argument : call.operands) {
    if (argument.isLabelled) continue;
    argument.parameter = free;
    free = isLabelled.find_next_unset(free);
  }
  return true;
}

/// An argument is as long as it can be, except where that would spoil a natural use of a native.
ExprId Parser::parseArgument(const Signature& callee) {
  if (callee.native == Native::Length)
    return parseOperands(
        [&] { return cursor_.accept("+") ? std::optional(Operator::Add) : std::nullopt; },
        [&] { return parseOperand(); });
  return callee.isNative() && callee.isValued ? parseChain(Rank::Sum) : parseExpression();
}

// label = "the" parameter | a parameter that starts with "the"
std::optional<uint32_t> Parser::acceptLabel(const Signature& callee) {
  if (!cursor_.at("the")) return std::nullopt;
  size_t length = 1;
  uint32_t parameter = 0;
  NameTable::Match name;
  for (size_t skipped : {1, 0}) {
    Cursor start = cursor_;
    start.advance(skipped);
    for (NameTable::Match match : names_.matchesAt(start)) {
      const auto* found = llvm::find(callee.parameters, match.name);
      if (found == callee.parameters.end() || skipped + match.length <= length) continue;
      length = skipped + match.length;
      name = match;
      parameter = found - callee.parameters.begin();
    }
  }
  if (length == 1) return std::nullopt;

  // The same words may be a variable, which a value cannot follow.
  const Token& after = cursor_.peek(length);
  bool valueFollows = after.kind == TokenKind::Number || after.kind == TokenKind::String ||
                      after.isMark("(") || (after.kind == TokenKind::Word && after.text != "is");
  size_t rival = state_.longestName(Wanted::Value).length;
  if (rival > length || (rival == length && !valueFollows)) return std::nullopt;
  cursor_.advance(length - name.length);
  if (FunctionId owner = tree_.functionsByName.lookup(callee.name); !callee.isNative())
    mention(Mention::Role::Read, name, owner);
  cursor_.advance(name.length);
  return parameter;
}

} // namespace motley::fluentc
