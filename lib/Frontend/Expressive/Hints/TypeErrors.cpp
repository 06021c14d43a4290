// The usual confusions: floats from division, numbers among strings, items and lists, and quotes.
#include "TypeErrors.h"

#include "Diagnostics.h"
#include "motley/Support/Characters.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/SmallVectorExtras.h>

namespace motley::expressive {
namespace {

using Role = PreludeRow::Role;

/// From a place to the end of the simple sentence or the title that it is in.
Span restOfSentence(const Text& text, SourceLoc place) {
  auto first = llvm::partition_point(text.tokens,
                                     [&](const Token& each) { return each.range.begin < place; });
  auto last = std::find_if(first, text.tokens.end(), [](const Token& each) {
    return llvm::is_contained({".", ",", ":", ";"}, each.text);
  });
  return {static_cast<uint32_t>(first - text.tokens.begin()),
          static_cast<uint32_t>(last - text.tokens.begin())};
}

std::optional<Span> findDivision(const Text& text, Span span) {
  for (uint32_t at = span.begin; at + 1 < span.end; ++at)
    if (text[at].text == "divided" && text[at + 1].text == "by") return Span{at, at + 2};
  return std::nullopt;
}

std::string inSingleQuotes(llvm::StringRef literal) {
  llvm::StringRef inside = literal.drop_front().drop_back();
  return format("'{}'", inside == "'" ? "\\'" : inside.str());
}

class Adviser {
public:
  Adviser(const Tree& tree, const Chart& chart, const Reading& call, const Phrase& phrase,
          DiagnosticEngine& diagnostics)
      : tree_(tree), chart_(chart), call_(call), phrase_(phrase), diagnostics_(diagnostics) {}

  void run() {
    if (adviseOnFloat() || adviseOnQuotes() || !phrase_.row || call_.arguments.size() != 2) return;
    if (!adviseOnPlace() && !adviseOnList()) adviseOnString();
  }

private:
  const Reading& first() const { return chart_[call_.arguments.front()]; }
  const Reading& last() const { return chart_[call_.arguments.back()]; }
  const Dialect& dialect() const { return tree_.text.dialect; }
  llvm::SmallVector<Type, 3> argumentTypes() const {
    return llvm::map_to_vector<3>(call_.arguments, [&](ReadingId id) { return chart_[id].type; });
  }
  std::string wordsOf(const Reading& value) const {
    return std::string(suggestion(tree_.text.spell(value.span)));
  }
  template <typename Kind, typename... Arguments>
  bool note(const Reading& about, const Kind& kind, const Arguments&... arguments) {
    diagnostics_.report(tree_.text.rangeOf(about.span), kind, arguments...);
    return true;
  }

  std::string spell(const Reading& value) const { return tree_.text.spell(value.span); }
  bool offer(Span span, const std::string& words) {
    diagnostics_.offer(tree_.text.rangeOf(span), words);
    return true;
  }
  bool offerSentence(const std::string& words) {
    return offer(call_.span, tree_.text.inCaseOf(call_.span, words));
  }

  bool adviseOnFloat() {
    for (auto [gap, id] : llvm::zip(phrase_.gaps, call_.arguments)) {
      const Chart::Entry& argument = chart_[id];
      if (gap.accepts(argument.type, argument.isPlace)) continue;
      if (argument.type.base != Base::Float ||
          !gap.accepts({Base::Number, argument.type.depth}, argument.isPlace))
        return false;
      noteWhyFloat(tree_, chart_, id, diagnostics_);
      return true;
    }
    return false;
  }

  /// Whether the call would be sound with a char in place of a string of one.
  bool adviseOnQuotes() {
    for (auto [position, id] : llvm::enumerate(call_.arguments)) {
      const Reading& argument = chart_[id];
      if (argument.kind != Reading::Kind::Literal || argument.type != String) continue;
      const Literal& literal = tree_.text.literals[tree_.text[argument.span.begin].literal];
      GapRule gap = phrase_.gaps[position];
      if (llvm::count_if(std::get<std::string>(literal.value), beginsCodePoint) != 1 ||
          !gap.accepts(Char, false))
        continue;
      llvm::SmallVector<Type, 3> types = argumentTypes();
      types[position] = Char;
      if (phrase_.row ? phrase_.resultFor(types).has_value() : gap.parameter == Char)
        return note(argument, diag::UseSingleQuotes, dialect().characterName) &&
               offer(argument.span, inSingleQuotes(spell(argument)));
    }
    return false;
  }

  /// Only a `Let` widens a variable, so `Add 1.5 to total` cannot.
  bool adviseOnPlace() {
    llvm::SmallVector<Type, 3> types = argumentTypes();
    const Reading* place = nullptr;
    for (auto [type, gap, id] : llvm::zip(types, phrase_.gaps, call_.arguments)) {
      if (!gap.accepts(type, chart_[id].isPlace)) return false;
      if (!gap.isReference || type.base != Base::Number) continue;
      type.base = Base::Float;
      place = &chart_[id];
    }
    if (place == nullptr || !phrase_.resultFor(types)) return false;
    note(*place, diag::PlaceNeedsFloat, dialect().realName);
    bool divides = phrase_.has(Role::DivideBy) ? last().type == Number
                                               : findDivision(tree_.text, call_.span).has_value();
    if (divides) note(call_, diag::UseQuotient, dialect().realName, dialect().integerName);
    return true;
  }

  bool adviseOnList() {
    auto holds = [](const Reading& list, const Reading& item) {
      return list.type.isList() && item.type.fits(list.type.element());
    };
    if ((phrase_.has(Role::AddTo) || phrase_.has(Role::AppendTo)) && holds(last(), first()))
      return note(call_, diag::UseForItem,
                  format("Add {} at the end of {}", wordsOf(first()), wordsOf(last()))) &&
             offerSentence(format("add {} at the end of {}", spell(first()), spell(last())));
    if ((phrase_.has(Role::Appended) || phrase_.has(Role::Plus)) && holds(first(), last()))
      return note(call_, diag::UseForItem,
                  format("{} with {} added at the end", wordsOf(first()), wordsOf(last()))) &&
             offer(call_.span,
                   format("{} with {} added at the end", spell(first()), spell(last())));
    return (phrase_.has(Role::AddTo) || phrase_.has(Role::AddAtEnd)) && last().type.isList() &&
           first().type.fits(last().type) &&
           note(call_, diag::UseAppend, wordsOf(first()), wordsOf(last())) &&
           offerSentence(format("append {} to {}", spell(first()), spell(last())));
  }

  bool isComparison() const {
    return phrase_.row && std::holds_alternative<ir::Predicate>(phrase_.row->detail);
  }

  void adviseOnString() {
    if (first().type != String && last().type != String) return;
    const Reading& other = first().type == String ? last() : first();
    bool joins = phrase_.has(Role::Appended) || (phrase_.has(Role::AppendTo) && &other == &first());
    if (phrase_.has(Role::Plus)) {
      note(call_, diag::UseAppendedTo, dialect().joiningWords);
      if (other.type == String)
        offer({first().span.end, last().span.begin}, std::string(dialect().joiningWords));
    } else if (other.type != String && (joins || (other.type == Char && isComparison()))) {
      auto grouped = [&](const std::string& words) {
        return other.kind == Reading::Kind::Call ? format("({})", words) : words;
      };
      note(other, diag::UseAsString, grouped(wordsOf(other)));
      offer(other.span, grouped(spell(other)) + " as a string");
    }
  }

  const Tree& tree_;
  const Chart& chart_;
  const Reading& call_;
  const Phrase& phrase_;
  DiagnosticEngine& diagnostics_;
};

} // namespace

void noteWhyFloat(const Tree& tree, const Chart& chart, ReadingId value,
                  DiagnosticEngine& diagnostics) {
  const Dialect& dialect = tree.text.dialect;
  const Reading* source = &chart[value];
  std::optional<Span> division = findDivision(tree.text, source->span);
  while (!division && !source->variable) {
    const ReadingId* inner = llvm::find_if(
        source->arguments, [&](ReadingId id) { return chart[id].type.base == Base::Float; });
    if (inner == source->arguments.end()) break;
    source = &chart[*inner];
  }
  if (source->variable) {
    const Variable& variable = tree.variables[source->variable];
    SourceRange cause = variable.widening.begin ? variable.widening : variable.declaredAt;
    if (variable.widening.begin)
      diagnostics.report(cause, diag::WidenedByLet, abbreviate(variable.name));
    else if (!variable.type.isList())
      diagnostics.report(cause, diag::DeclaredAsFloat, abbreviate(variable.name), dialect.realName);
    division = findDivision(tree.text, restOfSentence(tree.text, cause.begin));
  }
  if (division)
    diagnostics.report(tree.text.rangeOf(*division), diag::UseQuotient, dialect.realName,
                       dialect.integerName);
  else if (!chart[value].type.isList())
    diagnostics.report(tree.text.rangeOf(chart[value].span), diag::UseRounding, dialect.integerName,
                       dialect.realName);
}

void noteRemedy(const Tree& tree, const Chart& chart, const Reading& call, const Phrase& phrase,
                DiagnosticEngine& diagnostics) {
  Adviser(tree, chart, call, phrase, diagnostics).run();
}

} // namespace motley::expressive
