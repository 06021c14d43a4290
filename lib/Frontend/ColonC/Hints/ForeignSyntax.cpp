#include "ForeignSyntax.h"

#include "Diagnostics.h"
#include "motley/Support/Characters.h"
#include "motley/Support/Spelling.h"

#include <llvm/ADT/StringRef.h>

namespace motley::colonc {

bool explainMissingEnd(TokenStream& tokens, const Statement& statement, bool hasErrors) {
  using Kind = Statement::Kind;
  SourceRange gap = tokens.gap();
  const Token& last = tokens.previous();
  if (tokens.at("else") || (last.is("else") && (tokens.at("{") || tokens.at("if"))))
    return tokens.fail(gap, diag::Else);
  if (tokens.at("=") && statement.kind == Kind::Declare)
    return tokens.failWith(Replacement{gap, format("; {}", last.text)}, gap,
                           diag::ValueInDeclaration, keywordOf(statement.declared),
                           suggestion(last.text));
  SourceRange withParentheses{statement.range.begin, tokens.following().range.end};
  if (tokens.at("(") && statement.kind == Kind::Declare)
    return last.is("main") ? tokens.fail(gap, diag::MainFunction)
                           : tokens.failWith(fixIf(tokens.following().is(")"), withParentheses,
                                                   format("func({})", last.text)),
                                             gap, diag::TypedFunction, suggestion(last.text));
  if (tokens.at("=")) return tokens.fail(gap, diag::AssignmentAsValue);
  if (!statement.body.empty()) {
    if (!tokens.atEnd() || !hasErrors)
      tokens.failWith(Replacement{gap, ";"}, gap, diag::MissingSemicolonAfterBlock);
    return tokens.peek().kind != TokenKind::Invalid;
  }
  bool isLoneName = last.kind == TokenKind::Name && last.range.begin == statement.range.begin;
  if (isLoneName && last.is("for")) return tokens.fail(gap, diag::For);
  if (isLoneName && last.is("return")) return tokens.fail(gap, diag::NoReturn);
  if (isLoneName && isForeignJump(last.text)) return tokens.fail(gap, diag::NoJump, last.text);
  if (isLoneName && (tokens.at("(") || tokens.peek().kind == TokenKind::Name)) {
    if (std::optional<std::string_view> keyword = nearestSpelling(last.text, keywords()))
      return tokens.failWith(Replacement{last.range, std::string(*keyword)}, gap,
                             diag::MisspeltKeyword, last.text, *keyword);
    if (tokens.at("(") && tokens.following().is(")"))
      return tokens.failWith(Replacement{withParentheses, format("call({})", last.text)}, gap,
                             diag::CallWithoutKeyword, suggestion(last.text));
    if (!tokens.at("(") && (tokens.following().is(";") || tokens.following().is("=")))
      return tokens.fail(gap, diag::UnknownType, abbreviate(last.text));
  }
  bool isWhole = tokens.atEnd() || tokens.at("}") || tokens.peek().kind == TokenKind::Keyword ||
                 (tokens.peek().kind == TokenKind::Name && tokens.following().is("="));
  return tokens.failWith(fixIf(isWhole, gap, ";"), gap, diag::MissingSemicolon);
}

bool rejectParameters(TokenStream& tokens, bool isClosed) {
  bool startsList = tokens.at("(") && !tokens.following().is(")");
  bool goesOn = !isClosed &&
                (tokens.at(",") || tokens.following().is(")") ||
                 tokens.following().kind == TokenKind::Name) &&
                !tokens.at(")") && !tokens.at("(") && !tokens.at(";") && !tokens.at("{");
  return !(startsList || goesOn) || tokens.fail(tokens.here(), diag::NoParameters);
}

bool rejectForeignOperator(TokenStream& tokens) {
  auto reject = [&](SourceRange range, std::string_view written, const std::string& meant) {
    return tokens.failWith(Replacement{range, meant}, range, diag::WordForOperator, written, meant);
  };
  if (const Token& next = tokens.following(); tokens.at("=") && (next.is(">") || next.is("<")))
    return reject({tokens.here().begin, next.range.end}, format("={}", next.text),
                  format("{}=", next.text));
  if (!tokens.at("and") && !tokens.at("or")) return true;
  return reject(tokens.here(), tokens.peek().text, tokens.at("and") ? "&&" : "||");
}

bool rejectShorthand(TokenStream& tokens, const Token& name, const Token& symbol) {
  if (!llvm::StringRef("+-*/").contains(symbol.text)) return true;
  bool isStep =
      (symbol.is("+") || symbol.is("-")) && tokens.at(symbol.text) && tokens.following().is(";");
  if (!isStep && !tokens.at("=")) return true;
  llvm::StringRef rest = isStep ? "" : tokens.restOfStatement();
  std::string value = isStep ? "1" : rest.trim().str();
  if (!value.empty() && !isStep && !tokens.following().is(value)) value = format("({})", value);
  SourceRange shorthand{name.range.end,
                        {tokens.here().end.offset + static_cast<uint32_t>(rest.size())}};
  return tokens.failWith(fixIf(tokens.startsStatement(name) && !value.empty(), shorthand,
                               format(" = {} {} {}", name.text, symbol.text, value)),
                         tokens.here(), diag::CompoundAssignment, suggestion(name.text),
                         symbol.text, isStep ? "1" : "...");
}

} // namespace motley::colonc
