// The phrases that every script can use. Each dialect has a table of them, over one set of
// operations.
#pragma once

#include "Syntax/Tree.h"
#include "motley/IR/Module.h"

#include <optional>
#include <span>
#include <string_view>
#include <variant>

namespace motley::expressive {

class Emitter;
struct Application;
struct Edit;
struct Operand;

/// How tightly a phrase holds its arguments. An operator has a level from 0 to 9.
using Level = int8_t;
inline constexpr Level ProcedureLevel = -1;
inline constexpr Level ComparisonLevel = 4;
inline constexpr Level JoiningLevel = 5;
inline constexpr Level SumLevel = 6;
inline constexpr Level ProductLevel = 7;
inline constexpr Level SuffixLevel = 8;
inline constexpr Level TightestLevel = 9;

/// What a phrase does. Its first operand is its *subject*: the place of a procedure, which then
/// gets the result; or else its first list, or else its first argument. The rest keep their order.
struct Operation {
  /// Whether the numbers in its result are integers or reals, which in EPL no type can tell.
  enum class Numbers : uint8_t {
    AsTyped,    ///< As the row's typing says.
    Arithmetic, ///< Integers if all its operands are.
    OfSubject,
    OfBoth, ///< The subject's, joined by those of the second operand.
  };
  enum class Effect : uint8_t { None, MayFail, InputOrOutput };

  /// It has one of these: it computes a value, or it says how a list is to change.
  Operand (*compute)(Emitter&, const Application&) = nullptr;
  Edit (*plan)(Emitter&, const Application&) = nullptr;
  Numbers numbers = Numbers::AsTyped;
  Effect effect = Effect::None;
};

/// Which end of a list.
enum class End : uint8_t { Front, Back };

struct PreludeRow {
  /// The few phrases that the rest of the front end has to know.
  enum class Role : uint8_t {
    Plain,
    Element,      ///< It is a place if its list is one.
    Each,         ///< It stands for every element, each a place.
    Range,        ///< A loop over it only counts.
    ShortCircuit, ///< Its left side may decide it.
    Input,        ///< It takes a line.
    Set,
    Swap,
    Formula,  ///< A function of one value, which readers may expect to take a whole sum.
    Division, ///< The same may be expected of its divisor.
    Rounding, ///< It follows a value, and readers may expect it to take a whole product.
    // People mistake these for one another.
    Plus,
    Appended,
    AddTo,
    AppendTo,
    AddAtEnd,
    DivideBy,
  };
  /// What sits well in its last gap, besides what its level allows.
  enum class Reach : uint8_t {
    ByLevel,
    OwnLevel, ///< So it groups to the right.
    Sum,
    Open, ///< Arithmetic, up to the next call like it. But no suffix.
  };

  Level level;
  /// Words and gaps. A gap is a letter for what it holds: N (an integer), X (any number), Boolean,
  /// Character, List or any Value; after & it must be a place. A leading + marks an addition to the
  /// original language.
  std::string_view pattern;
  /// The type of the result, if a subject and a second operand of these types go together. A third
  /// is always a position, for which its gap vouches.
  std::optional<Type> (*typing)(Type subject, Type second);
  const Operation* operation;
  /// What tells rows with one operation apart.
  std::variant<std::monostate, ir::Opcode, ir::Predicate, ir::Runtime, End> detail;
  Role role = Role::Plain;
  Reach reach = Reach::ByLevel;
};

std::span<const PreludeRow> prelude();

} // namespace motley::expressive
