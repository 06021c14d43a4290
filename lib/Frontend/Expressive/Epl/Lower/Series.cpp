// A call must seem to compute the whole series of each argument before it is first made. So there
// are two steps: `prepare` computes what cannot wait, and `walk` emits the loops. A series becomes
// a list only if the order could show.
#include "Series.h"

#include "Lower/Loops.h"

#include <llvm/ADT/STLExtras.h>

#include <algorithm>
#include <vector>

namespace motley::expressive::epl {
namespace {

using ir::ValueId;
using Role = PreludeRow::Role;

struct Series {
  enum class Kind : uint8_t {
    One,       ///< The operand.
    Input,     ///< A line, read anew for every combination.
    Count,     ///< The integers from one part to the other.
    Elements,  ///< Those of each list in its part.
    Calls,     ///< The reading, for each combination of its parts.
    Positions, ///< The same for `the element of`, as places.
    Stored,    ///< Places like the operand, whose positions lie in the list that is its part.
  };
  Kind kind;
  ReadingId reading;
  /// In a series of places, this has their root and type, and a path of their length.
  Operand operand;
  std::vector<Series> parts;
  bool holdsChangedList = false; ///< While it does, a change would copy that list.
};

class SeriesLowering {
public:
  SeriesLowering(const Facts& facts, Values& values, Emitter& emitter, ReadingId whole)
      : facts_(facts), tree_(facts.tree), values_(values), emitter_(emitter),
        builder_(emitter.builder()), changes_(facts.changes.by(whole)),
        isQuiet_(!facts.traits[whole].isLoud) {}

  void run(ReadingId whole, Visit visit) {
    whole = bare(whole);
    bool isPlain = !facts_.traits[whole].isPlace;
    walk(isPlain ? prepareCall(whole, Series::Kind::Calls) : prepareValues(whole, true), visit);
  }

private:
  using Kind = Series::Kind;

  ReadingId bare(ReadingId id) const {
    while (tree_.readings[id].kind == Reading::Kind::Parentheses)
      id = tree_.readings[id].arguments.front();
    return id;
  }
  bool isCall(ReadingId id, Role role) const { return values_.isCall(tree_.readings[id], role); }
  ReadingId listOf(ReadingId each) const { return bare(tree_.readings[each].arguments.front()); }

  // Preparing. A series that is walked just once, in full, may put off its work until then.

  Series prepareValues(ReadingId id, bool isWalkedOnce) {
    if (!facts_.traits[id].hasEach) return prepareOne(id);
    if (isCall(id, Role::Each)) return prepareEach(id, isWalkedOnce);
    // Working out a position may change the list, so the elements are read only afterwards.
    if (facts_.traits[id].isPlace && facts_.traits[id].changesPlace)
      return storeValues(prepareCall(id, Kind::Positions));
    Series calls = prepareCall(id, Kind::Calls);
    return isWalkedOnce && canWait(calls) ? calls : storeValues(calls);
  }

  Series prepareOne(ReadingId id) {
    Series one{Kind::One, id, values_.lower(id)};
    if (!one.operand.type.isList()) return one;
    VariableId variable = originOf(id, tree_, facts_.vocabulary).variable;
    one.holdsChangedList =
        variable && values_.shallowest(changes_, values_.rootOf(variable)) < Unchanged;
    one.operand = emitter_.hold(one.operand, "series");
    return one;
  }

  Series prepareEach(ReadingId id, bool isWalkedOnce) {
    ReadingId list = listOf(id);
    if (!isCall(list, Role::Range) || facts_.traits[list].hasEach)
      return elementsOf(prepareValues(list, isWalkedOnce), id);
    Series count{Kind::Count, id};
    for (ReadingId end : tree_.readings[list].arguments)
      count.parts.push_back(prepareOne(bare(end)));
    for (Series& end : count.parts) end.operand = {Number, emitter_.loadInteger(end.operand)};
    return count;
  }

  Series preparePlaces(ReadingId id, bool isWalkedOnce) {
    if (!facts_.traits[id].hasEach) {
      Series one{Kind::One, id, values_.lowerReference(id)};
      values_.allowFor(changes_, one.operand);
      return one;
    }
    Series places = isCall(id, Role::Each) ? elementsOf(prepareLists(listOf(id), isWalkedOnce), id)
                                           : prepareCall(id, Kind::Positions);
    bool mayWait = isCall(id, Role::Each) || (isWalkedOnce && canWait(places));
    bool keepsShape =
        values_.shallowest(changes_, places.operand.root) >= places.operand.path.size();
    return mayWait && keepsShape ? places : storePlaces(places);
  }

  /// The places of the lists that an `each` goes through. What is no place gets a temporary.
  Series prepareLists(ReadingId id, bool isWalkedOnce) {
    if (!facts_.traits[id].isPlace) return prepareValues(id, false);
    Series lists = preparePlaces(id, isWalkedOnce);
    if (lists.kind != Kind::One) return lists;
    emitter_.checkPath(lists.operand);
    return lists;
  }

  Series prepareCall(ReadingId id, Kind kind) {
    const Reading& call = tree_.readings[id];
    Series calls{kind, id};
    bool isWalkedOnce = true;
    for (auto [gap, argument] : llvm::zip(values_.phraseOf(call).gaps, call.arguments)) {
      ReadingId part = bare(argument);
      if (gap.isReference || (kind == Kind::Positions && calls.parts.empty()))
        calls.parts.push_back(preparePlaces(part, isWalkedOnce));
      else if (isCall(part, Role::Input))
        calls.parts.push_back({Kind::Input, part});
      else
        calls.parts.push_back(prepareValues(part, isWalkedOnce));
      calls.holdsChangedList |= calls.parts.back().holdsChangedList;
      isWalkedOnce &= !facts_.traits[part].hasEach;
    }
    if (kind == Kind::Positions) calls.operand = calls.parts.front().operand.at({});
    return calls;
  }

  static Series elementsOf(Series lists, ReadingId each) {
    Series elements{Kind::Elements, each, {}, {}, lists.holdsChangedList};
    if (lists.operand.root) elements.operand = lists.operand.at({});
    elements.parts.push_back(std::move(lists));
    return elements;
  }

  /// Whether no script could tell that these calls are made between those of the outer one. An
  /// error would come later, but on the same line, and nothing would be left of what came before.
  bool canWait(const Series& calls) const {
    const Phrase& phrase = values_.phraseOf(tree_.readings[calls.reading]);
    bool readsInput =
        llvm::any_of(calls.parts, [](const Series& part) { return part.kind == Kind::Input; });
    if (readsInput || calls.holdsChangedList) return false;
    if (!phrase.row) return facts_.harmless.contains(phrase.function);
    return isQuiet_ || phrase.row->operation->effect == Operation::Effect::None;
  }

  Operand emptyList(Type element) {
    return emitter_.hold({element.list(), builder_.zero(irTypeOf(element.list()))}, "series");
  }

  Series storeValues(const Series& series) {
    Type type = facts_.kinds.of(series.reading);
    Operand list = emptyList(type);
    walk(series,
         [&](const Operand& value) { pushTo(builder_, list.root, emitter_.loadAs(value, type)); });
    return elementsOf({Kind::One, {}, list}, series.reading);
  }

  Series storePlaces(const Series& series) {
    Operand positions = emptyList(Number);
    walk(series, [&](const Operand& place) {
      for (ValueId position : place.path) pushTo(builder_, positions.root, position);
    });
    Series stored{Kind::Stored, series.reading, series.operand, {{Kind::One, {}, positions}}};
    stored.operand.checked = stored.operand.path.size();
    values_.allowFor(changes_, stored.operand);
    return stored;
  }

  // Walking

  void walk(const Series& series, Visit visit) {
    switch (series.kind) {
    case Kind::One:
    case Kind::Input: return visit(series.operand);
    case Kind::Count:
      return emitCount(builder_, series.parts[0].operand.value, series.parts[1].operand.value,
                       [&](ValueId number) { visit({Number, number}); });
    case Kind::Elements:
      return walk(series.parts.front(), [&](const Operand& list) { walkElements(list, visit); });
    case Kind::Calls:
    case Kind::Positions: return combine(series, {}, visit);
    case Kind::Stored: return walkStored(series, visit);
    }
  }

  void walkElements(Operand list, Visit visit) {
    if (!list.root) list = emitter_.hold(list, "series");
    emitter_.checkPath(list);
    emitPositions(builder_, emitter_.length(list), [&](ValueId position) {
      Operand element = list.at(position);
      ++element.checked;
      visit(element);
    });
  }

  void walkStored(const Series& series, Visit visit) {
    const Operand& positions = series.parts.front().operand;
    Operand next = emitter_.hold({Number, builder_.i64(0)}, "next");
    auto goesOn = [&] {
      ValueId count = emitter_.length(positions);
      return builder_.compare(ir::Predicate::Lt, emitter_.load(next), count);
    };
    builder_.whileLoop(goesOn, [&] {
      Operand place = series.operand;
      for (ValueId& position : place.path) {
        Operand entry = positions.at(emitter_.load(next));
        entry.checked = 1;
        position = emitter_.load(entry);
        builder_.store(next.root, builder_.binary(ir::Opcode::Add, entry.path[0], builder_.i64(1)));
      }
      visit(place);
    });
  }

  /// The last argument varies fastest.
  void combine(const Series& calls, llvm::SmallVector<Operand, 3> arguments, Visit visit) {
    if (arguments.size() < calls.parts.size()) {
      const Series& part = calls.parts[arguments.size()];
      return walk(part, [&](const Operand& next) {
        if (part.kind != Kind::One) values_.narration().narrator().allowPause();
        llvm::SmallVector<Operand, 3> longer = arguments;
        longer.push_back(next);
        combine(calls, std::move(longer), visit);
      });
    }
    for (auto [part, argument] : llvm::zip(calls.parts, arguments))
      if (part.kind == Kind::Input) argument = values_.lower(part.reading);
    if (calls.kind == Kind::Calls) return visit(values_.apply(calls.reading, std::move(arguments)));
    values_.locate(tree_.readings[calls.reading]);
    Operand element = arguments.front().at(emitter_.loadInteger(arguments.back()));
    emitter_.checkPath(element);
    visit(element);
  }

  const Facts& facts_;
  const Tree& tree_;
  Values& values_;
  Emitter& emitter_;
  ir::Builder& builder_;
  ChangeSet changes_; ///< By any part of the whole.
  bool isQuiet_;
};

} // namespace

void forEachInSeries(const Facts& facts, Values& values, Emitter& emitter, ReadingId whole,
                     Visit visit) {
  if (!facts.traits[whole].hasEach) return visit(values.lower(whole));
  SeriesLowering(facts, values, emitter, whole).run(whole, visit);
}

} // namespace motley::expressive::epl
