// Shows on standard error what lib/Inspect makes of a script that is being interpreted.
#pragma once

#include "motley/Inspect/Profile.h"
#include "motley/Inspect/Tracer.h"
#include "runtime/core/Witness.h"

namespace motley::driver {

/// It is the runtime's witness for as long as it lives. The module's detail says what it does
/// besides adding notes: Statements asks for a profile, and Stores for a trace.
class Watcher final : public rt::Witness {
public:
  Watcher(interpreter::Machine& machine, const SourceManager& sources);
  ~Watcher();
  Watcher(const Watcher&) = delete;
  Watcher& operator=(const Watcher&) = delete;

  /// If there is one, it must run the machine.
  inspect::Profile* profile() { return profile_ ? &*profile_ : nullptr; }
  /// Once the script has ended, in any way.
  void finish();

private:
  void beforeFlush(int descriptor, std::string_view bytes) override;
  void afterError(rt::Where where) override;
  void beforeDying(int signal) override;

  void startLine();
  void writeTrace(std::string_view line);

  interpreter::Machine& machine_;
  inspect::Inspector inspector_;
  std::optional<inspect::Tracer> tracer_;
  std::optional<inspect::Profile> profile_;
  /// Whether a trace or a profile goes where the script's output does.
  bool sharesOutput_ = false;
  bool isMidLine_ = false;
  int traceError_ = 0;
};

} // namespace motley::driver
