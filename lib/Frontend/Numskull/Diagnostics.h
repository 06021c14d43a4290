// Every message about a Numskull script, apart from those that the runtime words.
#pragma once

#include "motley/Support/Diagnostics.h"

namespace motley::numskull::diag {

using Words = std::string_view;

inline constexpr Error<> Letters{"letters", "Numskull has no letters; a comment starts with //"};
inline constexpr Error<> Exponent{"exponent",
                                  "a number in a script has no exponent; write out its digits"};
inline constexpr Error<> String{
    "string", "Numskull has no strings; print each character by its code, as in 72# for H"};
inline constexpr Error<Words> MalformedNumber{
    "malformed-number", "'{}' is not a number; write one like 12, 1.5, .5 or -3"};
inline constexpr Error<> NumberTooLarge{"number-too-large",
                                        "this number is too large for a 64-bit float"};
inline constexpr Error<> UnknownComparison{"unknown-comparison",
                                           "a comparison is one of ?= ?! ?< ?<= ?> ?>="};
inline constexpr Error<> BrokenCall{"broken-call", "a call is written (), with nothing inside"};
inline constexpr Error<Words> LoneOperator{"lone-operator",
                                           "'{0}' is not an operation; write '{0}='"};

inline constexpr Error<> ExpectedLine{"expected-line",
                                      "a line starts with a number, or is one of }} ] >"};
inline constexpr Error<Words> ExpectedNumber{"expected-number", "expected a number after '{}'"};
inline constexpr Error<> ExpectedOperation{
    "expected-operation",
    "expected an operation: one of = += -= *= /= ++ -- ! # \" () or a comparison such as ?="};
inline constexpr Error<Words, Words> MisspeltOperation{"misspelt-operation",
                                                       "there is no '{}'; did you mean '{}'?"};
inline constexpr Error<Words> MinusNeedsSpace{
    "minus-needs-space",
    "this is the number -{0}, and no operation comes before it; to subtract, write '- {0}'"};
inline constexpr Error<> BlockAfterAssignment{
    "block-after-assignment",
    "a function is written '= <' and ends with '>'; for a condition, compare with '?='"};
inline constexpr Error<Words, Words> Subscript{
    "subscript",
    "Numskull has no subscripts; write the chain '{0} + {1}', which adds what cell {1} holds"};
inline constexpr Error<> ChainedRighthand{
    "chained-righthand", "the righthand is a single number; only the lefthand can be a chain"};
inline constexpr Error<> ExpectedBracket{
    "expected-bracket", "a condition ends with '{{', or with '[' for a loop, on the same line"};
inline constexpr Error<Words> ExpectedLineEnd{
    "expected-line-end",
    "expected the line to end after '{}'; each instruction has a line of its own"};
inline constexpr Error<Words> CloserNotAlone{"closer-not-alone", "'{}' needs a line of its own"};
inline constexpr Error<char, char> UnmatchedCloser{"unmatched-closer",
                                                   "this '{}' has no '{}' to close"};
inline constexpr Note<char, char> OtherOpener{"other-opener",
                                              "this '{}' is still open, but only '{}' closes it"};
inline constexpr Error<char, char> UnclosedOpener{"unclosed-opener",
                                                  "this '{}' is never closed by a '{}'"};
inline constexpr Note<> UnclosedByIndentation{
    "unclosed-by-indentation",
    "going by the indentation, it is this one that lacks its partner, and takes the other's"};

inline constexpr Warning<> UnclosedComment{
    "unclosed-comment",
    "this comment runs to the end of the file; close it with */, or write // for one line"};
inline constexpr Warning<Words> CallOfNonFunction{
    "call-of-non-function",
    "this call can only fail, since nothing is ever stored in {0}; define it with '{0} = <'"};
inline constexpr StrictWarning<> CommentSwallowsCode{
    "comment-swallows-code",
    "this comment has no */ of its own, so it takes in the code below it; close it with */, or to "
    "leave that code out, put this /* on a line by itself"};
inline constexpr Note<> NextCommentHere{"next-comment-here", "it ends only where this one does"};
inline constexpr StrictWarning<> EndOfInputIsVariable{
    "end-of-input-is-variable",
    "this is what cell -1 holds, not the -1 that marks the end of the input; keep the variable in "
    "another cell, and compare with -1 for the end or with that cell for the variable"};
inline constexpr Note<> MadeVariableHere{"made-variable-here", "this makes cell -1 a variable"};

// Advice, for the warnings that the languages share.
inline constexpr Words EndlessLoop = "'0 ?= 0 ['";
inline constexpr Words CureForCounter = "give the function a cell of its own";

// At run time.
inline constexpr Words BadCallStart = "cannot call this cell: it holds ";
inline constexpr Words BadCallEnd = ", which is not a function";
inline constexpr Words ReturnWithoutCall =
    "'>' has no call to return from; a jump led into this function's body";

} // namespace motley::numskull::diag
