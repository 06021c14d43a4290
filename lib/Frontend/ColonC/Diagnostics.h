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
inline constexpr Error<> Comment{"comment",
                                 ":c has no comments; remove this one, or make it a statement "
                                 "that is only a string: \"like this\";"};
inline constexpr Error<> UnclosedString{"unclosed-string", "this string is never closed by a '\"'"};
inline constexpr Error<> SingleQuote{"single-quote",
                                     "a string is written in double quotes: \"like this\""};
inline constexpr Error<Words> MalformedNumber{
    "malformed-number",
    "'{}' is no number, and no name starts like this; write a number like 12, 0.5 or -3"};
inline constexpr Error<> OnlyUnderscores{"only-underscores",
                                         "a name needs a letter or a digit besides its '_'"};
inline constexpr Error<char> HalfAnOperator{"half-an-operator",
                                            "'{0}' is not an operator; write '{0}{0}'"};
inline constexpr Error<> Remainder{"remainder",
                                   ":c has no '%'; find a remainder by subtracting in a loop"};
inline constexpr Error<> Escape{
    "escape",
    ":c has no escapes, so this quote ends the string; write a single quote inside it instead"};
inline constexpr Error<> Comma{
    "comma",
    ":c has no ','; declare one variable in each statement, and join what you print with '+'"};
inline constexpr Error<> Array{"array", ":c has no arrays; use a variable for each item"};

// Grammar
inline constexpr Error<> IntOutOfRange{
    "int-out-of-range", "an int lies between -2147483648 and 2147483647; for a float, add '.0'"};
inline constexpr Error<Words, Words> Expected{"expected", "expected '{}', but found {}"};
inline constexpr Error<Words> ExpectedValue{"expected-value", "expected a value, but found {}"};
inline constexpr Error<Words> ExpectedName{"expected-name", "expected a name, but found {}"};
inline constexpr Error<Words> ReservedName{"reserved-name",
                                           "'{}' is a keyword, so it cannot be a name"};
inline constexpr Error<> MissingSemicolon{"missing-semicolon", "expected ';' to end the statement"};
inline constexpr Error<> MissingSemicolonAfterBlock{"missing-semicolon-after-block",
                                                    "a block needs a ';' after it: write '}};'"};
inline constexpr Error<Words, Words> ValueInDeclaration{
    "value-in-declaration", "a declaration takes no value; write '{0} {1}; {1} = ...;'"};
inline constexpr Error<> AssignmentAsValue{
    "assignment-as-value",
    "'=' stores in one variable, as a statement of its own; to compare, write '=='"};
inline constexpr Error<Words, Words, Words> CompoundAssignment{
    "compound-assignment", ":c has no such shorthand; write '{0} = {0} {1} {2};'"};
inline constexpr Error<Words> CallWithoutKeyword{
    "call-without-keyword",
    "'{0}' is not a keyword; to call a function of that name, write 'call({0});'"};
inline constexpr Error<Words, Words> MisspeltKeyword{"misspelt-keyword",
                                                     "'{}' is not a keyword; did you mean '{}'?"};
inline constexpr Error<> Else{
    "else", ":c has no 'else'; end the block with '}};' and write 'if (!(condition)) {{ ... }};'"};
inline constexpr Error<> For{"for", ":c has no 'for'; write 'while (condition) {{ ... }};'"};
inline constexpr Error<Words> NoJump{
    "no-jump", ":c has no '{}'; set a bool, and test it in the condition or with an 'if'"};
inline constexpr Error<> NoReturn{
    "no-return",
    ":c has no 'return'; leave a result in a variable, since all are global, and skip the rest of "
    "a function with an 'if'"};
inline constexpr Error<Words> TypedFunction{
    "typed-function", "a function has no type or parameters; write 'func({}) {{ ... }};'"};
inline constexpr Error<> NoParameters{
    "no-parameters",
    "functions take no parameters; all variables are global, so set one before 'call(name);'"};
inline constexpr Error<> MainFunction{
    "main-function",
    ":c needs no 'main'; a script runs from its first statement, so write the body on its own"};
inline constexpr Error<> InputWithPrompt{
    "input-with-prompt", "'input' shows no prompt; write 'print(\"...\"); input(variable);'"};
inline constexpr Error<Words> UnknownType{
    "unknown-type", "'{}' is not a type; the types are int, float, string and bool"};
inline constexpr Error<Words, Words> WordForOperator{"word-for-operator",
                                                     "'{}' is not an operator; write '{}'"};
inline constexpr Error<Words, Words> NameWithoutParentheses{
    "name-without-parentheses", "the name goes in parentheses: write '{}({})'"};
inline constexpr Error<Words> StatementAsValue{
    "statement-as-value", "'{0}' gives no value, but fills a variable; write '{0}(variable);'"};
inline constexpr Error<> UnaryMinus{
    "unary-minus",
    "'-' is a sign only when it touches a digit; to negate a value, write '(0 - value)'"};
inline constexpr Error<> UnaryPlus{"unary-plus", "a value takes no '+' sign; leave it out"};
inline constexpr Error<> EmptyBlock{"empty-block", "a block needs at least one statement"};
inline constexpr Error<> UnclosedBlock{"unclosed-block",
                                       "the file ends inside a block; close it with '}};'"};
inline constexpr Note<> BlockOpenedHere{"block-opened-here", "the block starts here"};
inline constexpr Note<> UnclosedByIndentation{
    "unclosed-by-indentation", "going by the indentation, this is the block that lacks its '}};'"};
inline constexpr Error<> UnmatchedBrace{"unmatched-brace", "this '}}' has no '{{' to close"};

// Names and types
inline constexpr Error<Words> UnknownName{"unknown-name", "'{}' is not declared anywhere"};
inline constexpr Error<Words, Words> MisspeltName{
    "misspelt-name", "'{}' is not declared anywhere; did you mean '{}'?"};
inline constexpr Error<Words, Words, Words> TwoTypes{
    "two-types",
    "'{}' cannot be {}, since it is {} elsewhere; a name has one meaning in the whole file"};
inline constexpr Note<> FirstDeclaration{"first-declaration", "it is first declared here"};
inline constexpr Error<Words> FunctionAsVariable{
    "function-as-variable", "'{0}' is a function, not a variable; to run it, write 'call({0});'"};
inline constexpr Error<Words, Words> CallOfVariable{"call-of-variable",
                                                    "cannot call '{}', which is {}"};
inline constexpr Error<Words, Words> RndTarget{
    "rnd-target", "rnd needs a float or a string variable, but '{}' is {}"};
inline constexpr Error<Words, Words, Words, Words> OperandTypes{"operand-types",
                                                                "'{}' cannot take {} and {}; {}"};
inline constexpr Error<Words> NotOfNonBool{"not-of-non-bool",
                                           "'!' needs a bool, but this is applied to {}"};
inline constexpr Error<Words, Words, Words, Words> AssignedType{
    "assigned-type", "cannot store {} in '{}', which is {}; {}"};
inline constexpr Error<Words> ConditionType{
    "condition-type", "a condition must be a bool, but this is {}; compare it with something"};

inline constexpr Warning<Words> DeclaredAgain{
    "declared-again",
    "this declaration can only fail, since '{}' exists by now; remove it, or use another name"};
inline constexpr Warning<Words> DeclaredInLoop{
    "declared-in-loop",
    "'{}' is declared on every pass of the loop, so a second pass fails; declare it before the "
    "loop, or inside an 'if' that holds only once"};
inline constexpr Note<> ReachedByCall{"reached-by-call", "when it is reached by this call"};
inline constexpr Warning<Words> UsedBeforeDeclaration{
    "used-before-declaration",
    "this can only fail, since the declaration of '{}' has not run yet; move that above it"};
inline constexpr Warning<> UnusedComparison{
    "unused-comparison",
    "this compares, and drops the result; to store a value, write '=' instead of '=='"};
inline constexpr Warning<> UnusedValue{
    "unused-value", "this computes a value and drops it; store it with '=', or print it"};

// Advice, for the warnings that the languages share.
inline constexpr Words EndlessLoop = "'while (true)'";
inline constexpr Words CureForCounter = "give the function a variable with another name";

// At run time, after the name in quotes.
inline constexpr Words NotDeclaredYet = " does not exist yet: its declaration has not run";
inline constexpr Words NotDefinedYet = " does not exist yet: its 'func' has not run";
inline constexpr Words DeclaredTwice = " already exists: a name can be declared only once in a run";

} // namespace motley::colonc::diag
