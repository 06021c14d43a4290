// A line for each statement that runs, with what it stored.
#pragma once

#include "motley/Inspect/Inspector.h"

namespace motley::inspect {

/// The module's detail must be Stores. A line is held back until it is whole, or is flushed; what
/// its statement stores after that goes on a line of its own.
class Tracer {
public:
  Tracer(const Inspector& inspector, std::function<void(std::string_view)> sink);

  /// For the machine's listener.
  void pass(ir::ProbeId id);
  /// Call it before anything else is shown. It allocates nothing, and may interrupt `pass`.
  void flush();

private:
  void startLine(ir::StatementId id, bool isResumed);
  void addOutcome(ir::StatementId id, std::string_view outcome);

  const Inspector& inspector_;
  std::function<void(std::string_view)> sink_;
  std::string line_; ///< It never outgrows its first buffer.
  ir::StatementId statement_;
  size_t frameCount_ = 0; ///< In a recursion, a statement may end in several calls at once.
  size_t outcomeCount_ = 0;
};

} // namespace motley::inspect
