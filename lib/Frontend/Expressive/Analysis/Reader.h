// Gives a value or a call its reading, or reports why it has none. Each dialect's checker is one.
#pragma once

#include "Chart.h"

#include <llvm/ADT/DenseSet.h>
#include <llvm/ADT/STLFunctionalExtras.h>

#include <string>
#include <vector>

namespace motley::expressive {

struct UnreadPassage {
  const Tree& tree;
  const Vocabulary& vocabulary;
  const Passage& passage;
  std::vector<VariableId> variablesInScope;
  /// The unknown words that the title's errors have named so far. An explanation adds to them.
  llvm::DenseSet<WordId>& blamedWords;
  bool isListItem = false;
};

/// What words the checker's errors. It has no say in which scripts are valid, and is null
/// where nobody will read them.
struct Explanations {
  void (*explainNoReading)(const UnreadPassage&, DiagnosticEngine&);
  void (*noteWhyFloat)(const Tree&, const Chart&, ReadingId, DiagnosticEngine&);
};

class Reader {
public:
  Reader(Tree& tree, const Vocabulary& vocabulary, FunctionId function, Explanations explanations,
         DiagnosticEngine& diagnostics)
      : tree_(tree), vocabulary_(vocabulary), function_(function), diagnostics_(diagnostics),
        explanations_(explanations), chart_(tree, vocabulary) {}
  virtual ~Reader() = default;

protected:
  using Suits = llvm::function_ref<bool(Type)>;
  /// Says what a sentence needs of its value, for a message.
  using Need = llvm::function_ref<std::string()>;

  // Each gives whether there is a reading.
  bool readValue(Value& value, Suits suits, Need need, bool isItem);
  bool readFitting(Value& value, Type wanted, bool isItem);
  bool readCall(Value& call);

  virtual void findMentions(Passage& passage) = 0;
  virtual std::vector<VariableId> variablesInScope() const = 0;
  /// Lets a checker that comes back to a value spare it the chart.
  virtual bool keepReading(const Value& /*value*/, Suits /*suits*/) { return false; }
  virtual void noteReadingOf(const Passage& /*passage*/) {}

  Tree& tree_;
  const Vocabulary& vocabulary_;
  FunctionId function_;
  DiagnosticEngine& diagnostics_;
  /// The words name a variable whose declaration failed, so an error here would be an echo.
  bool isExcused_ = false;

private:
  bool readProcedure(const Passage& passage, Value& call);
  Passage passageOf(Span span, WordId firstWord, bool isSentence, bool isItem = false);
  bool adopt(ReadingId reading, const Passage& passage, Value& value);
  bool rejectLongValue(Span span);
  void explain(const Passage& passage, bool isItem);

  Explanations explanations_;
  Chart chart_;
  llvm::DenseSet<WordId> blamedWords_;
};

} // namespace motley::expressive
