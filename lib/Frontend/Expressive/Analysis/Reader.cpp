// Prepares passages for the chart, and takes its best reading.
#include "Reader.h"

#include "Diagnostics.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::expressive {

bool Reader::readValue(Value& value, Suits suits, Need need, bool isItem) {
  if (value.span.empty()) return false;
  if (value.span.size() > MaxValueTokens) return rejectLongValue(value.span);
  if (keepReading(value, suits)) return true;
  Passage passage = passageOf(value.span, tree_.text[value.span.begin].word, false, isItem);
  chart_.read(passage);
  if (adopt(chart_.best(suits), passage, value)) return true;
  if (isExcused_) return false;
  if (ReadingId unsuitable = chart_.bestOfAnyType()) {
    Type type = chart_[unsuitable].type;
    diagnostics_.report(tree_.text.rangeOf(value.span), diag::WrongType, tree_.nameOf(type),
                        need());
    if (explanations_.noteWhyFloat && type.base == Base::Float && suits({Base::Number, type.depth}))
      explanations_.noteWhyFloat(tree_, chart_, unsuitable, diagnostics_);
  } else {
    explain(passage, isItem);
  }
  return false;
}

bool Reader::readFitting(Value& value, Type wanted, bool isItem) {
  return readValue(
      value, [&](Type type) { return type.fits(wanted); },
      [&] { return "a " + tree_.nameOf(wanted); }, isItem);
}

/// A call is read as it is written or, failing that, with a small first letter.
bool Reader::readCall(Value& call) {
  if (keepReading(call, [](Type) { return true; })) return true;
  const Token& first = tree_.text[call.span.begin];
  WordId lowered =
      first.word ? tree_.text.lexicon.intern(withFirstLetterLowered(first.text)) : first.word;
  Passage asWritten = passageOf(call.span, first.word, true);
  if (readProcedure(asWritten, call)) return true;
  Passage inLowerCase = passageOf(call.span, lowered, true);
  if (readProcedure(inLowerCase, call)) return true;

  if (call.span.size() > MaxValueTokens) return rejectLongValue(call.span);
  auto known = [](const Passage& each) { return each.phrases.size() + each.mentions.size(); };
  const Passage& likelier = known(asWritten) > known(inLowerCase) ? asWritten : inLowerCase;
  if (!isExcused_) explain(likelier, false);
  return false;
}

bool Reader::readProcedure(const Passage& passage, Value& call) {
  auto mightCoverIt = [&](PhraseId id) {
    const Phrase& phrase = vocabulary_[id];
    size_t longest = phrase.shape.size() + phrase.gaps.size() * (MaxValueTokens - 1);
    return phrase.isProcedure() && passage.span.size() <= longest;
  };
  if (llvm::none_of(passage.phrases, mightCoverIt)) return false;
  chart_.read(passage);
  return adopt(chart_.bestOfAnyType(), passage, call);
}

Passage Reader::passageOf(Span span, WordId firstWord, bool isSentence, bool isItem) {
  Passage passage{span, isSentence, tree_.text.wordsOf(span)};
  passage.words.front() = firstWord;
  passage.phrases = vocabulary_.phrasesMadeOf(passage.words, function_);
  // Only a call or an item can stand for many.
  if (!isSentence && !isItem)
    llvm::erase_if(passage.phrases,
                   [&](PhraseId id) { return vocabulary_[id].has(PreludeRow::Role::Each); });
  findMentions(passage);
  for (const Mention& mention : passage.mentions)
    isExcused_ |= tree_.variables[mention.variable].type == Nothing;
  return passage;
}

bool Reader::adopt(ReadingId reading, const Passage& passage, Value& value) {
  if (!reading) return false;
  value.reading = chart_.copy(reading, tree_.readings);
  noteReadingOf(passage);
  return true;
}

/// An unknown word is one mistake, however often it is used.
void Reader::explain(const Passage& passage, bool isItem) {
  if (!explanations_.explainNoReading) return;
  for (uint32_t at = passage.span.begin; at < passage.span.end; ++at) {
    auto covers = [&](const Mention& each) { return each.span.begin <= at && at < each.span.end; };
    if (blamedWords_.contains(passage.words[at - passage.span.begin]) &&
        llvm::none_of(passage.mentions, covers))
      return;
  }
  explanations_.explainNoReading(
      {tree_, vocabulary_, passage, variablesInScope(), blamedWords_, isItem}, diagnostics_);
}

bool Reader::rejectLongValue(Span span) {
  diagnostics_.report(tree_.text.rangeOf(span), diag::ValueTooLong, MaxValueTokens);
  return false;
}

} // namespace motley::expressive
