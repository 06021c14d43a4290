// The prelude's table. A new phrase is a row here, its lowering, and a row in the manual.
#include "Prelude.h"

#include "Lower/Phrases.h"

#include <array>

namespace motley::expressive {
namespace {

using Typing = std::optional<Type>;

Typing onlyIf(bool isAllowed, Type result) { return isAllowed ? Typing(result) : std::nullopt; }
bool holds(Type list, Type item) { return list.isList() && item.fits(list.element()); }

template <Type Result>
Typing gives(Type /*first*/, Type /*second*/) {
  return Result;
}
Typing unchanged(Type value, Type /*second*/) { return value; }
Typing agreeing(Type left, Type right) {
  return onlyIf(wider(left, right) != Nothing, wider(left, right));
}
Typing equatable(Type left, Type right) { return onlyIf(wider(left, right) != Nothing, Boolean); }
Typing ordered(Type left, Type right) {
  Type type = wider(left, right);
  return onlyIf(type.fits(Float) || type == Char || type == String, Boolean);
}
Typing searched(Type list, Type item) { return onlyIf(holds(list, item), Boolean); }
Typing extended(Type list, Type item) { return onlyIf(holds(list, item), list); }
Typing indexed(Type list, Type /*position*/) { return list.element(); }

Typing fitsPlace(Type value, Type place) { return onlyIf(value.fits(place), Nothing); }
Typing placeTakes(Type place, Type value) { return fitsPlace(value, place); }
Typing sameTypes(Type one, Type other) { return onlyIf(one == other, Nothing); }
Typing placeHolds(Type item, Type place) { return onlyIf(holds(place, item), Nothing); }
Typing firstIsList(Type place, Type /*second*/) { return onlyIf(place.isList(), Nothing); }
Typing secondIsList(Type /*first*/, Type place) { return onlyIf(place.isList(), Nothing); }
template <Type Wanted>
Typing placeIs(Type place, Type /*second*/) {
  return sameTypes(place, Wanted);
}

using ir::Opcode;
using ir::Predicate;
using ir::Runtime;
using Role = PreludeRow::Role;

// clang-format off
constexpr auto Rows = std::to_array<PreludeRow>({
  {1, "+ B or B", gives<Boolean>, lowerLogic, Opcode::Or},
  {2, "+ B and B", gives<Boolean>, lowerLogic, Opcode::And},
  {3, "+ not B", gives<Boolean>, lowerNot},
  {4, "V is less than V", ordered, lowerOrder, Predicate::Lt},
  {4, "V is greater than V", ordered, lowerOrder, Predicate::Gt},
  {4, "+ V is smaller than V", ordered, lowerOrder, Predicate::Lt},
  {4, "+ V is larger than V", ordered, lowerOrder, Predicate::Gt},
  {4, "V is less than or equal to V", ordered, lowerOrder, Predicate::Le},
  {4, "V is greater than or equal to V", ordered, lowerOrder, Predicate::Ge},
  {4, "+ V is smaller than or equal to V", ordered, lowerOrder, Predicate::Le},
  {4, "+ V is larger than or equal to V", ordered, lowerOrder, Predicate::Ge},
  {4, "+ V is equal to V", equatable, lowerEquality, Predicate::Eq},
  {4, "+ V is not equal to V", equatable, lowerEquality, Predicate::Ne},
  {4, "+ L is empty", gives<Boolean>, lowerEmptiness, Predicate::Eq},
  {4, "+ L is not empty", gives<Boolean>, lowerEmptiness, Predicate::Ne},
  {4, "+ L contains V", searched, lowerContains},
  {5, "L appended to L", agreeing, lowerAppended, {}, Role::Appended},
  {5, "+ L with V added at the end", extended, lowerWithItem},
  {6, "X plus X", agreeing, lowerArithmetic, Opcode::Add, Role::Plus},
  {6, "X minus X", agreeing, lowerArithmetic, Opcode::Sub},
  {7, "X times X", agreeing, lowerArithmetic, Opcode::Mul},
  {7, "X divided by X", gives<Float>, lowerArithmetic, Opcode::Div},
  {7, "+ N module N", gives<Number>, lowerDivision, Runtime::expressive_remainder},
  {7, "+ N modulo N", gives<Number>, lowerDivision, Runtime::expressive_remainder},
  {8, "+ X rounded", gives<Number>, lowerRounding, Runtime::expressive_round, Role::Rounding},
  {8, "+ X truncated", gives<Number>, lowerRounding, Runtime::expressive_truncate, Role::Rounding},
  {8, "+ V as a string", gives<String>, lowerAsString},
  {9, "+ the quotient of N and N", gives<Number>, lowerDivision, Runtime::expressive_quotient,
   Role::Division},
  {9, "+ the remainder of dividing N by N", gives<Number>, lowerDivision,
   Runtime::expressive_remainder, Role::Division},
  {9, "+ the square root of X", gives<Float>, lowerSquareRoot, {}, Role::Formula},
  {9, "+ the absolute value of X", unchanged, lowerAbsoluteValue, {}, Role::Formula},
  {9, "+ the floor of X", gives<Number>, lowerRounding, Runtime::expressive_floor, Role::Formula},
  {9, "+ the ceiling of X", gives<Number>, lowerRounding, Runtime::expressive_ceiling,
   Role::Formula},
  {9, "+ the length of L", gives<Number>, lowerLength},
  {9, "+ the list from N to N", gives<Number.list()>, lowerRange, {}, Role::Range},
  {9, "+ the element of L at N", indexed, lowerElement, {}, Role::Element},
  {9, "the element of L at position N", indexed, lowerElement, {}, Role::Element},
  {9, "+ an input number", gives<Number>, lowerInput, Runtime::expressive_read_number},
  {9, "+ an input float", gives<Float>, lowerInput, Runtime::expressive_read_float},
  {9, "+ an input string", gives<String>, lowerInput, Runtime::expressive_read_string},
  {9, "+ a number read from input", gives<Number>, lowerInput, Runtime::expressive_read_number},
  {9, "+ a float read from input", gives<Float>, lowerInput, Runtime::expressive_read_float},
  {9, "+ a string read from input", gives<String>, lowerInput, Runtime::expressive_read_string},
  {9, "+ the input has ended", gives<Boolean>, lowerInput, Runtime::expressive_input_has_ended},

  {0, "print V", gives<Nothing>, lowerPrint},
  {0, "+ print V in a line", gives<Nothing>, lowerPrintLine},
  {0, "+ print an empty line", gives<Nothing>, lowerPrintLine},
  {0, "+ add X to P", fitsPlace, lowerUpdate, Opcode::Add, Role::AddTo},
  {0, "+ subtract X from P", fitsPlace, lowerUpdate, Opcode::Sub},
  {0, "+ multiply P by X", placeTakes, lowerUpdate, Opcode::Mul},
  {0, "+ divide P by X", placeIs<Float>, lowerUpdate, Opcode::Div, Role::DivideBy},
  {0, "+ set P to V", placeTakes, lowerSet},
  {0, "+ swap P with P", sameTypes, lowerSwap},
  {0, "+ read a number into P", placeIs<Number>, lowerRead, Runtime::expressive_read_number},
  {0, "+ read a float into P", placeIs<Float>, lowerRead, Runtime::expressive_read_float},
  {0, "+ read a string into P", placeIs<String>, lowerRead, Runtime::expressive_read_string},
  {0, "+ add V at the end of P", placeHolds, lowerAddItem, {}, Role::AddAtEnd},
  {0, "+ append L to P", fitsPlace, lowerAppend, {}, Role::AppendTo},
  {0, "+ remove the last element from P", firstIsList, lowerRemoveLast},
  {0, "+ remove the element at N from P", secondIsList, lowerRemoveAt},
});
// clang-format on

} // namespace

std::span<const PreludeRow> prelude() { return Rows; }

} // namespace motley::expressive
