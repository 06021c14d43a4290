// How the text form spells names and constants. The printer and the parser share it.
#pragma once

#include "motley/IR/Module.h"

#include <llvm/ADT/StringMap.h>

#include <array>
#include <optional>

namespace motley::ir {

inline constexpr std::array<std::string_view, 6> PredicateSpellings{"eq", "ne", "lt",
                                                                    "le", "gt", "ge"};
/// The entry function's name, unless a `module` line gives another.
inline constexpr std::string_view UsualEntryName = "main";

bool isWordCharacter(char character);
/// Whether a word is `v` and a number.
bool spellsValue(std::string_view word);

/// Gives the names of one scope distinct spellings: `x`, `x#2`, `"odd name"`. What follows the
/// `#` is no part of the name, so names that are alike are still alike when parsed back.
class Speller {
public:
  std::string spell(std::string_view name);
  std::string spellUnnamed() { return '#' + std::to_string(++unnamed_); }

private:
  llvm::StringMap<uint32_t> uses_;
  uint32_t unnamed_ = 0;
};

/// The fewest digits that give the same bits. An unusual NaN is its bits in hexadecimal.
std::string spellFloat(double value);
std::string spellFixed(Fixed value);

std::optional<int64_t> readInteger(std::string_view word);
std::optional<double> readFloat(std::string_view word);
std::optional<Fixed> readFixed(std::string_view word);

} // namespace motley::ir
