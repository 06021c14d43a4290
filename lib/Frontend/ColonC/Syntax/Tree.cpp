// How types and operators are written.
#include "Tree.h"

#include "motley/Support/Format.h"

#include <array>

namespace motley::colonc {

std::string_view keywordOf(Type type) {
  static constexpr std::array Keywords{"", "int", "float", "string", "bool", "func"};
  return Keywords[static_cast<size_t>(type)];
}

std::string describe(Type type) {
  if (type == Type::Function) return "a function";
  return format("{} {}", type == Type::Int ? "an" : "a", keywordOf(type));
}

llvm::ArrayRef<OperatorInfo> operators() {
  using enum Operator;
  static constexpr auto Operators = std::to_array<OperatorInfo>({
      {Not, "!", 7},
      {Times, "*", 6},
      {Divide, "/", 6},
      {Plus, "+", 5},
      {Minus, "-", 5},
      {Less, "<", 4},
      {Greater, ">", 4},
      {AtMost, "<=", 4},
      {AtLeast, ">=", 4},
      {Equal, "==", 3},
      {NotEqual, "!=", 3},
      {And, "&&", 2},
      {Or, "||", 1},
  });
  return Operators;
}

std::string_view symbolOf(Operator meaning) {
  return operators()[static_cast<size_t>(meaning)].symbol;
}

} // namespace motley::colonc
