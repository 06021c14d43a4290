// The systems that Motley builds programs for.
#pragma once

#include "motley/Support/Limits.h"

#include <span>
#include <string_view>

namespace motley::backend {

struct Target {
  std::string_view name;
  /// What it adds to the default name of a program.
  std::string_view suffix;
  /// These two are LLVM's, and agree with the target's file in cmake/targets/.
  std::string_view triple;
  std::string_view features;
  /// The folder of lib/motley/ that has its runtime. Empty for this machine, whose C compiler
  /// links.
  std::string_view parts;
  /// Which of lld's names links it, and with what options, separated by spaces.
  std::string_view linker;
  std::string_view linkerOptions;
  int64_t maxPendingCalls = MaxPendingCalls;
  /// The file among its parts that the linked program is put into, if any.
  std::string_view page;

  bool isNative() const { return parts.empty(); }
};

std::span<const Target> targets();
inline const Target& nativeTarget() { return targets().front(); }

} // namespace motley::backend
