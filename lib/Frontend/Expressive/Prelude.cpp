// Expressive's prelude. A new phrase is a row here, its operation, and a row in the manual.
#include "Prelude.h"

#include "Lower/Operations.h"
#include "Typings.h"

#include <array>

namespace motley::expressive {
namespace {

bool holds(Type list, Type item) { return list.isList() && item.fits(list.element()); }

Typing searched(Type list, Type item) { return onlyIf(holds(list, item), Boolean); }
Typing extended(Type list, Type item) { return onlyIf(holds(list, item), list); }
Typing sameTypes(Type one, Type other) { return onlyIf(one == other, one); }
Typing placeIsList(Type place, Type /*second*/) { return onlyIf(place.isList(), place); }
template <Type Wanted>
Typing placeIs(Type place, Type /*second*/) {
  return sameTypes(place, Wanted);
}

using ir::Opcode;
using ir::Predicate;
using ir::Runtime;
using Role = PreludeRow::Role;
using Reach = PreludeRow::Reach;
constexpr Level Procedure = ProcedureLevel;

// clang-format off
constexpr auto Rows = std::to_array<PreludeRow>({
  {1, "+ B or B", gives<Boolean>, &op::Logic, Opcode::Or, Role::ShortCircuit},
  {2, "+ B and B", gives<Boolean>, &op::Logic, Opcode::And, Role::ShortCircuit},
  {3, "+ not B", gives<Boolean>, &op::Not},
  {4, "V is less than V", ordered, &op::Order, Predicate::Lt},
  {4, "V is greater than V", ordered, &op::Order, Predicate::Gt},
  {4, "+ V is smaller than V", ordered, &op::Order, Predicate::Lt},
  {4, "+ V is larger than V", ordered, &op::Order, Predicate::Gt},
  {4, "V is less than or equal to V", ordered, &op::Order, Predicate::Le},
  {4, "V is greater than or equal to V", ordered, &op::Order, Predicate::Ge},
  {4, "+ V is smaller than or equal to V", ordered, &op::Order, Predicate::Le},
  {4, "+ V is larger than or equal to V", ordered, &op::Order, Predicate::Ge},
  {4, "+ V is equal to V", equatable, &op::Equality, Predicate::Eq},
  {4, "+ V is not equal to V", equatable, &op::Equality, Predicate::Ne},
  {4, "+ L is empty", gives<Boolean>, &op::Emptiness, Predicate::Eq},
  {4, "+ L is not empty", gives<Boolean>, &op::Emptiness, Predicate::Ne},
  {4, "+ L contains V", searched, &op::Contains},
  {5, "L appended to L", agreeing, &op::Join, End::Back, Role::Appended},
  {5, "+ L with V added at the end", extended, &op::AddItem, End::Back},
  {6, "X plus X", agreeing, &op::Arithmetic, Opcode::Add, Role::Plus},
  {6, "X minus X", agreeing, &op::Arithmetic, Opcode::Sub},
  {7, "X times X", agreeing, &op::Arithmetic, Opcode::Mul},
  {7, "X divided by X", gives<Float>, &op::Ratio},
  {7, "+ N module N", gives<Number>, &op::Division, Runtime::expressive_remainder},
  {7, "+ N modulo N", gives<Number>, &op::Division, Runtime::expressive_remainder},
  {8, "+ X rounded", gives<Number>, &op::Rounding, Runtime::expressive_round, Role::Rounding},
  {8, "+ X truncated", gives<Number>, &op::Rounding, Runtime::expressive_truncate, Role::Rounding},
  {8, "+ V as a string", gives<String>, &op::AsString},
  {9, "+ the quotient of N and N", gives<Number>, &op::Division, Runtime::expressive_quotient,
   Role::Division},
  {9, "+ the remainder of dividing N by N", gives<Number>, &op::Division,
   Runtime::expressive_remainder, Role::Division},
  {9, "+ the square root of X", gives<Float>, &op::Formula, Runtime::expressive_square_root,
   Role::Formula},
  {9, "+ the absolute value of X", unchanged, &op::AbsoluteValue, {}, Role::Formula},
  {9, "+ the floor of X", gives<Number>, &op::Rounding, Runtime::expressive_floor, Role::Formula},
  {9, "+ the ceiling of X", gives<Number>, &op::Rounding, Runtime::expressive_ceiling,
   Role::Formula},
  {9, "+ the length of L", gives<Number>, &op::Length},
  {9, "+ the list from N to N", gives<Number.list()>, &op::Range, {}, Role::Range, Reach::Sum},
  {9, "+ the element of L at N", indexed, &op::Element, {}, Role::Element},
  {9, "the element of L at position N", indexed, &op::Element, {}, Role::Element},
  {9, "+ an input number", gives<Number>, &op::Read, Runtime::expressive_read_number},
  {9, "+ an input float", gives<Float>, &op::Read, Runtime::expressive_read_float},
  {9, "+ an input string", gives<String>, &op::Read, Runtime::expressive_read_string},
  {9, "+ a number read from input", gives<Number>, &op::Read, Runtime::expressive_read_number},
  {9, "+ a float read from input", gives<Float>, &op::Read, Runtime::expressive_read_float},
  {9, "+ a string read from input", gives<String>, &op::Read, Runtime::expressive_read_string},
  {9, "+ the input has ended", gives<Boolean>, &op::Read, Runtime::expressive_input_has_ended},

  {Procedure, "print V", gives<Nothing>, &op::Print},
  {Procedure, "+ print V in a line", gives<Nothing>, &op::PrintLine},
  {Procedure, "+ print an empty line", gives<Nothing>, &op::PrintLine},
  {Procedure, "+ add X to &V", takes, &op::Arithmetic, Opcode::Add, Role::AddTo},
  {Procedure, "+ subtract X from &V", takes, &op::Arithmetic, Opcode::Sub},
  {Procedure, "+ multiply &V by X", takes, &op::Arithmetic, Opcode::Mul},
  {Procedure, "+ divide &V by X", placeIs<Float>, &op::Ratio, {}, Role::DivideBy},
  {Procedure, "+ set &V to V", takes, &op::Second, {}, Role::Set},
  {Procedure, "+ swap &V with &V", sameTypes, &op::Second, {}, Role::Swap},
  {Procedure, "+ read a number into &V", placeIs<Number>, &op::Read,
   Runtime::expressive_read_number, Role::Input},
  {Procedure, "+ read a float into &V", placeIs<Float>, &op::Read, Runtime::expressive_read_float,
   Role::Input},
  {Procedure, "+ read a string into &V", placeIs<String>, &op::Read,
   Runtime::expressive_read_string, Role::Input},
  {Procedure, "+ add V at the end of &V", extended, &op::AddItem, End::Back, Role::AddAtEnd},
  {Procedure, "+ append L to &V", takes, &op::Join, End::Back, Role::AppendTo},
  {Procedure, "+ remove the last element from &V", placeIsList, &op::RemoveEnd, End::Back},
  {Procedure, "+ remove the element at N from &V", placeIsList, &op::RemoveAt},
});
// clang-format on

} // namespace

std::span<const PreludeRow> prelude() { return Rows; }

} // namespace motley::expressive
