// Expressive's messages. EPL shares most, so the names of types are arguments.
#pragma once

#include "motley/Support/Diagnostics.h"

namespace motley::expressive::diag {

using Words = std::string_view;

// Tokens
inline constexpr Error<> LetterTouchesDigit{
    "letter-touches-digit", "a letter may not touch a digit; a name is made of words alone"};
inline constexpr Error<Words> WrongOrdinal{"wrong-ordinal", "this ordinal is written '{}'"};
inline constexpr Error<Words, Words> NumberTooLarge{
    "number-too-large", "this does not fit the 64 bits of a {}; add '.0' to make it a {}"};
inline constexpr Error<char, Words> SymbolForPhrase{"symbol-for-phrase",
                                                    "there is no '{}'; write '{}'"};
inline constexpr Error<> Negation{
    "negation", "'-' is a sign only before a digit; write '(0 minus x)' to negate "
                "a value, or 'minus' to subtract"};
inline constexpr Error<Words> Comment{"comment", "{} has no comments; remove this one"};
inline constexpr Error<> UnclosedQuote{"unclosed-quote", "this quote is never closed"};
inline constexpr Error<Words> NotOneChar{
    "not-one-char", "single quotes hold exactly one {}; put a string in double quotes"};
inline constexpr Error<> UnknownEscape{"unknown-escape",
                                       "there is no such escape; a backslash itself is '\\\\'"};
inline constexpr Error<> EscapeIsNoChar{"escape-is-no-char",
                                        "this escape is not the code of a Unicode character"};

// Titles
inline constexpr Error<> IndentedTitle{"indented-title",
                                       "a script starts with a title, which is not indented"};
inline constexpr Error<> ExpectedTitle{"expected-title",
                                       "a title starts with 'To', 'Whether' or, for example, 'A "
                                       "number equal to'; a sentence must be indented under one"};
inline constexpr Error<> SentencesWithoutRun{"sentences-without-run",
                                             "a script starts at the title 'To run:'; write that "
                                             "on a line above these sentences, and indent them"};
inline constexpr Error<> ExpectedEqualTo{"expected-equal-to",
                                         "expected 'equal to' after the type of the result"};
inline constexpr Error<> TitleWithoutColon{"title-without-colon", "a title ends in ':'"};
inline constexpr Error<> ExpectedTitleWord{"expected-title-word",
                                           "only words and parameters can stand in a title"};
inline constexpr Error<> TitleWithoutWord{"title-without-word",
                                          "a title needs a word by which to call it"};
inline constexpr Error<> AdjacentParameters{"adjacent-parameters",
                                            "two parameters need a word between them"};
inline constexpr Error<> ArticleInTitle{
    "article-in-title", "in a title, 'a' always starts a parameter, such as 'a number (n)'; for a "
                        "plain word, write 'the', or another word"};
inline constexpr Error<> UnnamedParameter{
    "unnamed-parameter",
    "a parameter needs a name, as in 'a number (n)'; only EPL, the later dialect, does without"};
inline constexpr Error<Words, Words> NameWithoutParentheses{
    "name-without-parentheses",
    "a parameter's name goes in parentheses; if it is '{1}', write '{0} ({1})'"};
inline constexpr Error<Words> RepeatedParameter{"repeated-parameter",
                                                "there is already a parameter called '{}'"};
inline constexpr Error<Words, Words, Words> ExpectedType{
    "expected-type", "expected a type: '{}', '{}', 'boolean', '{}', 'string' or 'list of ...'"};
inline constexpr Error<Words, Words, Words> ExpectedPluralType{
    "expected-plural-type",
    "expected a type in the plural: '{}s', '{}s', 'booleans', '{}s', 'strings' or 'lists of ...'"};
inline constexpr Error<> RepeatedTitle{
    "repeated-title", "this repeats a title; an overload must differ in the type of a parameter"};
inline constexpr Note<> TitleIsHere{"title-is-here", "that title is here"};
inline constexpr Error<> NoRun{"no-run", "there is no 'To run:', which is where a script starts"};
inline constexpr Note<> RunWithCapital{"run-with-capital",
                                       "this is another title, since 'Run' has a capital"};
inline constexpr Error<Words> LaterDialect{
    "later-dialect", "{} belongs to EPL, the later dialect; this script was read as Expressive, "
                     "which has 'If' and 'The result is'"};

// Sentences
inline constexpr Error<> ExpectedBlock{"expected-block", "an indented block must follow this line"};
inline constexpr Error<> UnevenIndentation{"uneven-indentation",
                                           "this line's indentation matches no open block"};
inline constexpr Error<> ExpectedCapital{"expected-capital",
                                         "a sentence starts with a capital letter"};
inline constexpr Error<> ExpectedFullStop{"expected-full-stop", "a sentence ends in a full stop"};
inline constexpr Error<> UnfinishedHeader{
    "unfinished-header",
    "a header is followed by ':' and a block, or by ',' and a sentence with a full stop"};
inline constexpr Error<> ExpectedSentence{"expected-sentence", "expected a sentence after this"};
inline constexpr Error<> ControlInSimpleForm{
    "control-in-simple-form",
    "only a 'Let', a result or a call can follow the comma; for more, use ':' and a block"};
inline constexpr Error<> WordsAfterOtherwise{"words-after-otherwise",
                                             "'Otherwise' is followed directly by ':' or ','"};
inline constexpr Error<> Else{"else", "there is no 'else'; write 'otherwise'"};
inline constexpr Error<> ElseIf{"else-if",
                                "there is no 'otherwise if'; write 'Otherwise:', and put the next "
                                "'If' in an indented block under it"};
inline constexpr Error<> UnknownHeader{
    "unknown-header", "only 'If', 'Otherwise', 'While', 'Until' and 'For each' open a block"};
inline constexpr Error<Words> UnknownLoop{"unknown-loop",
                                          "there is no '{}' loop; write 'While ...:', or count "
                                          "with 'For each i in the list from 1 to 3:'"};
inline constexpr Error<> OtherwiseWithoutIf{
    "otherwise-without-if",
    "'Otherwise' must come just after an 'If' of the same indentation that has none yet"};
inline constexpr Error<> OtherwiseOfOtherForm{
    "otherwise-of-other-form",
    "'Otherwise' must have the form of its 'If': both with a block, or both with a comma"};
inline constexpr Error<> ForEachWithoutIn{"for-each-without-in",
                                          "'For each' needs a name, 'in' and a list"};
inline constexpr Error<> LetWithoutBe{"let-without-be", "'Let' needs a name, 'be' and a value"};
inline constexpr Error<> ExpectedName{"expected-name", "expected a name after this"};
inline constexpr Error<> LetOfElement{
    "let-of-element",
    "'Let' takes a name; to change a list, write 'Set the element of ... at ... to ...'"};
inline constexpr Error<> ExpectedNameWord{"expected-name-word", "a name is made of words alone"};
inline constexpr Error<Words> ReservedWordInName{"reserved-word-in-name",
                                                 "'{}' is reserved, and cannot be part of a name"};
inline constexpr Error<> ExpectedValue{"expected-value", "expected a value after this"};
inline constexpr Error<> MissingSerialComma{
    "missing-serial-comma",
    "the last item needs a serial comma and 'and' before it, as in 'x, and y' or 'x, y, and z'"};
inline constexpr Error<> ItemAfterLast{"item-after-last",
                                       "the item that follows ', and' must be the last"};
inline constexpr Error<> ResultInProcedure{"result-in-procedure",
                                           "a procedure has no result; to give one, start the "
                                           "title with, for example, 'A number equal to'"};
inline constexpr Error<Words> IteratorIsVariable{
    "iterator-is-variable", "'{}' is already a variable; 'For each' needs a new name"};
inline constexpr Note<> DeclaredHere{"declared-here", "it is declared here"};

// Readings
inline constexpr Error<uint32_t> ValueTooLong{
    "value-too-long",
    "a value may have at most {} tokens; give a part of this one a name with 'Let'"};
inline constexpr Error<Words, Words> WrongType{"wrong-type",
                                               "this gives a {}, but the sentence needs {}"};
inline constexpr Error<Words, Words, Words> WrongArgument{
    "wrong-argument", "'{}' needs {} here, but this gives a {}"};
inline constexpr Error<Words, Words> ClashingArguments{"clashing-arguments",
                                                       "'{}' cannot be used with {}"};
inline constexpr Note<Words> PlaceNeedsFloat{
    "place-needs-float",
    "to hold a {}, this must start as one: write its first value with a point, as in 0.0"};
inline constexpr Note<Words> WidenedByLet{"widened-by-let",
                                          "this makes '{}' a float, from its declaration on"};
inline constexpr Note<Words, Words> DeclaredAsFloat{"declared-as-float",
                                                    "'{}' is declared as a {} here"};
inline constexpr Note<Words, Words> UseQuotient{
    "use-quotient", "dividing always gives a {}; for a {}, write 'the quotient of ... and ...'"};
inline constexpr Note<Words, Words> UseRounding{
    "use-rounding", "to make a {} of a {}, put 'rounded' or 'truncated' after it"};
inline constexpr Note<Words> UseAppendedTo{
    "use-appended-to",
    "join strings with '{}', and put 'as a string' after any value that is not one"};
inline constexpr Note<Words> UseAsString{"use-as-string",
                                         "to make a string of this, write '{} as a string'"};
inline constexpr Note<Words> UseForItem{"use-for-item", "to add one element to a list, write '{}'"};
inline constexpr Note<Words, Words> UseAppend{"use-append",
                                              "to add all of a list, write 'Append {} to {}'"};
inline constexpr Note<Words> UseSingleQuotes{
    "use-single-quotes", "double quotes make a string; a {} has single ones: 'a'"};
inline constexpr Error<Words> LooseEquality{"loose-equality", "to compare two values, write '{}'"};
inline constexpr Note<Words> SetBeforeLet{"set-before-let",
                                          "'Set' declares nothing; write 'Let {} be ...' first"};
inline constexpr Error<Words> MisplacedListLiteral{
    "misplaced-list-literal", "a list literal, such as 'a list of numbers containing 1, and 2', "
                              "can only be the whole value of {}"};
inline constexpr Error<> ExpectedContaining{
    "expected-containing",
    "a list literal ends after its type, or goes on with 'containing' and its items"};
inline constexpr Error<> MalformedListLiteral{"malformed-list-literal",
                                              "write a list as 'a list of numbers', or with items "
                                              "as 'a list of numbers containing 1, and 2'"};
inline constexpr Error<> UnmatchedParenthesis{"unmatched-parenthesis",
                                              "this parenthesis has no partner"};
inline constexpr Error<Words> StrayPunctuation{
    "stray-punctuation", "'{}' does not belong here; a line holds one sentence"};
inline constexpr Error<> ValueAsSentence{
    "value-as-sentence", "this is a value, not a sentence; print it, or name it with 'Let'"};
inline constexpr Error<> ProcedureAsValue{"procedure-as-value",
                                          "this calls a procedure, which gives no value"};
inline constexpr Error<Words> UnknownWords{"unknown-words",
                                           "'{}' is no variable here, and is part of no phrase"};
inline constexpr Error<Words, Words> MisspeltWords{"misspelt-words",
                                                   "'{}' is unknown here; did you mean '{}'?"};
inline constexpr Error<Words, Words> ForeignOperator{"foreign-operator",
                                                     "'{}' is not an operator; write '{}'"};
inline constexpr Note<Words> VariableOfOtherTitle{
    "variable-of-other-title",
    "this '{}' belongs to another title, and nothing is global; pass it as a parameter"};
inline constexpr Note<Words, Words> OneNameWithAnd{
    "one-name-with-and",
    "'{}' is one name; to declare a variable for each part, write 'Let {} be ...'"};
inline constexpr Error<Words, Words> NoConversion{"no-conversion", "nothing turns a {} into a {}"};
inline constexpr Note<Words> ReadAsType{
    "read-as-type", "if it comes from the input, read it as one to begin with: 'an input {}'"};
inline constexpr Error<Words> NeedlessConversion{
    "needless-conversion", "'as' only makes strings, and this will do for a {} as it is"};
inline constexpr Error<Words> ConversionForRounding{
    "conversion-for-rounding", "'as' only makes strings; for a {}, write 'rounded' or 'truncated'"};
inline constexpr Error<Words> NoReading{"no-reading", "these words do not make a {}"};
inline constexpr Note<Words> Understood{"understood", "what was understood: {}"};
inline constexpr Note<Words> NearestPhrase{"nearest-phrase", "the nearest phrase is '{}'"};

// Warnings
inline constexpr Warning<Words, Words> SurprisingGrouping{
    "surprising-grouping", "this means '{}'; write that to keep it, or '{}' for the other meaning"};
inline constexpr StrictWarning<Words, Words> SurprisingDivisor{
    "surprising-divisor", "this means '{}'; write that to keep it, or '{}' to divide by all of it"};
inline constexpr Warning<Words> VariableLikeElement{
    "variable-like-element",
    "this declares a variable called '{0}' and changes no list; write 'Set the {0} to ...', or "
    "choose another name"};
inline constexpr Warning<Words, Words> NearDuplicate{
    "near-duplicate",
    "this declares a separate variable, '{}', which nothing reads; did you mean '{}'?"};
inline constexpr Warning<Words, int64_t, double> WideningLosesDigits{
    "widening-loses-digits",
    "'{}' is a float from its declaration on, so {} becomes {:.0f}; write it with '.0' if that is "
    "meant, or keep it in a variable of its own"};
inline constexpr Note<> WidenedHere{"widened-here", "this makes it a float"};
inline constexpr StrictWarning<Words, Words, Words> RepeatedConversion{
    "repeated-conversion",
    "all of '{}' is converted to a {} each time that this is repeated; declare it as one, or "
    "have what takes it be a {}"};

// Advice, for the warnings that the languages share.
inline constexpr Words EndlessLoop = "'While true'";
inline constexpr Words CureForParameter =
    "to pass it back, make the title an operator that ends with 'The result is {0}'";
inline constexpr Words CureForIterator =
    "to change the list, loop over its positions and write 'Set the element of ... at ... to ...'";
inline constexpr Words CureForEplParameter =
    "to change the caller's, write 'a reference to' before the parameter in the title";
inline constexpr Words CureForEplIterator =
    "to change the list, give it a name with 'Let' and loop over that";

// At run time. {0} and {1} stand for the dialect's names for an integer and a real.
inline constexpr std::string_view Overflow = "the result does not fit the 64 bits of a {0}";
inline constexpr std::string_view DivisionByZero = "cannot divide a number by zero";
inline constexpr std::string_view CannotRound =
    "this {1} is NaN, infinite or too large, so it cannot be made a {0}";
inline constexpr std::string_view NegativePower =
    "a {0} cannot be raised to a negative power; write the base with a point, as in 2.0";
inline constexpr std::string_view IntegerNeeded = "a {0} is needed here, but the value is ";
inline constexpr std::string_view NotInList = "the list does not contain this value";
inline constexpr std::string_view OutsideList = "position {} is outside a list of length {}";
inline constexpr std::string_view NothingToRemove = "cannot remove an element from an empty list";
inline constexpr std::string_view NoResult = "this operator reached its end without a result";
inline constexpr std::string_view NoValueYet = "'{}' has no value yet: its 'Let' has not run";

} // namespace motley::expressive::diag
