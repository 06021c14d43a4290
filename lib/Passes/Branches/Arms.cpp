#include "Arms.h"

#include <llvm/ADT/STLExtras.h>

#include <map>

namespace motley::passes {

using namespace ir;

namespace {

/// In one arm. More work than this costs as much as a branch that is guessed wrongly.
constexpr size_t MaxOperations = 6;

bool isPlain(Type type) { return type == Bool || type.isInteger() || type.isFloat(); }

/// Follows what a stretch of code loads, so that an arm's Get can be matched with an earlier one.
struct Sources {
  using Element = std::pair<Variable, Variable>; ///< A list and a position.

  llvm::SmallDenseMap<ValueId, Variable> loads; ///< Of variables that have not changed since.
  std::map<Element, ValueId> elements;

  Element elementOf(const Instruction& get) const {
    return {loads.lookup(get.operands[0]), loads.lookup(get.operands[1])};
  }

  void note(const Instruction& instruction) {
    if (instruction.opcode == Opcode::Load) loads[instruction.result()] = instruction.variable();
    if (instruction.opcode == Opcode::Call) *this = Sources();
    if (instruction.opcode == Opcode::Get)
      if (Element element = elementOf(instruction); element.first && element.second)
        elements.emplace(element, instruction.result());
    if (instruction.opcode != Opcode::Store) return;
    Variable changed = instruction.variable();
    for (Variable& variable : llvm::make_second_range(loads))
      if (variable == changed) variable = {};
    std::erase_if(elements, [&](const auto& each) {
      return each.first.first == changed || each.first.second == changed;
    });
  }
};

class ArmFinder {
public:
  ArmFinder(const Function& function, Sources sources, Fork& fork, Arm& arm)
      : function_(function), sources_(std::move(sources)), fork_(fork), arm_(arm) {}

  /// Gives the first block that has another way in, or nothing if the arm is not fit.
  BlockId follow(BlockId id, const Predecessors& predecessors) {
    while (predecessors[id].size() == 1) {
      const Block& block = function_.blocks[id];
      bool isGuard = block.terminator().opcode == Opcode::Branch &&
                     function_.blocks[block.successors[1]].isRare();
      if (block.isRare() || !(isGuard || block.terminator().opcode == Opcode::Jump)) return {};
      for (const Instruction& instruction : block.instructions)
        if (!take(instruction) || operations_ > MaxOperations) return {};
      id = block.successors[0];
    }
    return pushed_ ? BlockId() : id;
  }

private:
  bool take(const Instruction& instruction) {
    auto isPlainValue = [&](ValueId value) { return isPlain(function_.valueTypes[value]); };
    bool isAllPlain = llvm::all_of(instruction.operands, isPlainValue) &&
                      llvm::all_of(instruction.results, isPlainValue);
    if (!isAllPlain && !takeListOperation(instruction)) return false;
    sources_.note(instruction);
    if (!isAllPlain || instruction.opcode == Opcode::Jump) return true;
    arm_.code.push_back(instruction);
    switch (instruction.opcode) {
    case Opcode::Const:
    case Opcode::Load:
    case Opcode::Store:
    case Opcode::Check:
    case Opcode::Branch:
    case Opcode::And: return true;
    case Opcode::Add:
    case Opcode::Sub:
    case Opcode::Mul:
    case Opcode::AddExact:
    case Opcode::SubExact:
    case Opcode::MulExact:
    case Opcode::Or:
    case Opcode::Not:
    case Opcode::Compare:
    case Opcode::Select: ++operations_; return true;
    case Opcode::CallRuntime: arm_.divides = true; return isDivisionByConstant(instruction);
    default: return false;
    }
  }

  bool isDivisionByConstant(const Instruction& call) const {
    return call.get<Runtime>() == Runtime::core_exact_quotient &&
           llvm::any_of(arm_.code, [&](const Instruction& each) {
             return each.opcode == Opcode::Const && each.result() == call.operands[1];
           });
  }

  bool takeListOperation(const Instruction& instruction) {
    switch (instruction.opcode) {
    case Opcode::Load: return function_.valueTypes[instruction.result()].isList() && !arm_.list;
    case Opcode::Get: {
      auto earlier = sources_.elements.find(sources_.elementOf(instruction));
      if (earlier == sources_.elements.end()) return false;
      fork_.elements[instruction.result()] = earlier->second;
      return isPlain(function_.valueTypes[instruction.result()]);
    }
    case Opcode::Push:
      if (arm_.list) return false;
      arm_.list = sources_.loads.lookup(instruction.operands[0]);
      arm_.element = instruction.operands[1];
      arm_.pushedAt = instruction.loc;
      pushed_ = instruction.result();
      return arm_.list && isPlain(function_.valueTypes[arm_.element]);
    case Opcode::Store:
      return instruction.operands[0] == std::exchange(pushed_, {}) &&
             instruction.variable() == arm_.list;
    default: return false;
    }
  }

  const Function& function_;
  Sources sources_;
  Fork& fork_;
  Arm& arm_;
  ValueId pushed_; ///< Until it is stored.
  size_t operations_ = 0;
};

bool canFail(const Arm& arm) {
  return llvm::any_of(arm.code, [](const Instruction& instruction) {
    return instruction.opcode == Opcode::Check || instruction.opcode == Opcode::Branch;
  });
}

} // namespace

std::optional<Fork> findFork(const Function& function, BlockId head,
                             const Predecessors& predecessors) {
  constexpr size_t MaxLookBack = 40;
  const Block& block = function.blocks[head];
  if (block.terminator().opcode != Opcode::Branch) return std::nullopt;
  Sources sources;
  for (const Instruction& instruction : llvm::ArrayRef(block.instructions).take_back(MaxLookBack))
    sources.note(instruction);

  Fork fork;
  auto& [ifTrue, ifFalse] = fork.arms;
  fork.join = ArmFinder(function, sources, fork, ifTrue).follow(block.successors[0], predecessors);
  if (!fork.join ||
      fork.join !=
          ArmFinder(function, sources, fork, ifFalse).follow(block.successors[1], predecessors))
    return std::nullopt;
  if (ifTrue.list != ifFalse.list || !(ifTrue.list || canFail(ifTrue) || canFail(ifFalse)))
    return std::nullopt;
  return fork;
}

} // namespace motley::passes
