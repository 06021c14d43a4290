// Calls the runtime as a script does, so that a run-time error ends only that call.
#pragma once

#include "runtime/core/Prompt.h"

#include <functional>
#include <optional>

namespace motley::fuzz {

/// The result, or nothing after a run-time error.
template <typename Result>
std::optional<Result> attempt(const std::function<Result()>& compute) {
  static const std::function<Result()>* current = nullptr;
  static Result result;
  current = &compute;
  if (rt::entryFails({.entry = [] { result = (*current)(); }})) return std::nullopt;
  return result;
}

} // namespace motley::fuzz
