// How Numskull's operations are written, for the parser and the printer.
#pragma once

#include "Tree.h"

#include <array>
#include <string_view>

namespace motley::numskull {

template <typename Meaning>
struct Spelling {
  std::string_view symbol;
  Meaning meaning;
};

inline constexpr auto UnaryOperations = std::to_array<Spelling<Operation>>({
    {"++", Operation::Increment},
    {"--", Operation::Decrement},
    {"!", Operation::PrintNumber},
    {"#", Operation::PrintCharacter},
    {"\"", Operation::Read},
    {"()", Operation::Call},
});

inline constexpr auto BinaryOperations = std::to_array<Spelling<Operation>>({
    {"=", Operation::Assign},
    {"+=", Operation::Add},
    {"-=", Operation::Subtract},
    {"*=", Operation::Multiply},
    {"/=", Operation::Divide},
});

inline constexpr auto Comparisons = std::to_array<Spelling<ir::Predicate>>({
    {"?=", ir::Predicate::Eq},
    {"?!", ir::Predicate::Ne},
    {"?<", ir::Predicate::Lt},
    {"?<=", ir::Predicate::Le},
    {"?>", ir::Predicate::Gt},
    {"?>=", ir::Predicate::Ge},
});

/// What people write for an operation, with what they mean.
inline constexpr auto Slips = std::to_array<Spelling<std::string_view>>({
    {"==", "?="},
    {"?==", "?="},
    {"!=", "?!"},
    {"?!=", "?!"},
    {"<", "?<"},
    {">", "?>"},
    {"<=", "?<="},
    {"?=<", "?<="},
    {">=", "?>="},
    {"?=>", "?>="},
    {"=+", "+="},
    {"=-", "-="},
});

inline constexpr size_t BracketKinds = 3;

/// A kind of bracket has the same position in both tables.
inline constexpr std::array<Spelling<Operation>, BracketKinds> Openers{{
    {"{", Operation::If},
    {"[", Operation::While},
    {"<", Operation::Define},
}};

inline constexpr std::array<Spelling<Operation>, BracketKinds> Closers{{
    {"}", Operation::EndIf},
    {"]", Operation::EndWhile},
    {">", Operation::Return},
}};

/// The position of `meaning` in a table, if it is there.
template <typename Meaning, size_t Count>
std::optional<size_t> positionIn(const std::array<Spelling<Meaning>, Count>& table,
                                 Meaning meaning) {
  for (size_t i = 0; i < Count; ++i)
    if (table[i].meaning == meaning) return i;
  return std::nullopt;
}

} // namespace motley::numskull
