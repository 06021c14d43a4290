// The messages about the command line and the files that it names.
#pragma once

#include "motley/Support/Diagnostics.h"

namespace motley::driver::diag {

using Words = std::string_view;

inline constexpr Error<Words, Words> BadCommandLine{"{}; see '{} --help'"};
inline constexpr Error<Words, Words> OptionOfMotley{
    "'{0}' is an option of motley itself; write 'motley {1} {0} FILE'"};
inline constexpr Error<Words> MisplacedCommand{
    "options go after the command; write 'motley {}' first"};
inline constexpr Error<Words, Words> MisspeltCommand{
    "there is no command '{}'; did you mean '{}'?"};
inline constexpr Error<Words, Words> UnknownLanguage{"there is no language '{}'; choose from {}"};
inline constexpr Error<Words, Words> UnknownExtension{
    "cannot tell the language of '{}' from its name; give --lang with one of {}"};
inline constexpr Error<Words, Words> UnknownFile{
    "there is no file '{}'; a script's name must also tell its language, or --lang one of {}"};
inline constexpr Error<Words> UnnamedInput{
    "a script on standard input needs --lang with one of {}"};
inline constexpr Error<Words> NoPrompt{"{} has no interactive prompt"};
inline constexpr Error<size_t, size_t> EntryTooLong{
    "an entry can have at most {} lines and {} MiB; put a longer one in a file"};
inline constexpr Error<> ForeignInput{
    "the prompt's input is UTF-16; save it as UTF-8, or name the script as a file"};
inline constexpr Error<Words> WouldOverwriteSource{
    "'{}' is a source file and will not be overwritten; name another output with -o"};
inline constexpr Error<Words, Words> WouldOverwriteOther{
    "'{}' {} and will not be overwritten; name the output with -o"};
inline constexpr Error<Words, Words> UnwritableFile{"cannot write '{}': {}"};
inline constexpr Error<Words> UnwritableOutput{"cannot write to standard output: {}"};
inline constexpr Error<> WarningsAreErrors{"--werror makes the warnings above errors"};
inline constexpr Error<> AllWarningsAreErrors{"--strict makes the warnings above errors"};
/// From the back end, in its own words.
inline constexpr Error<Words> BackendFailure{"{}"};

} // namespace motley::driver::diag
