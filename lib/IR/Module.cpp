#include "motley/IR/Module.h"

#include "motley/Support/Characters.h"

#include <llvm/Support/ConvertUTF.h>

#include <array>
#include <cmath>

namespace motley::ir {

std::optional<int64_t> narrowF64(double value) {
  if (!(std::abs(value) <= static_cast<double>(MaxNarrowF64))) return std::nullopt;
  auto whole = static_cast<int64_t>(value);
  bool isSame = static_cast<double>(whole) == value && (whole != 0 || !std::signbit(value));
  return isSame ? std::optional(whole) : std::nullopt;
}

std::string nameOf(Type type) {
  static constexpr std::array Names{"bool", "text", "i32",     "i64",
                                    "f32",  "f64",  "decimal", "bigint"};
  uint32_t lists = type.scalar == Scalar::Byte && type.isList() ? type.depth - 1 : type.depth;
  std::string name;
  for (uint32_t level = 0; level < lists; ++level) name += "list<";
  name += type.is(Scalar::Byte) ? "byte" : Names[static_cast<size_t>(type.scalar)];
  return name.append(lists, '>');
}

const OpcodeInfo& describe(Opcode opcode) {
  static constexpr std::array Table{
#define MOTLEY_OPCODE(name, spelling, attribute, effect)                                           \
  OpcodeInfo{spelling, AttributeKind::attribute, OpcodeEffect::effect},
#include "motley/IR/Opcodes.def"
  };
  return Table[static_cast<size_t>(opcode)];
}

size_t Function::instructionCount() const {
  size_t count = 0;
  for (const Block& block : blocks) count += block.instructions.size();
  return count;
}

StringId Module::intern(std::string_view text) {
  auto [known, isNew] = stringIds_.try_emplace(std::string(text));
  if (isNew) known->second = strings_.add(std::string(text));
  return known->second;
}

static const Local& localOf(const Module& module, const Function& function, Variable variable) {
  const Function& owner = variable.isLocal() ? function : module.functions[function.outer];
  return owner.locals[variable.local()];
}

Type Module::typeOf(const Function& function, Variable variable) const {
  if (variable.isGlobal()) return globals[variable.global()].type;
  return localOf(*this, function, variable).type;
}

const std::string& Module::nameOf(const Function& function, Variable variable) const {
  if (variable.isGlobal()) return globals[variable.global()].name;
  return localOf(*this, function, variable).name;
}

bool Module::isPinned(const Function& function, Variable variable) const {
  if (variable.isGlobal()) return globals[variable.global()].isPinned;
  return localOf(*this, function, variable).isPinned;
}

bool hasEffect(const Function& function, const Instruction& instruction) {
  switch (describe(instruction.opcode).effect) {
  case OpcodeEffect::None: return false;
  case OpcodeEffect::IfDecimal: return function.valueTypes[instruction.result()] == Decimal;
  case OpcodeEffect::IfImpure:
    return describe(instruction.get<Runtime>()).effect != RuntimeEffect::Pure;
  case OpcodeEffect::Visible:
  case OpcodeEffect::Terminator: break;
  }
  return true;
}

bool consumes(const Module& module, const Instruction& instruction, size_t operand) {
  switch (instruction.opcode) {
  case Opcode::Store:
  case Opcode::Return:
  case Opcode::Push:
  case Opcode::Set:
  case Opcode::Clear: return true;
  case Opcode::Add:
  case Opcode::Sub:
  case Opcode::Concat: return operand == 0;
  case Opcode::Call:
    return !module.functions[instruction.callee()].locals[LocalId(operand)].isBorrowed;
  case Opcode::CallRuntime: return describe(instruction.get<Runtime>()).operands()[operand].isOwned;
  default: return false;
  }
}

Attribute zeroOf(Module& module, Type type) {
  if (type == Text || type == Chars) return module.intern("");
  if (type.isList()) return {};
  if (type.isFloat()) return 0.0;
  if (type == Decimal) return Fixed{0, 0};
  return int64_t{0};
}

int32_t codeOfText(const Module& module, StringId literal) {
  const std::string& text = module.string(literal);
  if (text.empty()) return 0;
  const auto* next = reinterpret_cast<const llvm::UTF8*>(text.data());
  const llvm::UTF8* end = next + text.size();
  llvm::UTF32 first = 0;
  bool isOne =
      llvm::convertUTF8Sequence(&next, end, &first, llvm::strictConversion) == llvm::conversionOK &&
      next == end;
  return isOne ? static_cast<int32_t>(first) + 1 : -1 - static_cast<int32_t>(literal.index);
}

std::string textOfCode(const Module& module, int32_t code) {
  if (code < 0) return module.string(StringId(-1 - code));
  std::string text;
  if (code > 0) appendCodePoint(text, code - 1);
  return text;
}

} // namespace motley::ir
