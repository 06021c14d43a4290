// The fixed phrases of FluentC, for the code that needs them as a list.
#pragma once

#include "Tree.h"

#include <array>

namespace motley::fluentc {

struct Keyword {
  enum class Starts : uint8_t { Nothing, Value, Statement, Block };

  std::string_view phrase; ///< As a Cursor matches it.
  Starts starts = Starts::Nothing;
  bool isReserved = false; ///< Whether no name may start with it.
};

inline constexpr auto Keywords = std::to_array<Keyword>({
    {"Let", Keyword::Starts::Statement, true},
    {"Forget", Keyword::Starts::Statement, true},
    {"If", Keyword::Starts::Block, true},
    {"While", Keyword::Starts::Block, true},
    {"Do ...", Keyword::Starts::Block},
    {"Until", Keyword::Starts::Nothing, true},
    {"How to", Keyword::Starts::Block, true},
    {"How to know", Keyword::Starts::Block},
    {"It is not the case that", Keyword::Starts::Value},
    {"exist"},
    {"with"},
});

struct Comparison {
  std::string_view phrase;
  Operator op;
};

inline constexpr auto Comparisons = std::to_array<Comparison>({
    {"is larger than", Operator::Greater},
    {"is smaller than", Operator::Less},
    {"is the same as", Operator::Equal},
});

} // namespace motley::fluentc
