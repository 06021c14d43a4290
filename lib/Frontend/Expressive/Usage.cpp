// One walk over each function. Control flow is structured and a variable never loses its value, so
// no fixed point is needed.
#include "Usage.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::expressive {
namespace {

class UsageFinder {
public:
  UsageFinder(const Tree& tree, const Vocabulary& vocabulary)
      : tree_(tree), vocabulary_(vocabulary), hasValue_(tree.variables.size()),
        changeCounts_(tree.variables.size()) {
    usage_.mayLackValue.resize(tree.variables.size());
    usage_.walksSteadyVariable.resize(tree.sentences.size());
  }

  Usage run() && {
    for (const Function& function : tree_.functions) {
      for (const Parameter& parameter : function.parameters)
        hasValue_[parameter.name.variable] = true;
      walkBlock(function.body);
    }
    return std::move(usage_);
  }

private:
  /// The variables that first got a value in a block, and so may have none after it.
  using Assigned = std::vector<VariableId>;

  Assigned walkBlock(const Block& block) {
    Assigned assigned;
    for (SentenceId id : block) walkSentence(id, assigned);
    for (VariableId variable : assigned) hasValue_[variable] = false;
    llvm::sort(assigned);
    return assigned;
  }

  void walkSentence(SentenceId id, Assigned& assigned) {
    const Sentence& sentence = tree_.sentences[id];
    for (const Value& value : sentence.values) walkReading(tree_.readings[value.reading], false);
    for (const Name& name : sentence.names) assign(name.variable, assigned);
    if (sentence.kind == Sentence::Kind::ForEach) return walkForEach(id);

    Assigned inBody = walkBlock(sentence.body);
    for (VariableId variable : walkBlock(sentence.otherwise))
      if (std::binary_search(inBody.begin(), inBody.end(), variable)) assign(variable, assigned);
  }

  void walkForEach(SentenceId id) {
    const Sentence& loop = tree_.sentences[id];
    VariableId list =
        loop.literalType ? VariableId() : tree_.withoutParentheses(loop.reading()).variable;
    size_t changesBefore = list ? changeCounts_[list] : 0;
    walkBlock(loop.body);
    usage_.walksSteadyVariable[id] = list && changeCounts_[list] == changesBefore;
  }

  void assign(VariableId variable, Assigned& assigned) {
    ++changeCounts_[variable];
    if (!hasValue_[variable]) assigned.push_back(variable);
    hasValue_[variable] = true;
  }

  void walkReading(const Reading& reading, bool isChanged) {
    if (reading.variable) {
      if (!hasValue_[reading.variable]) usage_.mayLackValue[reading.variable] = true;
      if (isChanged) ++changeCounts_[reading.variable];
    }
    for (auto [index, argument] : llvm::enumerate(reading.arguments)) {
      // A change to an element, or to what is in parentheses, is a change to the first argument.
      bool isPlace =
          reading.phrase && vocabulary_[reading.phrase].gaps[index].kind == GapKind::Place;
      walkReading(tree_.readings[argument], isPlace || (isChanged && index == 0));
    }
  }

  const Tree& tree_;
  const Vocabulary& vocabulary_;
  IdVector<VariableId, bool> hasValue_;
  IdVector<VariableId, size_t> changeCounts_;
  Usage usage_;
};

} // namespace

Usage analyseUsage(const Tree& tree, const Vocabulary& vocabulary) {
  return UsageFinder(tree, vocabulary).run();
}

Usage assumeWorstUsage(const Tree& tree) {
  return {IdVector<VariableId, bool>(tree.variables.size(), true),
          IdVector<SentenceId, bool>(tree.sentences.size(), false)};
}

} // namespace motley::expressive
