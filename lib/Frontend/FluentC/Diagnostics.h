// Everything that the compiler says about a FluentC script.
#pragma once

#include "motley/Support/Diagnostics.h"

#include <array>

namespace motley::fluentc::diag {

using Words = std::string_view;

// Tokens and names
inline constexpr Error<Words> UnclosedString{"unclosed-string",
                                             "this string is never closed; end it with {}"};
inline constexpr Error<> SingleQuotes{"single-quotes",
                                      "a string goes between double quotes, as in \"hello\""};
inline constexpr Error<> NumberTooLarge{
    "number-too-large", "this number is too large; numbers go up to 79228162514264337593543950335"};
inline constexpr Error<Words> ReservedName{"reserved-name", "a name cannot start with '{}'"};
inline constexpr Error<Words> DuplicateFunction{"duplicate-function",
                                                "there is already a function called '{}'"};
inline constexpr Error<Words> DuplicateNative{"duplicate-native",
                                              "'{}' is built in; give this function another name"};
inline constexpr Note<> FirstDeclaration{"first-declaration", "it was first declared here"};
inline constexpr Error<Words> DuplicateParameter{"duplicate-parameter",
                                                 "there is already a parameter called '{}'"};
inline constexpr Error<Words> UnknownName{"unknown-name", "no variable or function is called '{}'"};
inline constexpr Error<Words> UnknownVariable{"unknown-variable", "no variable is called '{}'"};
inline constexpr Error<Words> UnknownStatement{
    "unknown-statement",
    "'{}' is not a statement; start with 'Let', 'If', 'While', 'Do...', 'Forget', or the name of a "
    "function such as 'Tell me'"};
inline constexpr Error<Words, Words> Misspelt{"misspelt", "'{}' is not known; did you mean '{}'?"};
inline constexpr Note<Words> OrPerhaps{"or-perhaps", "or did you mean '{}'?"};
inline constexpr Error<Words, Words> Miscapitalised{
    "miscapitalised", "'{}' is not known; capital letters matter, so write '{}'"};
inline constexpr Error<Words> VariableAsStatement{
    "variable-as-statement",
    "'{0}' is a variable; write 'Let {0} be ...' to change it, or 'Tell me {0}' to show it"};
inline constexpr Error<Words> VariableHidesFunction{
    "variable-hides-function",
    "'{}' is both a variable and a function, and in a value it means the variable; rename one"};
inline constexpr Error<Words, Words> NoTruthLiteral{
    "no-truth-literal", "there is no value called '{}'; write a condition such as {}"};
inline constexpr Error<Words, Words> LocalOfOtherFunction{
    "local-of-other-function",
    "'{0}' exists only inside '{1}'; to share it, write 'Let {0} exist.' outside any function, "
    "before '{1}' is used"};
inline constexpr Error<Words, Words> ParameterOfOtherFunction{
    "parameter-of-other-function", "'{}' is a parameter of '{}', and exists only inside it"};
inline constexpr Error<Words> ParametersJoinedByAnd{
    "parameters-joined-by-and",
    "'{}' is the name of one parameter; put commas between parameters, as in 'with a, b'"};
inline constexpr Error<Words, Words> ParameterWithoutWith{
    "parameter-without-with",
    "'{1}' is only part of this function's name; to make it a parameter, write '{0} with {1}'"};
inline constexpr Note<Words> FunctionEndedHere{
    "function-ended-here", "'{}' ends at this full stop; write ';' if it should go on"};

// Sentences
inline constexpr Error<Words, Words> Expected{"expected", "expected {}, but found {}"};
inline constexpr Error<> MissingFullStop{"missing-full-stop", "a full stop is missing before this"};
inline constexpr Note<> SentenceEndsHere{"sentence-ends-here",
                                         "write '.' here, or ';' if the sentence goes on"};
inline constexpr Error<> MissingLastFullStop{"missing-last-full-stop",
                                             "a full stop is missing at the end of this sentence"};
inline constexpr Error<> SemicolonAtEnd{
    "semicolon-at-end",
    "the sentence before this ends with ';', which promises another statement; end it with '.'"};
inline constexpr Error<> NestedFunction{
    "nested-function",
    "a function cannot be declared inside a function or a sentence; finish that first"};
inline constexpr Error<Words> MissingResult{
    "missing-result",
    "'{}' needs a result: end it with a value and '!', or declare it without 'know'"};
inline constexpr Error<Words> ResultWithoutKnow{
    "result-without-know",
    "only a function declared with 'know' has a result; write 'How to know {}'"};
inline constexpr Error<> StrayClosingMark{
    "stray-closing-mark",
    "'!' only ends the result of a 'How to know' function; end a sentence with '.'"};
inline constexpr Error<> StatementAsResult{
    "statement-as-result",
    "only a value can stand before '!'; end this statement with '.', then write the result"};
inline constexpr Error<> ResultWithoutMark{
    "result-without-mark",
    "if this is the function's result, end it with '!' instead of a full stop"};
inline constexpr Error<> EarlyResult{
    "early-result",
    "a function has one result, at its very end; keep this value with 'Let', and end with that "
    "variable and '!'"};
inline constexpr Error<> UntilWithoutEllipsis{"until-without-ellipsis",
                                              "the end of a 'Do...' is written '...Until'"};
inline constexpr Error<Words> NoOtherwise{
    "no-otherwise", "there is no '{}'; write a second sentence: 'If it is not the case that ...'"};
inline constexpr Error<> NoAnd{
    "no-and", "there is no 'and'; put one 'If' after another, as in 'If x > 1, If x < 9, ...'"};
inline constexpr Error<> NoOr{
    "no-or",
    "there is no 'or'; write 'Let found be x < 1. If x > 9, Let found be 1 = 1.' and test that"};
inline constexpr Error<> CurrencySign{
    "currency-sign",
    "a number has no currency sign; add that when you show it, as in: Tell me \"$\" + 5.00."};
inline constexpr Error<> PercentSign{
    "percent-sign",
    "there is no '%'; divide by 100 for a percentage, or for a remainder copy 'the remainder of' "
    "from the manual"};
inline constexpr Error<Words> NoRemainder{
    "no-remainder", "there is no '{}'; copy the function 'the remainder of' from the manual"};
inline constexpr Error<Words> ForeignComment{
    "foreign-comment",
    "'{}' starts no comment; write a comment as a question, which ends with '?'"};
inline constexpr Note<> CommentCutShort{
    "comment-cut-short",
    "if this is all one question, leave out this mark: a comment reaches back only as far as here"};
inline constexpr Error<> UnfinishedDo{"unfinished-do", "this 'Do...' has no '...Until'"};
inline constexpr Error<Words> ComparisonPhrase{
    "comparison-phrase",
    "'{}' is not a comparison; write 'is larger than', 'is smaller than' or 'is the same as'"};
inline constexpr Error<Words, Words> ComparisonSign{
    "comparison-sign",
    "there is no '{}'; compare with '<', '>' or '=', and put '!' in front for the opposite: "
    "write '{}'"};

// Calls
inline constexpr Error<Words, Words, size_t> TooFewArguments{"too-few-arguments",
                                                             "'{}' takes {}, but is given {}"};
inline constexpr Error<Words, Words> TooManyArguments{"too-many-arguments",
                                                      "'{}' takes {}, but is given more"};
inline constexpr Error<Words> ArgumentsNeedCommas{
    "arguments-need-commas",
    "arguments have commas between them and no parentheses round them, as in '{} with a, b'"};
inline constexpr Error<Words> LabelledTwice{"labelled-twice",
                                            "'{}' has been given a value already in this call"};
inline constexpr Error<Words> GivesNoValue{
    "gives-no-value", "'{}' gives no value; only a function declared with 'How to know' does"};

// Run
inline constexpr Error<> RunNeedsFileName{
    "run-needs-file-name",
    "'Run' takes the name of one file in quotes, as in: Run \"other.fluentc\"."};
inline constexpr Error<Words> RunCycle{"run-cycle",
                                       "'{}' is being run already, so it would run itself forever"};
inline constexpr Error<size_t> RunTooMuch{
    "run-too-much",
    "the script is larger than {} MiB, counting a file once for each function that runs it"};

// The prompt
inline constexpr Error<Words, Words> ShapeInUse{
    "shape-in-use",
    "'{1}' uses '{0}', so '{0}' must keep its number of parameters and whether it has a result; "
    "or declare both again in one entry"};
inline constexpr Error<Words, Words, Words, size_t> LabelInUse{
    "label-in-use",
    "'{1}' uses the label '{2}', so that must stay parameter {3} of '{0}'; or declare both again "
    "in one entry"};

// Warnings
inline constexpr Warning<Words, Words> GreedyArgument{"greedy-argument",
                                                      "the argument of '{}' is all of '{}'"};
inline constexpr StrictWarning<Words, Words, Words> StringInArgument{
    "string-in-argument",
    "the argument of '{}' is all of '{}', which '{}' makes a string where a number is wanted"};
inline constexpr Note<Words, Words> EitherGrouping{
    "either-grouping", "write '{}' to end the argument early, or '{}' to keep it whole"};
inline constexpr Note<> GroupingStarts{
    "grouping-starts",
    "put the argument in parentheses to keep it whole; to end it early, write '(' here"};
inline constexpr Note<> GroupingEnds{"grouping-ends", "and ')' here"};
inline constexpr Warning<Words> StatementInComment{
    "statement-in-comment",
    "this '{}' has no full stop, so it is part of the comment that follows; end it with '.' to "
    "run it, or with '?' to leave it out"};
inline constexpr Warning<> QuestionOutsidePrompt{
    "question-outside-prompt",
    "this '?' makes the whole statement a comment; to ask, move it inside the quotes and end with "
    "'.', or to leave the statement out, put a space before it"};
inline constexpr Warning<> NameAcrossSentences{
    "name-across-sentences",
    "this 'Let' has no full stop, so the next line is part of the variable's name; end it with "
    "'.', or write the name on one line"};
inline constexpr Warning<Words> AdvanceInsideIf{
    "advance-inside-if",
    "'{}' changes only when the 'If' before it holds, so otherwise the loop never ends"};
inline constexpr Note<> IfTakesTheRest{
    "if-takes-the-rest",
    "this 'If' governs the rest of its sentence; put the 'Let' before it, or use 'Do...', in "
    "which a full stop ends the 'If'"};
inline constexpr Note<> IfNeedsFullStop{
    "if-needs-full-stop",
    "this 'If' governs the rest of its sentence; end it with '.' instead of ';' before the 'Let'"};
inline constexpr Warning<Words> AdvanceAfterLoop{
    "advance-after-loop",
    "this comes after the loop, in which '{}' never changes; write ';' instead of the full stop "
    "before it to make it part of the loop"};
inline constexpr Warning<Words> IndentedAfterFullStop{
    "indented-after-full-stop",
    "this is indented, but a full stop has ended the '{}' above it; write ';' there to include "
    "it, or remove the indentation"};
inline constexpr Warning<Words> UnindentedAfterSemicolon{
    "unindented-after-semicolon",
    "this is not indented, but a ';' makes it part of the '{}' above it; write '.' there to leave "
    "it out, or indent it"};
inline constexpr Warning<Words> UnindentedInOuterBlock{
    "unindented-in-outer-block",
    "this is part of the '{0}' above it, which governs the rest of its sentence; indent it under "
    "that, or to leave it out, put it before the '{0}' or move the '{0}' into a function"};
inline constexpr Warning<Words, Words> NearDuplicate{
    "near-duplicate",
    "this sets a separate variable, '{}', which nothing reads; did you mean '{}'?"};
inline constexpr Warning<Words> ReadMustFail{"read-must-fail",
                                             "this fails whenever it is reached: {}"};

// Advice, for the warnings that the languages share
inline constexpr Words EndlessLoop = "'While 1 = 1...'";
inline constexpr Words CureForCounter =
    "put 'Let {0} exist;' before this to give the function its own";
inline constexpr Words CureForParameter =
    "to pass it back, declare the function with 'How to know' and use '{0}' in its result";

// At run time
inline constexpr Words NoValueYet = "'{0}' has no value yet; give it one with 'Let {0} be ...'";
inline constexpr Words DoesNotExist =
    "'{}' does not exist now: no 'Let' has made it, or it was forgotten";
inline constexpr Words ExistsOnlyInCall =
    "'{0}' does not exist here, and the one that '{1}' makes lasts only for that call; to share "
    "it, write 'Let {0} exist.' outside any function, before '{1}' is used";
inline constexpr Words WrongKind = "{} needs a {}, but this is a {}";
inline constexpr Words CannotCalculate = "'{}' cannot be used between a {} and a {}";
inline constexpr Words CannotCompare = "a {} cannot be compared with a {}";
inline constexpr Words CannotOrder = "one condition is neither larger nor smaller than another";
/// The pieces before the two numbers that were given, and before the string's length.
using PartMessage = std::array<Words, 3>;
inline constexpr Words IndexesAllowed =
    "; indexes are whole numbers from 0 to the string's length, here ";
inline constexpr PartMessage NoPartToIndex{"there is no part from index ", " to index ",
                                           IndexesAllowed};
inline constexpr PartMessage NoPartOfLength{"there is no part that starts at ", " and has length ",
                                            IndexesAllowed};

} // namespace motley::fluentc::diag
