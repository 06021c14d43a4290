// EPL's prelude. A procedure follows the operator whose result it stores.
#include "Epl/Prelude.h"

#include "Lower/Operations.h"
#include "Typings.h"

#include <array>

namespace motley::expressive::epl {
namespace {

Typing grown(Type list, Type item) { return agreeing(list, item.list()); }
Typing shrunk(Type list, Type item) { return onlyIf(grown(list, item).has_value(), list); }
Typing sifted(Type list, Type other) { return onlyIf(agreeing(list, other).has_value(), list); }
template <Type Result>
Typing searched(Type list, Type item) {
  return onlyIf(grown(list, item).has_value(), Result);
}
template <Type Answer>
Typing reads(Type place, Type /*second*/) {
  return onlyIf(agreeing(place, Answer).has_value(), Answer);
}

using ir::Opcode;
using ir::Predicate;
using enum ir::Runtime;
using enum End;
using Role = PreludeRow::Role;
using Reach = PreludeRow::Reach;
constexpr Level Procedure = ProcedureLevel;
constexpr Type Whole = Number;

// clang-format off
constexpr auto Rows = std::to_array<PreludeRow>({
  {0, "whether B", gives<Boolean>, &op::Truth},
  {1, "B or B", gives<Boolean>, &op::Logic, Opcode::Or, Role::ShortCircuit},
  {1, "B or B but not both", gives<Boolean>, &op::Equality, Predicate::Ne},
  {2, "B and B", gives<Boolean>, &op::Logic, Opcode::And, Role::ShortCircuit},
  {3, "not B", gives<Boolean>, &op::Not},
  {4, "B is true", gives<Boolean>, &op::Truth},
  {4, "B is false", gives<Boolean>, &op::Not},
  {4, "V is less than V", ordered, &op::Order, Predicate::Lt},
  {4, "V is greater than V", ordered, &op::Order, Predicate::Gt},
  {4, "+ V is smaller than V", ordered, &op::Order, Predicate::Lt},
  {4, "+ V is larger than V", ordered, &op::Order, Predicate::Gt},
  {4, "V is less than or equal to V", ordered, &op::Order, Predicate::Le},
  {4, "V is greater than or equal to V", ordered, &op::Order, Predicate::Ge},
  {4, "+ V is smaller than or equal to V", ordered, &op::Order, Predicate::Le},
  {4, "+ V is larger than or equal to V", ordered, &op::Order, Predicate::Ge},
  {4, "V is equal to V", equatable, &op::Equality, Predicate::Eq},
  {4, "V is not equal to V", equatable, &op::Equality, Predicate::Ne},
  {4, "L is empty", gives<Boolean>, &op::Emptiness, Predicate::Eq},
  {4, "L is not empty", gives<Boolean>, &op::Emptiness, Predicate::Ne},
  {4, "L contains V", searched<Boolean>, &op::Contains},

  {5, "L appended to L", agreeing, &op::Following},
  {Procedure, "append L to &L", agreeing, &op::Join, Back, Role::AppendTo},
  {5, "L prepended to L", agreeing, &op::Join, Back, Role::Appended},
  {Procedure, "prepend L to &L", agreeing, &op::Join, Front},
  {5, "L with V added at N", grown, &op::InsertItem},
  {Procedure, "add V to &L at N", grown, &op::InsertItem},
  {5, "+ L with V added at the beginning", grown, &op::AddItem, Front},
  {Procedure, "add V at the beginning of &L", grown, &op::AddItem, Front},
  {5, "L with V added at the beggining", grown, &op::AddItem, Front},
  {Procedure, "+ add V at the beggining of &L", grown, &op::AddItem, Front},
  {5, "L with V added at the end", grown, &op::AddItem, Back},
  {Procedure, "add V at the end of &L", grown, &op::AddItem, Back, Role::AddAtEnd},
  {5, "L without the element at N", unchanged, &op::RemoveAt},
  {Procedure, "remove the element at N from &L", unchanged, &op::RemoveAt},
  {5, "L without its first element", unchanged, &op::RemoveEnd, Front},
  {Procedure, "remove the first element from &L", unchanged, &op::RemoveEnd, Front},
  {5, "L without its last element", unchanged, &op::RemoveEnd, Back},
  {Procedure, "remove the last element from &L", unchanged, &op::RemoveEnd, Back},
  {5, "L without its first N elements", unchanged, &op::Drop, Front},
  {Procedure, "remove the first N elements from &L", unchanged, &op::Drop, Front},
  {5, "L without its last N elements", unchanged, &op::Drop, Back},
  {Procedure, "remove the last N elements from &L", unchanged, &op::Drop, Back},
  {5, "L without the first apparition of V", shrunk, &op::RemoveFound},
  {Procedure, "remove the first apparition of V from &L", shrunk, &op::RemoveFound},
  {5, "L without all apparitions of V", shrunk, &op::Filter},
  {Procedure, "remove all apparitions of V from &L", shrunk, &op::Filter},
  {5, "L without the elements in L", sifted, &op::Filter},
  {Procedure, "remove the elements in L from &L", sifted, &op::Filter},

  {6, "X plus X", agreeing, &op::Arithmetic, Opcode::Add, Role::Plus},
  {Procedure, "add X to &X", agreeing, &op::Arithmetic, Opcode::Add, Role::AddTo},
  {6, "X minus X", agreeing, &op::Arithmetic, Opcode::Sub},
  {Procedure, "subtract X from &X", agreeing, &op::Arithmetic, Opcode::Sub},
  {7, "X times X", agreeing, &op::Arithmetic, Opcode::Mul},
  {Procedure, "multiply &X by X", agreeing, &op::Arithmetic, Opcode::Mul},
  {7, "X multiplied by X", agreeing, &op::Arithmetic, Opcode::Mul},
  {7, "X divided by X", gives<Float>, &op::CheckedRatio},
  {Procedure, "divide &X by X", gives<Float>, &op::CheckedRatio},
  {7, "N module N", gives<Whole>, &op::Division, expressive_remainder},
  {7, "+ N modulo N", gives<Whole>, &op::Division, expressive_remainder},
  {8, "X raised to the power of X", agreeing, &op::Power, {}, Role::Plain, Reach::OwnLevel},
  {Procedure, "raise &X to the power of X", agreeing, &op::Power},
  {8, "X rounded", gives<Whole>, &op::Rounding, expressive_round, Role::Rounding},
  {Procedure, "round &X", gives<Whole>, &op::Rounding, expressive_round},
  {8, "X truncated", gives<Whole>, &op::Rounding, expressive_truncate, Role::Rounding},
  {Procedure, "truncate &X", gives<Whole>, &op::Rounding, expressive_truncate},
  {8, "B negated", gives<Boolean>, &op::Not},
  {Procedure, "negate &B", gives<Boolean>, &op::Not},
  {8, "C in uppercase", gives<Char>, &op::ChangeCase, expressive_uppercase},
  {Procedure, "transform &C to uppercase", gives<Char>, &op::ChangeCase, expressive_uppercase},
  {8, "C in lowercase", gives<Char>, &op::ChangeCase, expressive_lowercase},
  {Procedure, "transform &C to lowercase", gives<Char>, &op::ChangeCase, expressive_lowercase},
  {8, "V as a string", gives<String>, &op::AsString},

  {9, "the quotient of N and N", gives<Whole>, &op::Division, expressive_quotient, Role::Division},
  {Procedure, "quotient &X by X", gives<Whole>, &op::Division, expressive_quotient},
  {9, "the remainder of dividing N by N", gives<Whole>, &op::Division, expressive_remainder,
   Role::Division},
  {9, "the floor of X", gives<Whole>, &op::Rounding, expressive_floor, Role::Formula},
  {Procedure, "round &X down", gives<Whole>, &op::Rounding, expressive_floor},
  {9, "the ceiling of X", gives<Whole>, &op::Rounding, expressive_ceiling, Role::Formula},
  {Procedure, "round &X up", gives<Whole>, &op::Rounding, expressive_ceiling},
  {9, "the square root of X", gives<Float>, &op::Formula, expressive_square_root, Role::Formula},
  {9, "the absolute value of X", unchanged, &op::AbsoluteValue, {}, Role::Formula},
  {9, "the logarithm of X to base X", gives<Float>, &op::Formula, expressive_logarithm},
  {9, "the length of L", gives<Whole>, &op::Length},
  {9, "the index of V in L", searched<Whole>, &op::Index},
  {9, "the list from N to N", gives<Whole.list()>, &op::Range, {}, Role::Range, Reach::Sum},
  {9, "the first N elements of L", unchanged, &op::Keep, Front},
  {Procedure, "leave only the first N elements in &L", unchanged, &op::Keep, Front},
  {9, "+ the first N elements in L", unchanged, &op::Keep, Front},
  {Procedure, "+ leave the first N elements in &L", unchanged, &op::Keep, Front},
  {9, "the last N elements of L", unchanged, &op::Keep, Back},
  {Procedure, "leave only the last N elements in &L", unchanged, &op::Keep, Back},
  {9, "+ the last N elements in L", unchanged, &op::Keep, Back},
  {Procedure, "+ leave the last N elements in &L", unchanged, &op::Keep, Back},
  {9, "the element of L at N", indexed, &op::Element, {}, Role::Element, Reach::Open},

  {9, "an input whole number", gives<Whole>, &op::Ask, expressive_ask_whole, Role::Input},
  {9, "+ a whole number read from input", gives<Whole>, &op::Ask, expressive_ask_whole,
   Role::Input},
  {Procedure, "read a whole number into &V", reads<Whole>, &op::Ask, expressive_ask_whole,
   Role::Input},
  {9, "an input number", gives<Float>, &op::Ask, expressive_ask_real, Role::Input},
  {9, "+ a number read from input", gives<Float>, &op::Ask, expressive_ask_real, Role::Input},
  {Procedure, "read a number into &V", reads<Float>, &op::Ask, expressive_ask_real, Role::Input},
  {9, "an input boolean", gives<Boolean>, &op::Ask, expressive_ask_boolean, Role::Input},
  {9, "+ a boolean read from input", gives<Boolean>, &op::Ask, expressive_ask_boolean, Role::Input},
  {Procedure, "read a boolean into &V", reads<Boolean>, &op::Ask, expressive_ask_boolean,
   Role::Input},
  {9, "an input character", gives<Char>, &op::Ask, expressive_ask_character, Role::Input},
  {9, "+ a character read from input", gives<Char>, &op::Ask, expressive_ask_character,
   Role::Input},
  {Procedure, "read a character into &V", reads<Char>, &op::Ask, expressive_ask_character,
   Role::Input},
  {9, "an input string", gives<String>, &op::Ask, expressive_ask_string, Role::Input},
  {9, "+ a string read from input", gives<String>, &op::Ask, expressive_ask_string, Role::Input},
  {Procedure, "read a string into &V", reads<String>, &op::Ask, expressive_ask_string, Role::Input},
  {9, "an input list of characters", gives<String>, &op::Ask, expressive_ask_string, Role::Input},
  {9, "+ a list of characters read from input", gives<String>, &op::Ask, expressive_ask_string,
   Role::Input},
  {Procedure, "read a list of characters into &V", reads<String>, &op::Ask, expressive_ask_string,
   Role::Input},
  {9, "+ the input has ended", gives<Boolean>, &op::Read, expressive_input_has_ended},

  {Procedure, "print V", gives<Nothing>, &op::Print},
  {Procedure, "print V in a line", gives<Nothing>, &op::PrintLine},
  {Procedure, "print an empty line", gives<Nothing>, &op::PrintLine},
  {Procedure, "set &V to V", takes, &op::Second, {}, Role::Set},
  {Procedure, "swap &V with &V", agreeing, &op::Second, {}, Role::Swap},
  {Procedure, "empty out &L", unchanged, &op::Emptied},
});
// clang-format on

} // namespace

std::span<const PreludeRow> prelude() { return Rows; }

constexpr PreludeRow EachRow{TightestLevel, "each V in L", indexed, &op::Element, {}, Role::Each};

} // namespace motley::expressive::epl
