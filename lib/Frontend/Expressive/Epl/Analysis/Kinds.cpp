// Collects what flows where, merges what must be held alike, and spreads the kinds to a fixed
// point.
#include "Kinds.h"

#include <llvm/ADT/IntEqClasses.h>
#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/SmallVectorExtras.h>

namespace motley::expressive::epl {

class Kinds::Solver {
public:
  Solver(const Kinds& kinds, const Vocabulary& vocabulary)
      : kinds_(kinds), tree_(kinds.tree_), vocabulary_(vocabulary),
        nodeCount_(kinds.nodeOf(FunctionId(tree_.functions.size()))), classes_(nodeCount_),
        isReached_(tree_.functions.size()) {}

  std::vector<uint8_t> run() {
    for (reach(tree_.start); !pending_.empty();) {
      function_ = pending_.pop_back_val();
      addBlock(tree_.functions[function_].body);
    }
    return solve();
  }

private:
  /// The target may be an integer if both sides may, and a real if either may.
  struct Flow {
    Node left;
    Node right;
    Node target;
  };

  void reach(FunctionId id) {
    if (!std::exchange(isReached_[id], true)) pending_.push_back(id);
  }

  void addFlow(ReadingId from, Node to, bool isShared = false) {
    Type type = tree_.readings[from].type;
    if (!type.hasNumbers()) return;
    if (isShared || type.isList())
      classes_.join(nodeOf(from), to);
    else
      flows_.push_back({nodeOf(from), nodeOf(from), to});
  }

  void addSource(Type type, Node node) {
    if (type.hasNumbers()) sources_.emplace_back(node, type.base == Base::Float ? Real : Integer);
  }

  void addBlock(const Block& block) {
    for (SentenceId id : block) {
      const Sentence& sentence = tree_.sentences[id];
      for (const Value& value : sentence.values) addReading(value.reading);
      if (sentence.kind == Sentence::Kind::Result)
        addFlow(sentence.reading(), kinds_.nodeOf(function_));
      if (!sentence.names.empty()) addDeclaration(sentence);
      addBlock(sentence.body);
      addBlock(sentence.otherwise);
    }
  }

  void addDeclaration(const Sentence& sentence) {
    Node first = kinds_.nodeOf(sentence.names.front().variable);
    if (!sentence.literalType) {
      for (const Name& name : sentence.names)
        addFlow(sentence.reading(), kinds_.nodeOf(name.variable));
      return;
    }
    for (const Value& item : sentence.values) addFlow(item.reading, first);
    for (const Name& name : sentence.names) classes_.join(first, kinds_.nodeOf(name.variable));
  }

  void addReading(ReadingId id) {
    const Reading& reading = tree_.readings[id];
    for (ReadingId argument : reading.arguments) addReading(argument);
    switch (reading.kind) {
    case Reading::Kind::Literal: return addSource(reading.type, nodeOf(id));
    case Reading::Kind::Parentheses: return addFlow(reading.arguments.front(), nodeOf(id), true);
    case Reading::Kind::Variable: return addFlow(id, kinds_.nodeOf(reading.variable), true);
    case Reading::Kind::Call:
      const Phrase& phrase = vocabulary_[reading.phrase];
      return phrase.row ? addRow(id, phrase) : addTitle(id, phrase.function);
    }
  }

  void addTitle(ReadingId call, FunctionId title) {
    reach(title);
    for (auto [argument, parameter] :
         llvm::zip(tree_.readings[call].arguments, tree_.functions[title].parameters))
      addFlow(argument, kinds_.nodeOf(parameter.name.variable), parameter.isReference);
    classes_.join(nodeOf(call), kinds_.nodeOf(title));
  }

  void addRow(ReadingId call, const Phrase& phrase) {
    auto operands = tree_.readings[call].arguments;
    auto types =
        llvm::map_to_vector<3>(operands, [&](ReadingId id) { return tree_.readings[id].type; });
    phrase.putSubjectFirst(operands);
    bool storesResult = !operands.empty() && phrase.gaps[phrase.subject()].isReference;
    Node result = nodeOf(storesResult ? operands.front() : call);
    switch (phrase.row->operation->numbers) {
    case Operation::Numbers::AsTyped:
      return addSource(phrase.resultFor(types).value_or(Nothing), result);
    case Operation::Numbers::Arithmetic:
      return flows_.push_back({nodeOf(operands.front()), nodeOf(operands.back()), result});
    case Operation::Numbers::OfBoth:
      addFlow(operands[1], result, phrase.has(PreludeRow::Role::Swap));
      [[fallthrough]];
    case Operation::Numbers::OfSubject: return addFlow(operands.front(), result, true);
    }
  }

  std::vector<uint8_t> solve() {
    classes_.compress();
    std::vector<uint8_t> found(classes_.getNumClasses(), None);
    std::vector<llvm::SmallVector<const Flow*, 1>> readers(found.size());
    for (const Flow& flow : flows_)
      for (Node side : {flow.left, flow.right}) readers[classes_[side]].push_back(&flow);

    llvm::SmallVector<unsigned> grown;
    auto add = [&](unsigned group, uint8_t kind) {
      if ((kind & ~found[group]) != 0) grown.push_back(group);
      found[group] |= kind;
    };
    auto spread = [&] {
      while (!grown.empty()) {
        for (const Flow* flow : readers[grown.pop_back_val()]) {
          uint8_t left = found[classes_[flow->left]];
          uint8_t right = found[classes_[flow->right]];
          add(classes_[flow->target], (left & right & Integer) | ((left | right) & Real));
        }
      }
    };
    for (auto [node, kind] : sources_) add(classes_[node], kind);
    spread();
    // What never gets a value, such as an element of a list that stays empty, still needs a form.
    for (unsigned group = 0; group < found.size(); ++group)
      if (found[group] == None) add(group, Integer);
    spread();

    std::vector<uint8_t> ofNodes(nodeCount_);
    for (Node node = 0; node < nodeCount_; ++node) ofNodes[node] = found[classes_[node]];
    return ofNodes;
  }

  const Kinds& kinds_;
  const Tree& tree_;
  const Vocabulary& vocabulary_;
  Node nodeCount_;
  llvm::IntEqClasses classes_;
  std::vector<Flow> flows_;
  std::vector<std::pair<Node, Kind>> sources_;
  IdVector<FunctionId, bool> isReached_;
  llvm::SmallVector<FunctionId> pending_;
  FunctionId function_;
};

Kinds::Kinds(const Tree& tree, const Vocabulary& vocabulary) : tree_(tree) {
  kinds_ = Solver(*this, vocabulary).run();
}

Type Kinds::held(Type type, Node node) const {
  if (!type.hasNumbers()) return type;
  if (kinds_[node] == Both) return {Base::Either, type.depth};
  return {kinds_[node] == Real ? Base::Float : Base::Number, type.depth};
}

} // namespace motley::expressive::epl
