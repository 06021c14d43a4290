// What the explanations of a failed reading share. Each `explain` gives whether it has reported.
#pragma once

#include "Analysis/Reader.h"
#include "Syntax/TokenReader.h"

#include <optional>
#include <utility>

namespace motley::expressive {

class Explainer : TokenReader, UnreadPassage {
public:
  Explainer(const UnreadPassage& unread, DiagnosticEngine& diagnostics)
      : TokenReader(unread.tree.text, diagnostics), UnreadPassage(unread),
        chart_(tree, vocabulary, Chart::Typing::Lenient, ChartBudget) {}

  void run();

private:
  /// With types relaxed, every overload fits everywhere, so a chart can cost far more than the
  /// check.
  static constexpr size_t ChartBudget = 40'000'000;

  // NoReading.cpp
  std::optional<Span> find(std::initializer_list<std::string_view> words) const;
  bool explainDialect();
  bool explainSerialComma();
  bool explainPunctuation();
  bool reportStray(uint32_t at);
  bool explainEquality();
  void noteWhatWasUnderstood();
  void noteNearestPhrase();

  // Misfits.cpp
  bool explainMisfit();
  bool reportMisfit(const Reading& call, const Phrase& phrase);
  bool explainMisplacedPhrase();
  Type typeEndingAt(uint32_t end) const;
  bool explainConversion();

  // UnknownWords.cpp
  std::optional<Span> findLoose(llvm::StringRef words) const;
  bool explainJoinedNames();
  const Name* findNameInLet(VariableId variable) const;
  Span findUnknownWords() const;
  bool explainUnknownWords(Span unknown);
  bool explainForeignOperator(Span unknown);
  bool noteVariableOfOtherTitle(Span unknown);

  template <typename Kind, typename... Arguments>
  bool report(Span span, const Kind& kind, const Arguments&... arguments) {
    diagnostics_.report(text_.rangeOf(span), kind, arguments...);
    return true;
  }
  template <typename Kind, typename... Arguments>
  bool reportAndOffer(Span span, std::string_view words, const Kind& kind,
                      const Arguments&... arguments) {
    report(span, kind, arguments...);
    offer(span, words);
    return true;
  }
  void readChart() {
    if (!std::exchange(isChartRead_, true)) chart_.read(passage);
  }
  static Span token(uint32_t at) { return {at, at + 1}; }
  WordId wordAt(uint32_t at) const { return passage.words[at - passage.span.begin]; }
  std::string shapeOf(const Phrase& phrase) const { return spell(phrase.shape, text_.lexicon); }

  Chart chart_;
  bool isChartRead_ = false;
};

} // namespace motley::expressive
