// The messages about the text form of Motley IR.
#pragma once

#include "motley/Support/Diagnostics.h"

namespace motley::ir::diag {

using Words = std::string_view;

inline constexpr Error<> UnclosedString{"unclosed-string", "this string has no closing quote"};
inline constexpr Error<> BadEscape{"bad-escape",
                                   R"(the escapes are \", \\, \n, \r, \t and \x with two digits)"};
inline constexpr Error<Words> Expected{"expected", "expected {} here"};
inline constexpr Error<Words> Undeclared{"undeclared", "there is no {} of this name"};
inline constexpr Error<Words> Redeclared{"redeclared", "there is already a {} of this name"};
inline constexpr Error<Words> BadConstant{"bad-constant", "this is not a constant of type {}"};

} // namespace motley::ir::diag
