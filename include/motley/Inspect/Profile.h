// How often each line of a script ran, and its share of the work.
#pragma once

#include "motley/Inspect/Inspector.h"

namespace motley::inspect {

/// The module's detail must be Statements or more. Work is the machine's fuel, so no clock is read.
class Profile {
public:
  Profile(interpreter::Machine& machine, const Inspector& inspector);

  /// Like Machine::run, it belongs inside a Launcher.
  void runToEnd();
  /// Lists the script. It allocates nothing, and may interrupt the run.
  void print(Sink sink) const;

private:
  struct Line {
    SourceLoc start;
    std::string heading; ///< Of its file, if it is the first.
    std::string listing; ///< What follows the figures.
    bool beginsStatement = false;
    uint64_t count = 0;
    int64_t work = 0;
  };
  /// The statements that begin at one place: a front end may lower one several times.
  struct Counter {
    size_t line;
    uint64_t count = 0;
  };

  void addLines(const SourceFile& file);
  size_t lineOf(SourceLoc loc) const;
  void pass(ir::ProbeId id);
  void charge(SourceLoc loc, int64_t work);

  interpreter::Machine& machine_;
  const ir::Legend& legend_;
  std::vector<Line> lines_;
  std::vector<uint32_t> statementLines_; ///< Those of `lines_` that begin a statement.
  std::vector<Counter> counters_;
  IdVector<ir::StatementId, uint32_t> counterOf_;
  int64_t totalWork_ = 0;
};

} // namespace motley::inspect
