// Every message about a Blandfruit script. Any text is a valid script, so none is an error.
#pragma once

#include "Syntax/Tree.h"
#include "motley/Support/Diagnostics.h"

namespace motley::blandfruit::diag {

inline constexpr Warning<std::string_view> AlwaysFails{"always-fails",
                                                       "this command can only fail: {}"};
inline constexpr Warning<std::string_view> JumpFails{"jump-fails",
                                                     "one of these two jumps can only fail: {}"};
inline constexpr Warning<std::string_view> IntegerNeverEqual{
    "integer-never-equal",
    "'{0}' is an integer here, so it never equals the working space; write `{0}. first to compare "
    "its digits, or use '@' to jump always"};
inline constexpr Warning<> CurlyQuote{
    "curly-quote",
    "a curly quote is no command, so this is skipped; type '\"' to add text, or remove it"};
inline constexpr Note<std::string_view> DidYouMean{"did-you-mean", "did you mean '{}'?"};
inline constexpr StrictWarning<Position, Position, Position> JumpIntoCommand{
    "jump-into-command", "the offset {} lands inside another command; that starts at offset {}, "
                         "and what follows it at {}"};
inline constexpr Note<> LandsHere{
    "lands-here", "it lands here; if the rest is meant to run, write it as commands of its own"};
inline constexpr StrictWarning<char> CommentSwallowsCode{
    "comment-swallows-code",
    "this '{}' is a command, which takes the code after it for a name; write a comment in capitals "
    "and without marks, or end a name with '.'"};
inline constexpr Note<char> CommandInComment{
    "command-in-comment",
    "if this '{}' is part of a comment, write that in capitals and without marks"};

/// For the warning that the languages share.
inline constexpr std::string_view EndlessLoop = "'@' for 'x'";

} // namespace motley::blandfruit::diag

// Why a command fails: the text of a run-time error, and the end of the warning that foresees it.
namespace motley::blandfruit::fault {

template <typename... Arguments>
using Reason = fmt::format_string<const Arguments&...>;

inline constexpr Reason<char> Unfinished{"the script ends before the '.' that '{}' needs"};
inline constexpr Reason<std::string> OffsetNotInteger{"the offset {} is not an integer"};
inline constexpr Reason<std::string, std::string_view, std::string_view> LookalikeInOffset{
    "the offset {} is not an integer; type '{}' in place of the {}"};
inline constexpr Reason<std::string> TooFarBack{
    "the offset {} leads more than the script's length before its start"};
inline constexpr Reason<std::string> Undefined{
    "'{0}' is not defined; create it with _{0}. or v{0}."};
inline constexpr Reason<std::string> NotString{
    "'{0}' is an integer, not a string; convert it with `{0}."};
inline constexpr Reason<std::string> NotInteger{
    "'{0}' is a string, not an integer; convert it with #{0}."};
/// The string follows.
inline constexpr Reason<std::string> NotIntegerText{"cannot convert '{}' to an integer: it holds "};

} // namespace motley::blandfruit::fault

namespace motley::blandfruit {

/// A variable's name, as messages show it.
std::string shownName(const Tree& tree, VariableId variable);

/// Why a command cannot go to a target that is a fault.
std::string describeFault(const Command& command, const Target& target);

} // namespace motley::blandfruit
