#include "motley/IR/RuntimeFunctions.h"

#include <algorithm>
#include <initializer_list>
#include <iterator>

namespace motley::ir {
namespace {

/// The words of the runtime's table, each as the slots it stands for.
namespace words {
using Slots = std::vector<RuntimeSlot>;
using Kind = RuntimeSlot::Kind;

Slots join(std::initializer_list<Slots> words) {
  Slots slots;
  for (const Slots& word : words) slots.insert(slots.end(), word.begin(), word.end());
  return slots;
}

std::vector<RuntimeFunction> readTable() {
  auto value = [](Type type, bool isOwned = false) { return Slots{{Kind::Value, type, isOwned}}; };
  auto special = [](Kind kind, bool isOwned = false) { return Slots{{kind, {}, isOwned}}; };
  // NOLINTBEGIN(readability-identifier-naming, readability-isolate-declaration)
  [[maybe_unused]] const Slots Void,
      Bool = value(ir::Bool), I32 = value(ir::I32), I64 = value(ir::I64), F32 = value(ir::F32),
      F64 = value(ir::F64), Decimal = value(ir::Decimal), BigInt = value(ir::BigInt),
      I64AndF64 = join({I64, F64}), Text = value(ir::Text), OwnedText = value(ir::Text, true),
      Chars = value(ir::Chars), OwnedChars = value(ir::Chars, true),
      Numbers = value(ir::I64.list()), List = special(Kind::List),
      OwnedList = special(Kind::List, true), Where = special(Kind::Where),
      Layout = special(Kind::Layout), Scratch = special(Kind::Scratch);
  // NOLINTEND(readability-identifier-naming, readability-isolate-declaration)
  return {
#define MOTLEY_FUNCTION(name, effect, result, ...)                                                 \
  {#name, RuntimeEffect::effect, result, join({__VA_ARGS__})},
#include "runtime/Functions.def"
  };
}
} // namespace words

const std::vector<RuntimeFunction>& table() {
  static const std::vector<RuntimeFunction> Functions = words::readTable();
  return Functions;
}

} // namespace

std::vector<RuntimeSlot> RuntimeFunction::operands() const {
  std::vector<RuntimeSlot> slots;
  std::copy_if(parameters.begin(), parameters.end(), std::back_inserter(slots),
               [](const RuntimeSlot& slot) { return slot.isOperand(); });
  return slots;
}

bool RuntimeFunction::isFormatter() const {
  return !parameters.empty() && parameters.front().kind == RuntimeSlot::Kind::Scratch;
}

const RuntimeFunction& describe(Runtime function) { return table()[static_cast<size_t>(function)]; }

std::optional<Runtime> runtimeFunctionNamed(std::string_view name) {
  for (size_t index = 0; index < table().size(); ++index)
    if (table()[index].name == name) return static_cast<Runtime>(index);
  return std::nullopt;
}

} // namespace motley::ir
