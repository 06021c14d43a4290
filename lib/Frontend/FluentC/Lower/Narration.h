// Tells a module's legend of one function's statements and values.
#pragma once

#include "Value.h"
#include "motley/IR/Narrator.h"

namespace motley::fluentc {

class Narration {
public:
  explicit Narration(ir::Builder& builder) : narrator_(builder) {}

  ir::Narrator& narrator() { return narrator_; }
  void begin(SourceRange range);

  /// Adds a form for each kind but Absent. `find` is asked only for the parts that they need.
  static void addForms(ir::Subject& subject, Kinds kinds, llvm::function_ref<ir::Part(Part)> find);

  /// The statement has read a String from this variable.
  void noteString(ir::Variable variable);
  /// A String of the wrong kind is not used, but its error should still show it.
  void keepStrings() { narrator_.keep(strings_); }

  /// For a trace.
  void show(std::string_view name, const Value& value);

private:
  ir::Narrator narrator_;
  llvm::SmallVector<ir::Variable> strings_;
};

} // namespace motley::fluentc
