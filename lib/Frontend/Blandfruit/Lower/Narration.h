// Tells a module's legend of commands, and of what they find and leave in variables.
#pragma once

#include "Storage.h"
#include "motley/IR/Narrator.h"

namespace motley::blandfruit {

class Narration {
public:
  Narration(const Context& context, ir::Builder& builder, Storage& storage);

  void begin(const Command& command);
  /// The command has done its work. A trace needs a lowering with no analysis, which stores it all.
  void end();
  /// It will not get so far.
  void abandon() { unfinished_ = nullptr; }

  /// The command fails if the variable has one of these forms, and should then show it.
  void suspect(Piece piece, Forms wrong);
  /// To follow each check that may fail, or to precede a certain failure.
  void keepSuspect() { narrator_.keep(suspected_); }

private:
  const Context& context_;
  ir::Builder& builder_;
  Storage& storage_;
  ir::Narrator narrator_;
  const Command* unfinished_ = nullptr;
  llvm::SmallVector<ir::Variable, 2> suspected_;
};

} // namespace motley::blandfruit
