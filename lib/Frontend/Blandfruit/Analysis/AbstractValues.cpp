// How facts combine where paths meet.
#include "AbstractValues.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>

#include <charconv>

namespace motley::blandfruit {
namespace {

/// A constant such as "0" takes whichever form the other path has, so that no tag is needed.
Forms formsBeside(Fact fact, Fact other) {
  bool servesAsText = fact.constant && fact.forms == form::Numeral &&
                      other.within(form::String).forms == form::Text;
  return servesAsText ? form::Text : fact.forms;
}

bool haveSameSource(const Piece& left, const Piece& right) {
  return left.variable == right.variable && left.literal == right.literal &&
         (left.variable || left.fact == right.fact);
}

} // namespace

bool Fact::join(Fact other) {
  if (*this == other) return false;
  Fact joined{static_cast<Forms>(formsBeside(*this, other) | formsBeside(other, *this))};
  if (isBlank() && other.isBlank()) joined.constant = EmptyString;
  return std::exchange(*this, joined) != joined;
}

Fact factOfJoined(llvm::ArrayRef<Piece> pieces) {
  Fact joined{form::Text, EmptyString};
  for (const Piece& piece : pieces)
    if (!piece.fact.isBlank()) joined = joined.isBlank() ? piece.fact : Fact{form::Text};
  return joined;
}

Fact Constants::factOf(std::string_view text) {
  auto [entry, isNew] = facts_.try_emplace(text);
  if (isNew)
    entry->second = {numberOf(text) ? form::Numeral : form::Text, texts_.add(entry->first())};
  return entry->second;
}

std::optional<int64_t> Constants::numberOf(std::string_view text) {
  int64_t number = 0;
  if (std::from_chars(text.data(), text.data() + text.size(), number).ec != std::errc() ||
      std::to_string(number) != text)
    return std::nullopt;
  return number;
}

bool Constants::looksLikeLongerNumeral(llvm::ArrayRef<Piece> pieces) const {
  constexpr size_t MaxDigits = 18;
  auto isDigits = [&](const Piece& piece) {
    if (!piece.fact.constant) return piece.fact.isOnly(form::Numeral);
    std::string_view text = textOf(piece.fact);
    return text.size() <= MaxDigits && llvm::all_of(text, llvm::isDigit);
  };
  if (pieces.size() < 2 || !llvm::all_of(pieces, isDigits)) return false;
  Fact first = pieces.front().fact;
  return !first.constant || !textOf(first).starts_with('0');
}

Pieces Constants::fold(llvm::ArrayRef<Piece> pieces) {
  Pieces folded;
  for (const Piece& piece : pieces) {
    if (piece.fact.isBlank()) continue;
    Fact* last = folded.empty() ? nullptr : &folded.back().fact;
    if (last != nullptr && last->constant && piece.fact.constant &&
        textOf(*last).size() + textOf(piece.fact).size() <= MaxLength)
      *last = factOf(std::string(textOf(*last)).append(textOf(piece.fact)));
    else
      folded.push_back(piece.fact.constant ? Piece{piece.fact} : piece);
  }
  return folded;
}

bool State::agreesWith(const State& other) const {
  return std::equal(workingSpace.begin(), workingSpace.end(), other.workingSpace.begin(),
                    other.workingSpace.end(), haveSameSource);
}

bool State::join(const State& other) {
  bool changed = false;
  for (auto [fact, incoming] : llvm::zip_equal(facts, other.facts)) changed |= fact.join(incoming);

  if (agreesWith(other)) {
    for (auto [piece, incoming] : llvm::zip_equal(workingSpace, other.workingSpace))
      changed |= piece.fact.join(incoming.fact);
    return changed;
  }
  // Each path will store the working space on its way here.
  if (workingSpace.size() != 1 || workingSpace.front().variable != WorkingSpace) {
    workingSpace = {Piece{factOfJoined(workingSpace), WorkingSpace}};
    changed = true;
  }
  return workingSpace.front().fact.join(factOfJoined(other.workingSpace)) || changed;
}

} // namespace motley::blandfruit
