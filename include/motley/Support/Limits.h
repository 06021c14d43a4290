// The limits that all languages share.
#pragma once

#include <cstddef>
#include <cstdint>

namespace motley {

/// A script together with the files it includes.
inline constexpr size_t MaxSourceBytes = size_t{16} << 20;
/// Blocks, parentheses or calls inside one another. It bounds the recursion of every tree walk.
inline constexpr int MaxNesting = 1000;
/// Calls that have begun and not returned, while a script runs.
inline constexpr int64_t MaxPendingCalls = 250'000;
inline constexpr const char* TooManyCalls =
    "too many calls are pending (the limit is 250000); does a recursion never end?";
inline constexpr const char* StackUsedUp =
    "the pending calls have used up the stack; does a recursion never end?";
/// Errors shown for one script.
inline constexpr size_t MaxReportedErrors = 20;
inline constexpr size_t MaxErrorsInEditor = 200;

} // namespace motley
