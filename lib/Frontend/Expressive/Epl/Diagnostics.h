// The messages that only EPL has.
#pragma once

#include "../Diagnostics.h"

#include <cstddef>

namespace motley::expressive::epl::diag {

using namespace expressive::diag;

// Which dialect
inline constexpr StrictWarning<Words> ReadAsEpl{
    "read-as-epl", "this script was read as EPL, where some words mean other things; if EPL is "
                   "meant, use '--lang epl'. As Expressive it has an error here: {}"};
inline constexpr Note<> ErrorsOfEpl{
    "errors-of-epl",
    "this script was read as EPL; if it is Expressive, '--lang expressive' shows its errors"};

// Titles
inline constexpr Error<Words> ParameterWithoutType{
    "parameter-without-type",
    "in a title, '{0}' always starts a parameter, such as '{0} whole number (n)' or '{0} "
    "reference to a string'; for a plain word, write 'the', or another word"};

// Sentences
inline constexpr Error<> IfWithoutOtherwise{
    "if-without-otherwise", "'If' needs its 'otherwise'; for one choice alone, write 'When'"};
inline constexpr Error<> WhenWithOtherwise{
    "when-with-otherwise", "'When' and 'Unless' take no 'otherwise'; for two choices, write 'If'"};
inline constexpr Error<> ReturnWithoutValue{
    "return-without-value", "'Return' needs a value; to leave a procedure, write 'Exit'"};
inline constexpr Error<Words> TryWithoutHandler{
    "try-without-handler", "'Try to' needs its '{}'; to ignore an error, write 'Attempt to'"};
inline constexpr Error<Words, Words> SecondPartAlone{
    "second-part-alone",
    "'{}' must follow the block of '{}', at its indentation, or its sentence, after a comma"};
inline constexpr Error<> ElseIfInEpl{"no-otherwise-if",
                                     "there is no 'Otherwise if'; write 'Otherwise:', and put the "
                                     "next 'If' or 'When' in an indented block under it"};
inline constexpr Error<> NotAHeader{
    "not-a-header", "only 'When', 'Unless', 'If', 'While', 'Until', 'For each', 'Try to' and "
                    "'Attempt to' open a block"};
inline constexpr Error<> WordsAfterTry{
    "words-after-try", "a block's header ends after 'to'; put these words in the block"};
inline constexpr Error<> WordsAfterSentence{
    "words-after-sentence", "the sentence ends at this comma; for several, use ':' and a block"};
inline constexpr Error<> LetInSimpleForm{
    "let-in-simple-form",
    "'Let' needs a line of its own; to change a variable, write 'set ... to ...'"};
inline constexpr Error<> ForEachWithoutType{
    "for-each-without-type",
    "'For each' needs a type, perhaps a name in parentheses, 'in' and a list, as in 'For each "
    "whole number (i) in the list from 1 to 3'"};
inline constexpr Error<> ThrowWithoutReason{
    "throw-without-reason", "'Throw an error' goes on with 'because' and a reason in words alone"};
inline constexpr Error<> ReturnInProcedure{
    "return-in-procedure", "a procedure returns nothing; leave it with 'Exit', or start its title "
                           "with, for example, 'A whole number equal to'"};
inline constexpr Error<> ExitInOperator{"exit-in-operator",
                                        "an operator must give a value; leave it with 'Return'"};
inline constexpr Error<> StopOutsideLoop{"stop-outside-loop",
                                         "there is no loop around this sentence to stop"};
inline constexpr Error<Words> AlreadyDeclared{
    "already-declared",
    "'{0}' is already a variable, and 'Let' only declares; to change it, write 'Set {0} to ...'"};
inline constexpr Error<Words, Words> LoopChangesBoth{
    "loop-changes-both",
    "this loop changes the list in '{}', so it walks a copy, and changing '{}' "
    "would have no effect; count through the positions instead"};
inline constexpr Error<size_t> TooManyVariants{
    "too-many-variants",
    "this title is reached in more than {} ways, by how its references overlap and which a Try may "
    "undo; pass fewer references, or a list and positions in it"};

// Readings
inline constexpr Error<> MisplacedEach{
    "misplaced-each", "'each' can only stand in a call of a procedure or in an item of a list; "
                      "here, use a 'For each' loop"};
inline constexpr Error<Words, Words> ForeignWords{"foreign-words", "EPL has no '{}'; write '{}'"};
inline constexpr Error<Words> TypeWithoutValue{
    "type-without-value", "only a list starts empty; write '{} equal to' and a first value"};
inline constexpr Error<Words, Words> AliasNeedsOrdinal{
    "alias-needs-ordinal", "'{}' fits several parameters; say which, as in '{}'"};
inline constexpr Error<Words> OutOfScope{
    "out-of-scope", "'{}' ended with the block that it belongs to; declare it before that block"};

// Warnings
inline constexpr StrictWarning<Words, Words> SurprisingPosition{
    "surprising-position",
    "this means '{}'; write that to keep it, or '{}' to calculate with the element"};
inline constexpr StrictWarning<Words, Words> SurprisingEnd{
    "surprising-end",
    "this means '{}'; write that to keep it, or '{}' to move the end of the list"};

} // namespace motley::expressive::epl::diag
