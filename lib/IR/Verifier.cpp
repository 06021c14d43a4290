// The rules of Motley IR. Shape comes before types, so that no check relies on an unchecked part.
//
// The module
//   1. It has an entry function, which is defined here, takes and returns nothing, and is never
//      called.
//   2. Only an open module imports, or exports a function.
//   3. A global's initial value is a constant of its type, which is not counted.
//   4. No variable, value or result is a lone byte, or a list of decimals or bigints.
// A function
//   5. Its parameters are among its locals. Only a counted parameter is borrowed, and only once
//      the module has ownership.
//   6. It has blocks unless it is imported, and then it has none.
//   7. A piece belongs to another function, and only that one calls it.
// A block
//   8. It ends with its only terminator, and has the successors and cases that this needs. Cases
//      are distinct and fit the operand's type.
//   9. Its successors exist, and none is the entry block. Nothing need lead to it.
// An instruction
//  10. Its attribute is of the kind that its opcode has, and names something that exists. Only a
//      piece has outer variables. Format calls a formatter, and nothing else does.
//  11. Each value is defined once, and is used only later in the same block.
//  12. Only Concat and Write use the result of Format.
//  13. Take, Retain and Release appear only once the module has ownership.
//  14. Its operands and results have the types that Opcodes.def gives (Typing.cpp).
#include "motley/IR/Verifier.h"

#include "Typing.h"
#include "motley/Support/Characters.h"
#include "motley/Support/Format.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::ir {
namespace {

/// What is wrong, as the rest of a sentence about its subject; nothing if all is well.
using Fault = std::optional<std::string>;

/// Why nothing can have the type, as a noun.
Fault objectionTo(Type type) {
  if (type.is(Scalar::Byte)) return "a lone byte";
  // The runtime has no layout for elements of two words.
  if (type.isList() && (type.scalar == Scalar::Decimal || type.scalar == Scalar::BigInt))
    return "a list of decimals or bigints";
  return std::nullopt;
}

Fault checkLinkage(const Module& module, Linkage linkage) {
  if (linkage != Linkage::Private && !module.isOpen) return "is shared, but the module is closed";
  return std::nullopt;
}

Fault checkGlobal(const Module& module, const Global& global) {
  if (Fault fault = objectionTo(global.type)) return "is " + *fault;
  if (!std::holds_alternative<std::monostate>(global.initial) &&
      (global.type.isCounted() || !isConstantOf(module, global.initial, global.type)))
    return "cannot have that initial value";
  return global.linkage == Linkage::Exported ? std::nullopt : checkLinkage(module, global.linkage);
}

Fault checkLocals(const Module& module, const Function& function) {
  if (function.parameterCount > function.locals.size()) return "has more parameters than locals";
  for (LocalId id : function.locals.ids()) {
    const Local& local = function.locals[id];
    if (Fault fault = objectionTo(local.type)) return "has a local that is " + *fault;
    if (!local.isBorrowed) continue;
    if (!function.isParameter(id) || !local.type.isCounted())
      return "borrows what is not a counted parameter";
    if (!module.hasOwnership) return "borrows before the module has ownership";
  }
  return std::nullopt;
}

Fault checkDeclaration(const Module& module, FunctionId id) {
  const Function& function = module.functions[id];
  bool isImported = function.linkage == Linkage::Imported;
  if (id == module.entry &&
      (isImported || function.parameterCount > 0 || !function.resultTypes.empty()))
    return "is the entry, so it must be defined here, and take and return nothing";
  if (isImported != function.blocks.empty())
    return isImported ? "is imported, but has blocks" : "has no blocks";
  if (function.outer && (function.outer == id || !module.functions.contains(function.outer)))
    return "is a piece, but not of another function";
  for (Type type : function.resultTypes)
    if (Fault fault = objectionTo(type)) return "returns " + *fault;
  if (Fault fault = checkLinkage(module, function.linkage)) return fault;
  return checkLocals(module, function);
}

size_t successorCountOf(const Block& block) {
  switch (block.terminator().opcode) {
  case Opcode::Jump: return 1;
  case Opcode::Branch: return 2;
  case Opcode::Switch: return block.cases.size() + 1;
  default: return 0;
  }
}

/// Checks the blocks of one function, once every declaration of the module is known to be sound.
class BodyVerifier {
public:
  BodyVerifier(const Module& module, FunctionId id)
      : module_(module), id_(id), function_(module.functions[id]),
        definitions_(function_.valueTypes.size()) {}

  std::optional<Violation> verify() {
    for (BlockId id : function_.blocks.ids()) {
      const Block& block = function_.blocks[id];
      if (block.instructions.empty()) return violation(id, function_.loc, "the block is empty");
      for (const Instruction& instruction : block.instructions)
        if (Fault fault = checkInstruction(id, instruction))
          return violation(id, instruction.loc,
                           format("'{}' {}", describe(instruction.opcode).spelling, *fault));
    }
    return std::nullopt;
  }

private:
  struct Definition {
    BlockId block;
    bool isFormatted = false;
  };

  Violation violation(BlockId id, SourceLoc loc, const std::string& fault) const {
    StringId name = function_.blocks[id].name;
    std::string hint = module_.hasString(name) ? ' ' + quote(module_.string(name)) : "";
    return {loc,
            format("function {}, block {}{}: {}", quote(function_.name), id.index, hint, fault)};
  }

  Fault checkInstruction(BlockId id, const Instruction& instruction) {
    const Block& block = function_.blocks[id];
    bool isLast = &instruction == &block.terminator();
    if (isLast != instruction.isTerminator())
      return isLast ? "ends the block, but is no terminator" : "is not the last of its block";
    bool needsOwnership =
        llvm::is_contained({Opcode::Take, Opcode::Retain, Opcode::Release}, instruction.opcode);
    if (needsOwnership && !module_.hasOwnership) return "comes before the module has ownership";

    if (Fault fault = checkAttribute(instruction)) return fault;
    if (Fault fault = checkOperands(id, instruction)) return fault;
    if (Fault fault = defineResults(id, instruction)) return fault;
    if (Fault fault = typeFault(module_, function_, instruction)) return fault;
    return isLast ? checkEdges(block) : std::nullopt;
  }

  Fault checkAttribute(const Instruction& instruction) const {
    const Attribute& held = instruction.attribute;
    switch (describe(instruction.opcode).attribute) {
    case AttributeKind::Constant: return std::nullopt; // Its kind depends on the result's type.
    case AttributeKind::None:
      if (std::holds_alternative<std::monostate>(held)) return std::nullopt;
      break;
    case AttributeKind::Predicate:
      if (std::holds_alternative<Predicate>(held)) return std::nullopt;
      break;
    case AttributeKind::Number:
      if (std::holds_alternative<int64_t>(held)) return std::nullopt;
      break;
    case AttributeKind::Scale:
      if (std::holds_alternative<Scale>(held)) return std::nullopt;
      break;
    case AttributeKind::Message:
      if (const auto* message = std::get_if<StringId>(&held)) return checkMessage(*message);
      break;
    case AttributeKind::Variable:
      if (const auto* variable = std::get_if<Variable>(&held)) return checkVariable(*variable);
      break;
    case AttributeKind::Function:
      if (const auto* callee = std::get_if<FunctionId>(&held)) return checkCallee(*callee);
      break;
    case AttributeKind::Runtime:
      if (const auto* callee = std::get_if<Runtime>(&held))
        return checkRuntimeCallee(instruction.opcode, describe(*callee));
      break;
    }
    return "has the wrong kind of attribute";
  }

  Fault checkMessage(StringId message) const {
    if (!module_.hasString(message)) return "has a message that does not exist";
    return std::nullopt;
  }

  Fault checkVariable(Variable variable) const {
    bool isOuter = variable.kind == Variable::Kind::Outer;
    if (isOuter && !function_.outer) return "names an outer variable, but is not in a piece";
    const Function& owner = isOuter ? module_.functions[function_.outer] : function_;
    bool exists = variable.isGlobal() ? module_.globals.contains(variable.global())
                                      : owner.locals.contains(variable.local());
    if (!exists) return "names a variable that does not exist";
    return std::nullopt;
  }

  Fault checkCallee(FunctionId callee) const {
    if (!module_.functions.contains(callee)) return "names a function that does not exist";
    if (callee == module_.entry) return "names the entry function";
    FunctionId outer = module_.functions[callee].outer;
    if (outer && outer != id_) return "names a piece of another function";
    return std::nullopt;
  }

  static Fault checkRuntimeCallee(Opcode opcode, const RuntimeFunction& callee) {
    if (callee.isFormatter() == (opcode == Opcode::Format)) return std::nullopt;
    return format("names {}, which is {} formatter", callee.name,
                  callee.isFormatter() ? "a" : "no");
  }

  Fault checkOperands(BlockId block, const Instruction& instruction) const {
    bool takesFormatted =
        instruction.opcode == Opcode::Concat || instruction.opcode == Opcode::Write;
    for (ValueId operand : instruction.operands) {
      if (!definitions_.contains(operand) || definitions_[operand].block != block)
        return "uses a value that is not defined earlier in its block";
      if (definitions_[operand].isFormatted && !takesFormatted)
        return "uses the result of 'format', which only 'concat' and 'write' may";
    }
    return std::nullopt;
  }

  Fault defineResults(BlockId block, const Instruction& instruction) {
    for (ValueId result : instruction.results) {
      if (!definitions_.contains(result)) return "defines a value that has no type";
      if (definitions_[result].block) return "defines a value for the second time";
      if (Fault fault = objectionTo(function_.valueTypes[result])) return "gives " + *fault;
      definitions_[result] = {block, instruction.opcode == Opcode::Format};
    }
    return std::nullopt;
  }

  Fault checkEdges(const Block& block) const {
    if (block.successors.size() != successorCountOf(block))
      return format("has {} successors, but needs {}", block.successors.size(),
                    successorCountOf(block));
    for (BlockId successor : block.successors) {
      if (!function_.blocks.contains(successor)) return "leads to a block that does not exist";
      if (successor == Function::Entry) return "leads to the entry block";
    }
    return block.cases.empty() ? std::nullopt : checkCases(block);
  }

  Fault checkCases(const Block& block) const {
    if (block.terminator().opcode != Opcode::Switch) return "has cases, but is no switch";
    std::vector<int64_t> cases = block.cases;
    llvm::sort(cases);
    if (std::adjacent_find(cases.begin(), cases.end()) != cases.end()) return "repeats a case";
    Type type = function_.valueTypes[block.terminator().operands.front()];
    if (!isConstantOf(module_, cases.front(), type) || !isConstantOf(module_, cases.back(), type))
      return "has a case that its operand cannot equal";
    return std::nullopt;
  }

  const Module& module_;
  FunctionId id_;
  const Function& function_;
  IdVector<ValueId, Definition> definitions_;
};

} // namespace

std::optional<Violation> verify(const Module& module) {
  if (!module.functions.contains(module.entry))
    return Violation{{}, "the module has no entry function"};
  for (const Global& global : module.globals)
    if (Fault fault = checkGlobal(module, global))
      return Violation{global.loc, format("global {} {}", quote(global.name), *fault)};
  for (FunctionId id : module.functions.ids()) {
    const Function& function = module.functions[id];
    if (Fault fault = checkDeclaration(module, id))
      return Violation{function.loc, format("function {} {}", quote(function.name), *fault)};
  }
  for (FunctionId id : module.functions.ids())
    if (std::optional<Violation> violation = BodyVerifier(module, id).verify()) return violation;
  return std::nullopt;
}

} // namespace motley::ir
