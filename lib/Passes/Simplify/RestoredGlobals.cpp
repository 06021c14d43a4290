// A search by backtracking undoes each step, swap and flag before it returns. To prove that, every
// value is followed as a sum of what the globals held at the call. The calls that a function makes
// are assumed to restore whatever has not been disproved, which is sound by induction on the depth.
#include "RestoredGlobals.h"

#include "motley/Support/Budget.h"
#include "motley/Support/DataFlow.h"

#include <llvm/ADT/DenseMap.h>
#include <llvm/ADT/STLExtras.h>

#include <optional>

namespace motley::passes {

using namespace ir;

namespace {

// Each disproof repeats the work, and each block has a state of its own.
constexpr Budget MaxCycleSize{2000};
constexpr size_t MaxFunctions = 8;
constexpr Budget MaxKnownLocals{16};
constexpr Budget MaxTerms{4};

/// A constant, plus multiples of what some globals held at the call. It wraps as its type does: a
/// bool counts modulo 2, and a type that rounds has only plain copies.
struct Sum {
  std::map<GlobalId, uint64_t> factors;
  uint64_t constant = 0;

  static Sum of(GlobalId global) { return {{{global, 1}}}; }
  bool operator==(const Sum&) const = default;

  void add(const Sum& other, uint64_t times, Type type) {
    uint64_t mask = type == Bool ? 1 : type == I32 ? UINT32_MAX : UINT64_MAX;
    constant = (constant + other.constant * times) & mask;
    for (auto [global, factor] : other.factors)
      if ((factors[global] = (factors[global] + factor * times) & mask) == 0) factors.erase(global);
  }
};

struct State {
  /// Nothing is known of a variable that is not here.
  std::map<Variable, Sum> variables;
  /// What a bool was at the call, as the branches taken so far have shown.
  std::map<GlobalId, uint64_t> flags;

  bool join(const State& other) {
    return keepCommon(variables, other.variables) + keepCommon(flags, other.flags) > 0;
  }

  template <typename Map>
  static size_t keepCommon(Map& own, const Map& other) {
    return std::erase_if(own, [&](const auto& entry) {
      auto found = other.find(entry.first);
      return found == other.end() || found->second != entry.second;
    });
  }
};

class Prover {
public:
  Prover(const Module& module, const GlobalEffects& effects, FunctionId id,
         llvm::ArrayRef<GlobalId> globals, const RestoredGlobals& assumed)
      : function_(module.functions[id]), effects_(effects), id_(id), globals_(globals),
        assumed_(assumed), restored_(assumed.at(id)), flow_(function_.blocks.size()) {}

  std::set<GlobalId> run() {
    State start;
    for (GlobalId global : globals_) start.variables[global] = Sum::of(global);
    flow_.flowTo(Function::Entry.index, start);
    flow_.solve([&](size_t node, State state) { visit(function_.blocks[BlockId(node)], state); });
    return restored_;
  }

private:
  void visit(const Block& block, State& state) {
    values_.clear();
    for (const Instruction& instruction : block.instructions) {
      if (instruction.opcode == Opcode::Store)
        store(instruction.variable(), find(instruction.operands[0]), state);
      else if (instruction.opcode == Opcode::Call)
        forgetChangesBy(instruction.callee(), state);
      else if (std::optional<Sum> sum = evaluate(instruction, state))
        values_[instruction.result()] = std::move(*sum);
    }

    const Instruction& end = block.terminator();
    if (end.opcode == Opcode::Return) {
      std::erase_if(restored_, [&](GlobalId global) {
        auto found = state.variables.find(global);
        return found == state.variables.end() || found->second != Sum::of(global);
      });
    }
    const Sum* condition = end.opcode == Opcode::Branch ? find(end.operands[0]) : nullptr;
    for (auto [index, next] : llvm::enumerate(block.successors)) {
      if (condition != nullptr && condition->factors.size() == 1)
        state.flags[condition->factors.begin()->first] = condition->constant ^ (index == 0 ? 1 : 0);
      flow_.flowTo(next.index, state);
    }
  }

  const Sum* find(ValueId value) const {
    auto found = values_.find(value);
    return found == values_.end() ? nullptr : &found->second;
  }

  void store(Variable variable, const Sum* sum, State& state) const {
    state.variables.erase(variable);
    bool isFollowed =
        variable.isGlobal()
            ? llvm::is_contained(globals_, variable.global())
            : variable.isLocal() && state.variables.size() < globals_.size() + MaxKnownLocals;
    if (sum == nullptr || !isFollowed) return;
    // Setting a flag to what it is known to have been restores it.
    auto flag = variable.isGlobal() ? state.flags.find(variable.global()) : state.flags.end();
    bool isAsItWas = flag != state.flags.end() && *sum == Sum{.constant = flag->second};
    state.variables[variable] = isAsItWas ? Sum::of(variable.global()) : *sum;
  }

  void forgetChangesBy(FunctionId callee, State& state) const {
    auto found = assumed_.find(callee);
    if (found == assumed_.end()) return;
    for (GlobalId global : globals_)
      if (!found->second.contains(global)) state.variables.erase(global);
  }

  std::optional<Sum> evaluate(const Instruction& instruction, const State& state) const {
    if (instruction.results.size() != 1) return std::nullopt;
    if (instruction.opcode == Opcode::Load) return load(instruction.variable(), state);
    Type type = function_.valueTypes[instruction.result()];
    if (type != Bool && type != I32 && type != I64) return std::nullopt;

    Sum sum;
    if (instruction.opcode == Opcode::Const) {
      sum.add({.constant = 1}, instruction.get<int64_t>(), type);
      return sum;
    }
    if (instruction.operands.empty()) return std::nullopt;
    const Sum* left = find(instruction.operands.front());
    const Sum* right = find(instruction.operands.back());
    if (left == nullptr || right == nullptr) return std::nullopt;
    switch (instruction.opcode) {
    case Opcode::Not:
      sum = *left;
      sum.constant ^= 1;
      break;
    case Opcode::Add:
    case Opcode::Sub:
      sum = *left;
      sum.add(*right, instruction.opcode == Opcode::Add ? 1 : UINT64_MAX, type);
      break;
    case Opcode::Mul:
      if (!right->factors.empty()) std::swap(left, right);
      if (!right->factors.empty()) return std::nullopt;
      sum.add(*left, right->constant, type);
      break;
    default: return std::nullopt;
    }
    if (sum.factors.size() > MaxTerms) return std::nullopt;
    return sum;
  }

  std::optional<Sum> load(Variable variable, const State& state) const {
    auto found = state.variables.find(variable);
    if (found != state.variables.end()) return found->second;
    if (variable.isGlobal() && !effects_.mayWrite(id_, variable.global()))
      return Sum::of(variable.global());
    return std::nullopt;
  }

  const Function& function_;
  const GlobalEffects& effects_;
  FunctionId id_;
  llvm::ArrayRef<GlobalId> globals_;
  const RestoredGlobals& assumed_;
  std::set<GlobalId> restored_;
  DataFlow<State> flow_;
  /// Of the block being visited.
  llvm::DenseMap<ValueId, Sum> values_;
};

} // namespace

RestoredGlobals findRestoredGlobals(const Module& module, const GlobalEffects& effects,
                                    const Component& cycle, llvm::ArrayRef<GlobalId> globals) {
  size_t size = 0;
  for (uint32_t node : cycle.nodes) size += module.functions[FunctionId(node)].instructionCount();
  if (size > MaxCycleSize || cycle.nodes.size() > MaxFunctions) return {};

  RestoredGlobals restored;
  for (uint32_t node : cycle.nodes) restored[FunctionId(node)] = {globals.begin(), globals.end()};
  for (bool isSettled = false; !isSettled;) {
    isSettled = true;
    for (auto& [id, claimed] : restored) {
      std::set<GlobalId> proved = Prover(module, effects, id, globals, restored).run();
      isSettled &= proved == claimed;
      claimed = std::move(proved);
    }
  }
  return restored;
}

} // namespace motley::passes
