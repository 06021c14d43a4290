// Every message about a :c script, apart from those that the runtime words.
#pragma once

#include "motley/Support/Diagnostics.h"
#include "motley/Support/Spelling.h"

namespace motley::colonc {

inline void reportBadCharacter(DiagnosticEngine& diagnostics, const SourceFile& file,
                               size_t position) {
  motley::reportBadCharacter(diagnostics, file, position, Quotes::DoubleOnly);
}

} // namespace motley::colonc

namespace motley::colonc::diag {

using Words = std::string_view;

// Tokens
inline constexpr Error<> Comment{":c has no comments; remove this one, or make it a statement "
                                 "that is only a string: \"like this\";"};
inline constexpr Error<> UnclosedString{"this string is never closed by a '\"'"};
inline constexpr Error<> SingleQuote{"a string is written in double quotes: \"like this\""};
inline constexpr Error<Words> MalformedNumber{
    "'{}' is no number, and no name starts like this; write a number like 12, 0.5 or -3"};
inline constexpr Error<> OnlyUnderscores{"a name needs a letter or a digit besides its '_'"};
inline constexpr Error<char> HalfAnOperator{"'{0}' is not an operator; write '{0}{0}'"};
inline constexpr Error<> Remainder{":c has no '%'; find a remainder by subtracting in a loop"};
inline constexpr Error<> Escape{
    ":c has no escapes, so this quote ends the string; write a single quote inside it instead"};
inline constexpr Error<> Comma{
    ":c has no ','; declare one variable in each statement, and join what you print with '+'"};
inline constexpr Error<> Array{":c has no arrays; use a variable for each item"};

// Grammar
inline constexpr Error<> IntOutOfRange{
    "an int lies between -2147483648 and 2147483647; for a float, add '.0'"};
inline constexpr Error<Words, Words> Expected{"expected '{}', but found {}"};
inline constexpr Error<Words> ExpectedValue{"expected a value, but found {}"};
inline constexpr Error<Words> ExpectedName{"expected a name, but found {}"};
inline constexpr Error<Words> ReservedName{"'{}' is a keyword, so it cannot be a name"};
inline constexpr Error<> MissingSemicolon{"expected ';' to end the statement"};
inline constexpr Error<> MissingSemicolonAfterBlock{"a block needs a ';' after it: write '}};'"};
inline constexpr Error<Words, Words> ValueInDeclaration{
    "a declaration takes no value; write '{0} {1}; {1} = ...;'"};
inline constexpr Error<> AssignmentAsValue{
    "'=' stores in one variable, as a statement of its own; to compare, write '=='"};
inline constexpr Error<Words, Words, Words> CompoundAssignment{
    ":c has no such shorthand; write '{0} = {0} {1} {2};'"};
inline constexpr Error<Words> CallWithoutKeyword{
    "'{0}' is not a keyword; to call a function of that name, write 'call({0});'"};
inline constexpr Error<Words, Words> MisspeltKeyword{"'{}' is not a keyword; did you mean '{}'?"};
inline constexpr Error<> Else{
    ":c has no 'else'; end the block with '}};' and write 'if (!(condition)) {{ ... }};'"};
inline constexpr Error<> For{":c has no 'for'; write 'while (condition) {{ ... }};'"};
inline constexpr Error<Words> NoJump{
    ":c has no '{}'; set a bool, and test it in the condition or with an 'if'"};
inline constexpr Error<> NoReturn{
    ":c has no 'return'; leave a result in a variable, since all are global, and skip the rest of "
    "a function with an 'if'"};
inline constexpr Error<Words> TypedFunction{
    "a function has no type or parameters; write 'func({}) {{ ... }};'"};
inline constexpr Error<> MainFunction{
    ":c needs no 'main'; a script runs from its first statement, so write the body on its own"};
inline constexpr Error<> InputWithPrompt{
    "'input' shows no prompt; write 'print(\"...\"); input(variable);'"};
inline constexpr Error<Words> UnknownType{
    "'{}' is not a type; the types are int, float, string and bool"};
inline constexpr Error<Words, Words> WordForOperator{"'{}' is not an operator; write '{}'"};
inline constexpr Error<Words, Words> NameWithoutParentheses{
    "the name goes in parentheses: write '{}({})'"};
inline constexpr Error<Words> StatementAsValue{
    "'{0}' gives no value, but fills a variable; write '{0}(variable);'"};
inline constexpr Error<> UnaryMinus{
    "'-' is a sign only when it touches a digit; to negate a value, write '(0 - value)'"};
inline constexpr Error<> UnaryPlus{"a value takes no '+' sign; leave it out"};
inline constexpr Error<> EmptyBlock{"a block needs at least one statement"};
inline constexpr Error<> UnclosedBlock{"the file ends inside a block; close it with '}};'"};
inline constexpr Note<> BlockOpenedHere{"the block starts here"};
inline constexpr Error<> UnmatchedBrace{"this '}}' has no '{{' to close"};

// Names and types
inline constexpr Error<Words> UnknownName{"'{}' is not declared anywhere"};
inline constexpr Error<Words, Words> MisspeltName{
    "'{}' is not declared anywhere; did you mean '{}'?"};
inline constexpr Error<Words, Words, Words> TwoTypes{
    "'{}' cannot be {}, since it is {} elsewhere; a name has one meaning in the whole file"};
inline constexpr Note<> FirstDeclaration{"it is first declared here"};
inline constexpr Error<Words> FunctionAsVariable{
    "'{0}' is a function, not a variable; to run it, write 'call({0});'"};
inline constexpr Error<Words, Words> CallOfVariable{"cannot call '{}', which is {}"};
inline constexpr Error<Words, Words> RndTarget{
    "rnd needs a float or a string variable, but '{}' is {}"};
inline constexpr Error<Words, Words, Words, Words> OperandTypes{"'{}' cannot take {} and {}; {}"};
inline constexpr Error<Words> NotOfNonBool{"'!' needs a bool, but this is applied to {}"};
inline constexpr Error<Words, Words, Words, Words> AssignedType{
    "cannot store {} in '{}', which is {}; {}"};
inline constexpr Error<Words> ConditionType{
    "a condition must be a bool, but this is {}; compare it with something"};

inline constexpr Warning<Words> DeclaredAgain{
    "this declaration can only fail, since '{}' exists by now; remove it, or use another name"};
inline constexpr Warning<Words> DeclaredInLoop{
    "'{}' is declared on every pass of the loop, so a second pass fails; declare it before the "
    "loop, or inside an 'if' that holds only once"};
inline constexpr Note<> ReachedByCall{"when it is reached by this call"};
inline constexpr Warning<Words> UsedBeforeDeclaration{
    "this can only fail, since the declaration of '{}' has not run yet; move that above it"};
inline constexpr Warning<> UnusedComparison{
    "this compares, and drops the result; to store a value, write '=' instead of '=='"};
inline constexpr Warning<> UnusedValue{
    "this computes a value and drops it; store it with '=', or print it"};

// At run time, after the name in quotes.
inline constexpr Words NotDeclaredYet = " does not exist yet: its declaration has not run";
inline constexpr Words NotDefinedYet = " does not exist yet: its 'func' has not run";
inline constexpr Words DeclaredTwice = " already exists: a name can be declared only once in a run";

} // namespace motley::colonc::diag
