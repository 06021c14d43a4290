// What the grammars of titles and of sentences share: looking through tokens, types and names.
#pragma once

#include "Tree.h"

namespace motley::expressive {

class TokenReader {
public:
  TokenReader(const Text& text, DiagnosticEngine& diagnostics)
      : text_(text), diagnostics_(diagnostics) {}

protected:
  using Words = std::initializer_list<std::string_view>;

  bool startsWith(Span span, Words words) const;
  /// Moves past the words, if the span starts with them.
  bool take(Span& span, Words words) const;
  /// The end of the span, if the words are not in it.
  uint32_t find(Span span, Words words) const;
  static Span firstOf(Span span) { return span.empty() ? span : span.upTo(span.begin + 1); }
  static Span lastOf(Span span) { return span.from(span.end - 1); }
  bool endsInColon(Span line) const {
    return startsWith(lastOf(line), {":"}) || startsWith(lastOf(line), {";"});
  }

  /// Gives Nothing, with `rest` at the word that does not belong, if there is no type.
  Type matchType(Span& rest, bool isPlural = false) const;
  /// Whether these words, after which matchType gave up, are more lists than may be nested.
  static bool isTooDeep(Span matched);
  bool parseType(Span& rest, Type& type);
  bool rejectType(Span span, bool isPlural);
  bool rejectMissingEqualTo(Span rest);
  bool checkName(Span span);
  /// The same, and drops a leading `the`.
  bool parseName(Span span, Name& name);
  /// `Let the element of L at 1 be`, given the words between `Let` and `be`.
  bool rejectLetOfElement(Span element);

  template <typename... Arguments>
  bool fail(Span span, const Error<Arguments...>& error,
            const std::type_identity_t<Arguments>&... arguments) {
    diagnostics_.report(text_.rangeOf(span), error, arguments...);
    return false;
  }

  /// Fails, and offers these words in place of the span.
  template <typename... Arguments>
  bool correct(Span span, std::string_view words, const Error<Arguments...>& error,
               const std::type_identity_t<Arguments>&... arguments) {
    fail(span, error, arguments...);
    offer(span, words);
    return false;
  }
  /// Fails at the end of a line, and offers the mark that belongs there.
  bool rejectEnding(Span line, const Error<>& error, std::string_view mark);
  /// The words get a capital if the span has one.
  void offer(Span span, std::string_view words);
  void offerAfter(Span span, std::string_view text);

  const Text& text_;
  DiagnosticEngine& diagnostics_;

private:
  bool takeTypeName(Span& span, llvm::StringRef name, bool isPlural) const;
};

} // namespace motley::expressive
