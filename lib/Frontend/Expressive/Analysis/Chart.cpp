// Fills the chart, and ranks readings by their strains and ties.
#include "Chart.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::expressive {
namespace {

using Kind = Reading::Kind;
using Reach = PreludeRow::Reach;
using Role = PreludeRow::Role;

/// What an argument that does not fit costs in a lenient chart: more than any strains can.
constexpr uint32_t Misfit = 1 << 16;
constexpr uint32_t Never = UINT32_MAX;

} // namespace

void Chart::read(const Passage& passage) {
  passage_ = &passage;
  spent_ = 0;
  entries_.clear();
  columns_.resize(std::max<size_t>(columns_.size(), passage.span.size() + 1));
  column(passage.span.end).entries = {};
  findSiblingCalls();
  for (uint32_t start = passage.span.end; start-- > passage.span.begin;) readFrom(start);
}

llvm::ArrayRef<Chart::Entry> Chart::startingAt(uint32_t position) const {
  Span entries = column(position).entries;
  return llvm::ArrayRef(entries_).slice(entries.begin, entries.size());
}

ReadingId Chart::best(llvm::function_ref<bool(Type)> suits) const {
  const Entry* winner = nullptr;
  for (const Entry& entry : startingAt(passage_->span.begin)) {
    bool isWhole = entry.span.end == passage_->span.end &&
                   (entry.level == ProcedureLevel) == passage_->isSentence;
    if (isWhole && suits(entry.type) && (!winner || rank(entry, *winner) < 0)) winner = &entry;
  }
  return winner ? ReadingId(winner - entries_.data()) : ReadingId();
}

ReadingId Chart::copy(ReadingId id, IdVector<ReadingId, Reading>& readings) const {
  Reading reading = static_cast<const Reading&>((*this)[id]);
  for (ReadingId& argument : reading.arguments) argument = copy(argument, readings);
  return readings.add(std::move(reading));
}

WordId Chart::wordAt(uint32_t position) const {
  return position < passage_->span.end ? passage_->words[position - passage_->span.begin]
                                       : WordId();
}

/// A sibling call counts only outside the parentheses of the gap that holds it.
void Chart::findSiblingCalls() {
  llvm::SmallVector<uint32_t> outer;
  uint32_t nearest = Never;
  for (uint32_t at = passage_->span.end; at-- > passage_->span.begin;) {
    std::string_view token = tree_.text[at].text;
    auto words = llvm::ArrayRef(passage_->words).drop_front(at - passage_->span.begin);
    if (token == ")")
      outer.push_back(std::exchange(nearest, Never));
    else if (token == "(" && !outer.empty())
      nearest = outer.pop_back_val();
    else if (std::optional<uint32_t> length = vocabulary_.matchSiblingCall(words))
      nearest = std::min(nearest, at + *length);
    column(at).siblingCallEnd = nearest;
  }
}

void Chart::readFrom(uint32_t start) {
  start_ = reach_ = start;
  uint32_t first = entries_.size();
  offerAtoms();
  for (PhraseId phrase : passage_->phrases)
    if (wordAt(start) && vocabulary_[phrase].shape.front() == wordAt(start))
      matchWords({phrase}, start);
  for (uint32_t end = start + 1; end <= reach_; ++end) settle(end);
  column(start).entries = {first, static_cast<uint32_t>(entries_.size())};
}

void Chart::offerAtoms() {
  const Token& token = tree_.text[start_];
  Span alone{start_, start_ + 1};
  if (token.literal) offer({{Kind::Literal, tree_.text.literals[token.literal].type, alone}});
  if (WordId word = wordAt(start_)) {
    std::string_view spelling = tree_.text.lexicon.spelling(word);
    if (spelling == "true" || spelling == "false") offer({{Kind::Literal, Boolean, alone}});
  }
  if (token.text == "(") {
    for (Span inside = column(start_ + 1).entries; !inside.empty(); ++inside.begin) {
      const Entry& inner = entries_[inside.begin];
      if (inner.span.end == passage_->span.end || tree_.text[inner.span.end].text != ")") continue;
      Reading whole{.kind = Kind::Parentheses,
                    .type = inner.type,
                    .span = {start_, inner.span.end + 1},
                    .arguments = {ReadingId(inside.begin)}};
      offer({std::move(whole), TightestLevel, inner.isPlace, inner.strains});
    }
  }
  const Mention* mention = llvm::partition_point(
      passage_->mentions, [&](const Mention& each) { return each.span.begin < start_; });
  for (; mention != passage_->mentions.end() && mention->span.begin == start_; ++mention) {
    Type type = tree_.variables[mention->variable].type;
    if (type != Nothing)
      offer({{Kind::Variable, type, mention->span, mention->variable},
             TightestLevel,
             true,
             0,
             mention->isExact});
  }
}

/// Nothing that ends here can be bettered any more, so it may now be built upon.
void Chart::settle(uint32_t end) {
  Column& here = column(end);
  for (Entry& entry : here.finished) {
    entries_.push_back(std::move(entry));
    if (!wordAt(end) || entries_.back().level == ProcedureLevel) continue;
    for (PhraseId phrase : passage_->phrases)
      if (vocabulary_[phrase].startsWithGap()) fillGap({phrase}, ReadingId(entries_.size() - 1));
  }
  here.finished.clear();
  for (const Match& match : here.waiting)
    for (uint32_t next = here.entries.begin; next < here.entries.end; ++next)
      fillGap(match, ReadingId(next));
  here.waiting.clear();
}

void Chart::fillGap(const Match& match, ReadingId argument) {
  if (++spent_; isOverBudget()) return;
  const Phrase& phrase = vocabulary_[match.phrase];
  const Entry& held = (*this)[argument];
  uint32_t next = match.part + 1;
  if (next < phrase.shape.size() && phrase.shape[next] != wordAt(held.span.end)) return;
  uint32_t strains = match.strains + held.strains + countStrains(phrase, match.part, held);
  if (held.type != Nothing &&
      !phrase.gaps[match.arguments.size()].accepts(held.type, held.isPlace)) {
    if (typing_ == Typing::Strict) return;
    strains += Misfit;
  }
  Match longer{match.phrase, next, strains, match.arguments};
  longer.arguments.push_back(argument);
  matchWords(std::move(longer), held.span.end);
}

void Chart::matchWords(Match&& match, uint32_t position) {
  const Phrase& phrase = vocabulary_[match.phrase];
  if (phrase.isProcedure() && (!passage_->isSentence || start_ != passage_->span.begin)) return;
  for (; match.part < phrase.shape.size(); ++match.part, ++position) {
    if (phrase.shape[match.part] == Gap) return offer(std::move(match), position);
    if (phrase.shape[match.part] != wordAt(position)) return;
  }
  finish(std::move(match), position);
}

void Chart::finish(Match&& match, uint32_t end) {
  const Phrase& phrase = vocabulary_[match.phrase];
  std::optional<Type> type = Nothing;
  if (match.strains < Misfit) {
    llvm::SmallVector<Type, 3> types;
    if (phrase.row)
      for (ReadingId argument : match.arguments) types.push_back((*this)[argument].type);
    type = phrase.typeFor(std::move(types), tree_);
  }
  if (!type && typing_ == Typing::Strict) return;

  bool isPlace = phrase.has(Role::Each) ||
                 (phrase.has(Role::Element) && (*this)[match.arguments.front()].isPlace);
  offer({{Kind::Call,
          type.value_or(Nothing),
          {start_, end},
          {},
          match.phrase,
          std::move(match.arguments)},
         phrase.level,
         isPlace,
         match.strains + (type ? 0 : Misfit)});
}

void Chart::offer(Entry&& entry) {
  if (entry.level != ProcedureLevel && entry.span.size() > MaxValueTokens) return;
  reach_ = std::max(reach_, entry.span.end);
  std::vector<Entry>& rivals = column(entry.span.end).finished;
  spent_ += rivals.size();
  for (Entry& rival : rivals) {
    if (rival.type != entry.type || rival.level != entry.level || rival.isPlace != entry.isPlace)
      continue;
    if (rank(entry, rival) < 0) rival = std::move(entry);
    return;
  }
  rivals.push_back(std::move(entry));
}

void Chart::offer(Match&& match, uint32_t position) {
  // What a title gives does not depend on its arguments, but what a prelude phrase gives may.
  auto isAlike = [&](ReadingId one, ReadingId other) {
    return !vocabulary_[match.phrase].row || ((*this)[one].type == (*this)[other].type &&
                                              (*this)[one].isPlace == (*this)[other].isPlace);
  };
  reach_ = std::max(reach_, position);
  std::vector<Match>& rivals = column(position).waiting;
  spent_ += rivals.size();
  for (Match& rival : rivals) {
    if (rival.phrase != match.phrase || rival.part != match.part ||
        !std::equal(match.arguments.begin(), match.arguments.end(), rival.arguments.begin(),
                    isAlike))
      continue;
    bool isBetter = match.strains == rival.strains
                        ? compareArguments(match.arguments, rival.arguments) < 0
                        : match.strains < rival.strains;
    if (isBetter) rival = std::move(match);
    return;
  }
  rivals.push_back(std::move(match));
}

/// In how many ways an argument sits badly in its gap, as a sum does beside `times`.
uint32_t Chart::countStrains(const Phrase& phrase, uint32_t part, const Entry& held) const {
  auto one = [](bool isStrained) { return isStrained ? 1U : 0U; };
  if (phrase.isProcedure()) return 0;
  if (part == 0) return one(held.level < phrase.level);
  if (part + 1 < phrase.shape.size()) return 0;
  if (phrase.isOpenOperator())
    return one(column(held.span.begin).siblingCallEnd <= held.span.end) +
           one(phrase.row && (held.level < SumLevel || held.level == SuffixLevel));
  if (phrase.startsWithGap() && !phrase.has(Reach::OwnLevel))
    return one(held.level <= phrase.level);
  return one(held.level < (phrase.has(Reach::Sum) ? SumLevel : phrase.level));
}

/// Orders two readings of the same words, the better first.
std::strong_ordering Chart::rank(const Entry& left, const Entry& right) const {
  return left.strains != right.strains ? left.strains <=> right.strains : breakTie(left, right);
}

std::strong_ordering Chart::breakTie(const Entry& left, const Entry& right) const {
  if (left.kind != right.kind) return left.kind <=> right.kind;
  if (left.kind == Kind::Variable) return right.isExact <=> left.isExact;
  if (left.kind != Kind::Call) return compareArguments(left.arguments, right.arguments);

  const Phrase& one = vocabulary_[left.phrase];
  const Phrase& other = vocabulary_[right.phrase];
  if (auto order = one.has(Role::Each) <=> other.has(Role::Each); order != 0) return order;
  auto firstWordOf = [&](const Entry& call, const Phrase& phrase) {
    return phrase.startsWithGap() ? (*this)[call.arguments.front()].span.end : call.span.begin;
  };
  if (auto order = firstWordOf(left, one) <=> firstWordOf(right, other); order != 0) return order;
  if (auto order = other.firstOfShape <=> one.firstOfShape; order != 0) return order;
  if (auto order = compareArguments(left.arguments, right.arguments); order != 0) return order;
  return std::tuple(one.row != nullptr, countWidened(left), right.phrase) <=>
         std::tuple(other.row != nullptr, countWidened(right), left.phrase);
}

/// Shorter gaps win, from the left; between gaps of the same lengths, better arguments do.
std::strong_ordering Chart::compareArguments(llvm::ArrayRef<ReadingId> left,
                                             llvm::ArrayRef<ReadingId> right) const {
  for (auto [one, other] : llvm::zip(left, right))
    if (auto order = (*this)[one].span.size() <=> (*this)[other].span.size(); order != 0)
      return order;
  for (auto [one, other] : llvm::zip(left, right))
    if (one != other) return breakTie((*this)[one], (*this)[other]);
  return std::strong_ordering::equal;
}

size_t Chart::countWidened(const Entry& call) const {
  size_t count = 0;
  for (auto [gap, argument] : llvm::zip(vocabulary_[call.phrase].gaps, call.arguments))
    if (gap.kind == GapKind::Parameter && gap.parameter != (*this)[argument].type) ++count;
  return count;
}

} // namespace motley::expressive
