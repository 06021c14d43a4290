// Stops a script at breakpoints and after steps. It knows no language and no protocol.
#pragma once

#include "motley/Inspect/Variables.h"

#include <llvm/ADT/DenseSet.h>

namespace motley::inspect {

/// It listens to a machine whose module has Detail::Scopes. A script is stopped for as long as the
/// handler takes: so a stop at an error, or in a wait for input, is like any other.
class Debugger {
public:
  enum class Reason : uint8_t { Entry, Step, Breakpoint, Pause, Error };
  enum class Motion : uint8_t { Continue, In, Over, Out };
  /// It says how to go on.
  using Handler = std::function<Motion(Reason)>;

  struct Call {
    /// The statement that is about to begin; or else the place, with no end, that one has reached.
    SourceRange range;
    Activation activation;
    const ir::Statement* statement; ///< Null before its first.
  };

  Debugger(interpreter::Machine& machine, const Inspector& inspector, Handler handler);
  Debugger(const Debugger&) = delete;
  Debugger& operator=(const Debugger&) = delete;

  /// Gives the line that it lands on: the first, from that one on, where a statement begins.
  std::optional<uint32_t> addBreakpoint(const SourceFile& file, uint32_t line);
  void clearBreakpoints(const SourceFile& file);

  /// Has the script stop before its next statement, or the next pass of one that repeats.
  void requestStop(Reason reason) { request_ = reason; }
  void cancelStop() { request_.reset(); }
  bool isStopRequested() const { return request_.has_value(); }
  /// Stops in the middle of a statement, as from inside the runtime.
  void stopNow(Reason reason, SourceLoc loc);

  // These two are for the handler.

  /// The pending ones, the innermost first.
  llvm::ArrayRef<Call> calls();
  Variables& variables() { return variables_; }

private:
  void pass(ir::ProbeId id);
  void begin(ir::StatementId id);
  bool entersLine(ir::StatementId previous, ir::StatementId next) const;
  size_t depth() const;
  void stop(Reason reason, SourceRange range);

  const interpreter::Machine& machine_;
  const Inspector& inspector_;
  const ir::Legend& legend_;
  Handler handler_;
  Variables variables_;

  // A line is known by the offset of its start.
  IdVector<ir::StatementId, uint32_t> lineOf_;
  std::vector<uint32_t> statementLines_; ///< In order.
  llvm::DenseSet<uint32_t> breakpoints_;

  /// By depth, the statement that each pending call has begun last.
  std::vector<ir::StatementId> begun_;
  std::optional<Reason> request_;
  size_t stepDepth_ = 0; ///< A step ends at the first statement that is no deeper.
  SourceRange stoppedAt_;
  std::vector<Call> calls_; ///< Listed when they are first asked for.
};

} // namespace motley::inspect
