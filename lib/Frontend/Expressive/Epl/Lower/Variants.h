// A title becomes one function for each way in which it is called. References never escape and
// nothing is global, so a call knows which of them overlap, and none needs to be a pointer: a
// variable goes in as an argument and comes back as a result, and a reference is positions in it.
#pragma once

#include "Epl/Analysis/Facts.h"

#include <compare>
#include <cstdint>
#include <map>
#include <optional>
#include <utility>
#include <vector>

namespace motley::expressive::epl {

/// Its function takes each root, followed by its journal if it has one; then each parameter's value
/// or positions. It gives its result, each changed root, and whether it succeeded if it is caught.
struct Variant {
  /// A value that references lead into.
  struct Root {
    Type type;
    bool isChanged = false;
    bool isJournaled = false; ///< A running `Try` may have to undo its changes.
    auto operator<=>(const Root&) const = default;
  };
  struct Passing {
    std::optional<uint32_t> root; ///< None if it is passed as a value.
    Depth depth = 0;
    Depth checked = 0; ///< So many of its positions exist throughout the call.
    auto operator<=>(const Passing&) const = default;
  };

  FunctionId title;
  bool isCaught = false; ///< A `Try` is running, so an error is only a return.
  std::vector<Root> roots;
  std::vector<Passing> parameters;
  auto operator<=>(const Variant&) const = default;
};

class Variants {
public:
  using Entry = std::pair<const Variant, ir::FunctionId>;

  Variants(const Facts& facts, ir::Module& module)
      : facts_(facts), module_(module), counts_(facts.tree.functions.size()) {}

  /// Declares its function if it is new.
  ir::FunctionId get(const Variant& variant);
  /// One whose function has yet to be written, or null.
  const Entry* takePending();
  size_t countOf(FunctionId title) const { return counts_[title]; }

private:
  ir::FunctionId declare(const Variant& variant);

  const Facts& facts_;
  ir::Module& module_;
  std::map<Variant, ir::FunctionId> functions_;
  std::vector<const Entry*> inOrder_;
  size_t written_ = 0;
  IdVector<FunctionId, size_t> counts_;
};

} // namespace motley::expressive::epl
