// Tells a module's legend of sentences, variables and stores, in both dialects.
#pragma once

#include "Emitter.h"
#include "motley/IR/Narrator.h"

namespace motley::expressive {

class Narration {
public:
  Narration(const Tree& tree, const Vocabulary& vocabulary, Emitter& emitter)
      : tree_(tree), vocabulary_(vocabulary), emitter_(emitter), narrator_(emitter.builder()) {}

  ir::Narrator& narrator() { return narrator_; }
  ir::StatementId begin(Span span) { return narrator_.begin(tree_.text.rangeOf(span)); }

  void beginTitle(Span title, ir::Builder::Body bindParameters) {
    narrator_.beginTitle(tree_.text.rangeOf(title), bindParameters);
  }

  /// For errors: a variable that stands for a place, and has a value only if a flag says so.
  ir::SubjectId describe(VariableId variable, const Operand& place, ir::LocalId flag = {});
  /// For a debugger: the same comes into scope.
  void declare(VariableId variable, const Operand& place, ir::LocalId flag = {});

  // For traces. Each place exists, and has just been changed.

  void show(VariableId variable, const Operand& place);
  /// A place that is written out in the sentence.
  void show(ReadingId reading, const Operand& place);
  void showResult(ir::ValueId value, Type type);
  void showTest(ir::ValueId condition);

private:
  ir::Runtime formatterOf(Type type) const;
  void show(ir::Subject subject, Operand place);

  const Tree& tree_;
  const Vocabulary& vocabulary_;
  Emitter& emitter_;
  ir::Narrator narrator_;
};

} // namespace motley::expressive
