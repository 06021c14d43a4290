#include "ParseState.h"

namespace motley::fluentc {

bool ParseState::atResult() const {
  Cursor ahead = cursor;
  while (!ahead.atEnd() && !ahead.at(TokenKind::Closing) && !ahead.peek().endsStatement())
    ahead.advance();
  return ahead.at(TokenKind::Closing) && !cursor.at("How to");
}

bool ParseState::isFunction(NameId name) const {
  return tree.functionsByName.contains(name) || tree.vocabulary->functions.contains(name);
}

NameTable::Match ParseState::longestName(Wanted wanted) const {
  for (NameTable::Match match : tree.vocabulary->names.matchesAt(cursor))
    if ((wanted != Wanted::Statement && isVariable(match.name)) ||
        (wanted != Wanted::Variable && isFunction(match.name)))
      return match;
  return {};
}

bool ParseState::atValuedName() const {
  NameId name = longestName(Wanted::Value).name;
  if (!name || isVariable(name)) return static_cast<bool>(name);
  FunctionId known = tree.functionsByName.lookup(name);
  return known ? tree.functions[known].isValued : tree.vocabulary->functions.lookup(name).isValued;
}

bool ParseState::atPlainOperand() const {
  return cursor.at(TokenKind::Number) || cursor.at(TokenKind::String) || cursor.at("(") ||
         longestName(Wanted::Variable).name;
}

bool ParseState::atStatement() const {
  return (!cursor.reservedStart().empty() && !cursor.at("Until")) || cursor.at("Do ...") ||
         longestName(Wanted::Statement).name;
}

/// A function may be called `It`, but where a value can stand, "not" comes before any name.
bool ParseState::atStatementOnly() const {
  return atStatement() && !atValuedName() && !Cursor(cursor).acceptNot();
}

} // namespace motley::fluentc
