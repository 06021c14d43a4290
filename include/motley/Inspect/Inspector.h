// Looks at a running script as its author would: statements, named values and pending calls. It
// knows no language, only the module's legend.
#pragma once

#include "motley/IR/Legend.h"
#include "motley/Interpreter/Machine.h"

#include <llvm/ADT/STLFunctionalExtras.h>

namespace motley::inspect {

/// Takes text that is ready for a terminal.
using Sink = llvm::function_ref<void(std::string_view)>;

/// A function of the script that is running.
struct Activation {
  /// Where it is: for all but the innermost, at a call.
  SourceLoc loc;
  /// The frame that holds its variables.
  const interpreter::Frame* frame;
  bool isOutermost;
};

class Inspector {
public:
  Inspector(const interpreter::Machine& machine, const SourceManager& sources)
      : machine_(machine), sources_(sources) {}

  const interpreter::Machine& machine() const { return machine_; }
  const SourceManager& sources() const { return sources_; }
  /// Null if the module has none. Then only the pending calls can be seen.
  const ir::Legend* legend() const { return machine_.image().module().legend.get(); }

  // Pending calls. These allocate nothing.

  /// From the innermost outwards, without the compiler's own functions.
  void forEachActivation(llvm::function_ref<void(const Activation&)> visit) const;
  /// Empty outside any function of the script.
  std::string_view nameOf(const Activation& activation) const;

  // Statements

  /// Null if it is between statements.
  const ir::Statement* statementOf(const Activation& activation) const;
  /// On one line, escaped and abridged.
  std::string textOf(const ir::Statement& statement) const;

  // Values, as `name = value`, escaped and abridged. One that is not known for sure gives nothing.

  /// One that the frame's statement uses.
  std::optional<std::string> show(ir::SubjectId subject, const ir::Statement& statement,
                                  const interpreter::Frame& frame) const;
  /// That of the probe that is being passed.
  std::optional<std::string> show(const ir::Probe& probe) const;

private:
  const interpreter::Machine& machine_;
  const SourceManager& sources_;
};

} // namespace motley::inspect
