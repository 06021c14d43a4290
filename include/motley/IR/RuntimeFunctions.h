// The runtime's table of functions (runtime/Functions.def), as the IR sees it.
#pragma once

#include "motley/IR/Type.h"

#include <optional>
#include <string_view>
#include <vector>

namespace motley::ir {

enum class Runtime : uint16_t {
#define MOTLEY_FUNCTION(name, effect, result, ...) name,
#include "runtime/Functions.def"
};

enum class RuntimeEffect : uint8_t {
  Pure,   ///< Only computes its result, so a call whose result is unused can go.
  Impure, ///< May fail, read input, write output or change the runtime's state.
  Exits,  ///< Never returns.
};

/// A parameter or a result of a runtime function.
struct RuntimeSlot {
  enum class Kind : uint8_t {
    Value,   ///< A value of `type`.
    List,    ///< A list of any type. As a result, the type of the first such operand.
    Where,   ///< No operand: the back end passes the call's location.
    Layout,  ///< No operand: the back end passes the layout of the first list's elements.
    Scratch, ///< No operand: where a formatter writes.
  };
  Kind kind = Kind::Value;
  Type type;
  bool isOwned = false; ///< Whether the function takes over the caller's reference.

  bool isOperand() const { return kind == Kind::Value || kind == Kind::List; }
};

struct RuntimeFunction {
  std::string_view name; ///< Its symbol is this after `motley_`.
  RuntimeEffect effect;
  std::vector<RuntimeSlot> results; ///< The caller owns them.
  std::vector<RuntimeSlot> parameters;

  /// The parameters that a call in the IR has operands for.
  std::vector<RuntimeSlot> operands() const;
  /// Whether it is for Format, not CallRuntime.
  bool isFormatter() const;
};

const RuntimeFunction& describe(Runtime function);
std::optional<Runtime> runtimeFunctionNamed(std::string_view name);

} // namespace motley::ir
