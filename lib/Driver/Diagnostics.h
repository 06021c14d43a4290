// The messages about the command line and the files that it names.
#pragma once

#include "motley/Support/Diagnostics.h"

namespace motley::driver::diag {

using Words = std::string_view;

inline constexpr Error<Words, Words> BadCommandLine{"bad-command-line", "{}; see '{} --help'"};
inline constexpr Error<Words, Words> OptionOfMotley{
    "option-of-motley", "'{0}' is an option of motley itself; write 'motley {1} {0} FILE'"};
inline constexpr Error<Words> MisplacedCommand{
    "misplaced-command", "options go after the command; write 'motley {}' first"};
inline constexpr Error<Words, Words> MisspeltCommand{
    "misspelt-command", "there is no command '{}'; did you mean '{}'?"};
inline constexpr Error<Words, Words> UnknownLanguage{"unknown-language",
                                                     "there is no language '{}'; choose from {}"};
inline constexpr Error<Words, Words> UnknownExtension{
    "unknown-extension",
    "cannot tell the language of '{}' from its name; give --lang with one of {}"};
inline constexpr Error<Words, Words> UnknownFile{
    "unknown-file",
    "there is no file '{}'; a script's name must also tell its language, or --lang one of {}"};
inline constexpr Error<Words> UnnamedInput{
    "unnamed-input", "a script on standard input needs --lang with one of {}"};
inline constexpr Error<Words> UnnamedText{"unnamed-text",
                                          "-e needs --lang before it, with one of {}"};
inline constexpr Error<> NoTests{
    "no-tests", "no script has a .out file beside it; 'motley test --update FILE' writes one"};
inline constexpr Error<Words, Words> UnreadableTestFile{"unreadable-test-file",
                                                        "cannot open '{}' as the input: {}"};
inline constexpr Error<Words> NoPrompt{"no-prompt", "{} has no interactive prompt"};
inline constexpr Error<Words, Words, Words> FileOfOtherLanguage{
    "file-of-other-language",
    "'{}' does not compile as {}; by its name it is {}, which has no interactive prompt, so use "
    "'motley run'"};
inline constexpr Error<size_t, size_t> EntryTooLong{
    "entry-too-long", "an entry can have at most {} lines and {} MiB; put a longer one in a file"};
inline constexpr Error<> ForeignInput{
    "foreign-input",
    "the prompt's input is UTF-16; save it as UTF-8, or name the script as a file"};
inline constexpr Error<Words> WouldOverwriteSource{
    "would-overwrite-source",
    "'{}' is a source file and will not be overwritten; name another output with -o"};
inline constexpr Error<Words, Words> WouldOverwriteOther{
    "would-overwrite-other", "'{}' {} and will not be overwritten; name the output with -o"};
inline constexpr Error<> LinkFlagsOfOtherTarget{
    "link-flags-of-other-target",
    "--link-flags is only for this system; 'motley build --target' links for the others"};
inline constexpr StrictWarning<Words, Words, Words> SuffixOfOtherTarget{
    "suffix-of-other-target",
    "'{0}' will be a program for {1}, whatever its name; for {2}, add '--target {2}'"};
inline constexpr Error<Words, Words> UnwritableFile{"unwritable-file", "cannot write '{}': {}"};
inline constexpr Error<Words> UnwritableOutput{"unwritable-output",
                                               "cannot write to standard output: {}"};
inline constexpr Error<> WarningsAreErrors{"warnings-are-errors",
                                           "--werror makes the warnings above errors"};
inline constexpr Error<> AllWarningsAreErrors{"all-warnings-are-errors",
                                              "--strict makes the warnings above errors"};
/// From the back end, in its own words.
inline constexpr Error<Words> BackendFailure{"backend-failure", "{}"};

} // namespace motley::driver::diag
