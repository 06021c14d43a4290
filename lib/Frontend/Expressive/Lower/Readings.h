// What lowering a reading involves in both dialects: locations, literals, and skipping a side.
#pragma once

#include "Emitter.h"
#include "ListFunctions.h"
#include "Narration.h"

#include <optional>

namespace motley::expressive {

/// What the functions of a script share while they are lowered.
struct LoweringContext {
  const Tree& tree;
  const Vocabulary& vocabulary;
  ir::Builder& start; ///< Adds to what runs before `To run:`.
  ListFunctions helpers;
};

/// Adds the function in which the script starts, for the caller to finish.
ir::Builder beginScript(const Tree& tree, ir::Module& module);

class ReadingLowering {
public:
  ReadingLowering(LoweringContext& context, Emitter& emitter)
      : context_(context), tree_(context.tree), emitter_(emitter), builder_(emitter.builder()),
        narration_(tree_, context.vocabulary, emitter) {}

  Narration& narration() { return narration_; }

  const Phrase& phraseOf(const Reading& call) const { return context_.vocabulary[call.phrase]; }
  bool isCall(const Reading& reading, PreludeRow::Role role) const {
    return context_.vocabulary.isCall(reading, role);
  }

  void enter(const Sentence& sentence);
  /// The same, where the sentence starts to run.
  ir::StatementId begin(const Sentence& sentence);
  /// After each pass of a `For each`: a debugger comes back to it, as to the test of a `While`.
  void endPass(const Sentence& loop);
  /// Blames a part of the sentence for whatever fails next.
  void locate(const Reading& reading);

  /// A list literal of constants, if it is long enough to be built once, before the script starts.
  std::optional<Operand> lowerTable(const Sentence& sentence, Type type);

protected:
  Operand lowerLiteral(const Reading& reading);
  Operand lowerShortCircuit(const Reading& call, llvm::function_ref<Operand(ReadingId)> lowerSide);
  /// Emits a call of a prelude phrase. The arguments are in the order of its gaps.
  Operand applyRow(const Reading& call, llvm::SmallVector<Operand, 3> arguments, Type result);

  LoweringContext& context_;
  const Tree& tree_;
  Emitter& emitter_;
  ir::Builder& builder_;
  Narration narration_;

private:
  std::string packItems(const Sentence& sentence, Type element) const;

  const Sentence* sentence_ = nullptr;
};

} // namespace motley::expressive
