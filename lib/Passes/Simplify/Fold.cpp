#include "Fold.h"

#include "Editing/Rewrite.h"

#include <llvm/ADT/STLExtras.h>

#include <optional>

namespace motley::passes {

using namespace ir;

namespace {

bool holds(Predicate predicate, int64_t left, int64_t right) {
  switch (predicate) {
  case Predicate::Eq: return left == right;
  case Predicate::Ne: return left != right;
  case Predicate::Lt: return left < right;
  case Predicate::Le: return left <= right;
  case Predicate::Gt: return left > right;
  case Predicate::Ge: break;
  }
  return left >= right;
}

class Folder {
public:
  Folder(const Function& function, Block& block) : function_(function), block_(block) {}

  void run() {
    llvm::erase_if(block_.instructions, [this](Instruction& instruction) {
      for (ValueId& operand : instruction.operands)
        if (ValueId same = replacements_.lookup(operand)) operand = same;
      return fold(instruction);
    });
  }

private:
  /// Gives whether the instruction can go.
  bool fold(Instruction& instruction) {
    const auto& operands = instruction.operands;
    std::optional<int64_t> first = operands.empty() ? std::nullopt : constant(operands[0]);
    std::optional<int64_t> second = operands.size() < 2 ? std::nullopt : constant(operands[1]);
    switch (instruction.opcode) {
    case Opcode::Const:
      if (const auto* value = std::get_if<int64_t>(&instruction.attribute))
        constants_[instruction.result()] = *value;
      return false;
    case Opcode::Load:
    case Opcode::Store: return forward(instruction);
    case Opcode::Call: globals_.clear(); return false;
    case Opcode::Not: return first && becomes(instruction, *first == 0);
    case Opcode::And:
    case Opcode::Or: {
      int64_t neutral = instruction.opcode == Opcode::And ? 1 : 0;
      if (first) return replace(instruction, operands[first == neutral ? 1 : 0]);
      return second && replace(instruction, operands[second == neutral ? 0 : 1]);
    }
    case Opcode::Compare:
      return first && second &&
             becomes(instruction, holds(instruction.get<Predicate>(), *first, *second));
    case Opcode::Select: return first && replace(instruction, operands[*first != 0 ? 1 : 2]);
    case Opcode::Check: return first == 1;
    case Opcode::Branch:
    case Opcode::Switch:
      if (first) jumpFor(instruction, *first);
      return false;
    default: return false;
    }
  }

  // A counted value stays in its variable: one more use of it would cost a copy.
  bool forward(const Instruction& access) {
    bool isLoad = access.opcode == Opcode::Load;
    ValueId value = isLoad ? access.result() : access.operands[0];
    if (function_.valueTypes[value].isCounted()) return false;
    ValueId& known = (access.variable().isLocal() ? locals_ : globals_)[access.variable()];
    if (isLoad && known) return replace(access, known);
    return std::exchange(known, value) == value;
  }

  void jumpFor(Instruction& terminator, int64_t value) {
    size_t taken = value != 0 ? 0 : 1;
    if (terminator.opcode == Opcode::Switch) {
      auto found = llvm::find(block_.cases, value);
      taken = found == block_.cases.end() ? 0 : found - block_.cases.begin() + 1;
    }
    terminator = {Opcode::Jump, terminator.loc};
    block_.successors = {block_.successors[taken]};
    block_.cases.clear();
  }

  std::optional<int64_t> constant(ValueId value) const {
    auto known = constants_.find(value);
    return known == constants_.end() ? std::nullopt : std::optional(known->second);
  }

  bool replace(const Instruction& instruction, ValueId value) {
    replacements_[instruction.result()] = value;
    return true;
  }

  bool becomes(Instruction& instruction, bool value) {
    instruction = {Opcode::Const, instruction.loc, int64_t{value ? 1 : 0}, {}, instruction.results};
    return fold(instruction);
  }

  const Function& function_;
  Block& block_;
  llvm::SmallDenseMap<ValueId, int64_t, 8> constants_;
  llvm::SmallDenseMap<ValueId, ValueId, 8> replacements_;
  llvm::SmallDenseMap<Variable, ValueId, 8> locals_;
  llvm::SmallDenseMap<Variable, ValueId, 8> globals_;
};

} // namespace

void foldBlock(const Function& function, Block& block) { Folder(function, block).run(); }

} // namespace motley::passes
