// Applies the chart's rules of typing to one reading.
#include "Retype.h"

#include "Origin.h"

#include <llvm/ADT/DenseSet.h>
#include <llvm/ADT/STLExtras.h>

namespace motley::expressive {
namespace {

std::optional<Type> typeOfCall(const Reading& call, const Tree& tree,
                               const Vocabulary& vocabulary) {
  const Phrase& phrase = vocabulary[call.phrase];
  for (auto [gap, id] : llvm::zip(phrase.gaps, call.arguments))
    if (!gap.accepts(tree.readings[id].type,
                     gap.isReference && originOf(id, tree, vocabulary).variable))
      return std::nullopt;
  llvm::SmallVector<Type, 3> types;
  for (ReadingId id : call.arguments) types.push_back(tree.readings[id].type);
  return phrase.typeFor(std::move(types), tree);
}

} // namespace

bool retypeReading(ReadingId id, Tree& tree, const Vocabulary& vocabulary) {
  Reading& reading = tree.readings[id];
  for (ReadingId argument : reading.arguments)
    if (!retypeReading(argument, tree, vocabulary)) return false;
  std::optional<Type> type = reading.type;
  switch (reading.kind) {
  case Reading::Kind::Literal: break;
  case Reading::Kind::Parentheses: type = tree.readings[reading.arguments.front()].type; break;
  case Reading::Kind::Variable: type = tree.variables[reading.variable].type; break;
  case Reading::Kind::Call: type = typeOfCall(reading, tree, vocabulary); break;
  }
  reading.type = type.value_or(Nothing);
  return type.has_value();
}

bool keepsBestReading(const Passage& value, const Vocabulary& vocabulary) {
  llvm::SmallDenseSet<PhraseId> titleShapes;
  return llvm::all_of(value.phrases, [&](PhraseId id) {
    const Phrase& phrase = vocabulary[id];
    if (phrase.isProcedure()) return true;
    // Between titles of one shape, the choice depends on how many arguments must be widened.
    if (!phrase.row) return titleShapes.insert(phrase.firstOfShape).second;
    // `L contains 0.5` becomes possible when `L` widens.
    return phrase.row->typing(Number.list(), Float) || !phrase.row->typing(Float.list(), Float);
  });
}

} // namespace motley::expressive
