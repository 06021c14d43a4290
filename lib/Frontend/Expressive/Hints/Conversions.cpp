// A conversion is wasteful if it is repeated while its list lives on: in a loop that began after
// the list was declared, or, for a parameter, in a title that is itself called repeatedly.
#include "Conversions.h"

#include "Diagnostics.h"
#include "motley/Support/Characters.h"
#include "motley/Support/Graph.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::expressive {
namespace {

using Kind = Sentence::Kind;

struct Conversion {
  const Reading* list;
  Type wanted;
  FunctionId callee; ///< None for a `Let`.
  FunctionId caller;
  SourceLoc loop; ///< Where the innermost one round it starts, if there is one.
};

class Finder {
public:
  Finder(const Tree& tree, const Vocabulary& vocabulary)
      : tree_(tree), vocabulary_(vocabulary), calls_(tree.functions.size()),
        isRepeated_(tree.functions.size()), walksList_(tree.functions.size()) {
    for (FunctionId id : tree.functions.ids()) {
      function_ = id;
      inspect(tree.functions[id].body, {});
    }
  }

  void report(DiagnosticEngine& diagnostics) {
    if (conversions_.empty()) return;
    spreadRepetition();
    for (const Conversion& conversion : conversions_) {
      // A title that goes through a list anyway is only a little slower for it.
      if (!isWasteful(conversion) || (conversion.callee && walksList_[conversion.callee])) continue;
      diagnostics.report(tree_.text.rangeOf(conversion.list->span), diag::RepeatedConversion,
                         abbreviate(tree_.variables[conversion.list->variable].name),
                         tree_.nameOf(conversion.wanted), tree_.nameOf(conversion.list->type));
    }
  }

private:
  void inspect(const Block& block, SourceLoc loop) {
    for (SentenceId id : block) {
      const Sentence& sentence = tree_.sentences[id];
      SourceLoc start = tree_.text.rangeOf(sentence.span).begin;
      bool repeatsValue = sentence.kind == Kind::While || sentence.kind == Kind::Until;
      for (const Value& value : sentence.values)
        inspect(tree_.readings[value.reading], repeatsValue ? start : loop);
      if (sentence.kind == Kind::Let && !sentence.literalType)
        note(sentence.reading(), tree_.variables[sentence.names.front().variable].type, {}, loop);
      if (sentence.kind == Kind::ForEach) walksList_[function_] = true;
      inspect(sentence.body, repeatsValue || sentence.kind == Kind::ForEach ? start : loop);
      inspect(sentence.otherwise, loop);
    }
  }

  void inspect(const Reading& reading, SourceLoc loop) {
    for (ReadingId argument : reading.arguments) inspect(tree_.readings[argument], loop);
    if (!reading.phrase) return;
    const Phrase& phrase = vocabulary_[reading.phrase];
    if (phrase.has(PreludeRow::Role::Set))
      note(reading.arguments.back(), tree_.readings[reading.arguments.front()].type, {}, loop);
    if (!phrase.function) return;
    calls_[function_.index].push_back(phrase.function.index);
    if (loop) isRepeated_[phrase.function] = true;
    for (auto [gap, argument] : llvm::zip(phrase.gaps, reading.arguments))
      note(argument, gap.parameter, phrase.function, loop);
  }

  void note(ReadingId value, Type wanted, FunctionId callee, SourceLoc loop) {
    const Reading& list = tree_.withoutParentheses(value);
    if (list.variable && list.type.isList() && list.type != wanted)
      conversions_.push_back({&list, wanted, callee, function_, loop});
  }

  void spreadRepetition() {
    for (const Component& component : componentsOf(calls_))
      for (uint32_t caller : component.nodes)
        if (component.isCycle || isRepeated_[FunctionId(caller)])
          for (uint32_t callee : calls_[caller]) isRepeated_[FunctionId(callee)] = true;
  }

  bool isWasteful(const Conversion& conversion) const {
    SourceLoc declared = tree_.variables[conversion.list->variable].declaredAt.begin;
    if (conversion.loop) return declared < conversion.loop;
    FunctionId caller = conversion.caller;
    return isRepeated_[caller] && !walksList_[caller] &&
           declared < tree_.text.rangeOf(tree_.functions[caller].title).end;
  }

  const Tree& tree_;
  const Vocabulary& vocabulary_;
  Graph calls_;
  IdVector<FunctionId, bool> isRepeated_;
  IdVector<FunctionId, bool> walksList_;
  std::vector<Conversion> conversions_;
  FunctionId function_;
};

} // namespace

void warnOfRepeatedConversions(const Tree& tree, const Vocabulary& vocabulary,
                               DiagnosticEngine& diagnostics) {
  Finder(tree, vocabulary).report(diagnostics);
}

} // namespace motley::expressive
