// Answers "is this variable set?" at compile time. A front end keeps the answer in a flag: a bool
// variable that is only ever given constants. Wherever a flag is sure to be true, or sure to be
// false, this pass makes its load a constant. Simplify then drops the checks that hold and the
// flags that nothing reads any more.
//
// Each function is visited twice, so that no fixed point spans the calls. Callees first, it learns
// what a call makes sure of and what it may undo. Then, callers first, each function inherits what
// holds at all of its calls.
#include "Analysis/CallGraph.h"
#include "Editing/Rewrite.h"
#include "Passes.h"
#include "SharedSets.h"
#include "motley/Support/Budget.h"
#include "motley/Support/DataFlow.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::passes {

using namespace ir;

namespace {

/// When the budget runs out, the functions that are left keep their checks.
constexpr Budget BudgetPerInstruction{16};
constexpr Budget BaseBudget{1'000'000};

/// That a certain flag has a certain value.
using Fact = size_t;
using Facts = SharedSets::Set;
constexpr Fact opposite(Fact fact) { return fact ^ 1; }

/// Finds the flags and numbers their facts. Locals of different functions share numbers.
class Flags {
public:
  explicit Flags(const Module& module) : globalCount_(module.globals.size()) {
    for (const Global& global : module.globals) globals_.push_back(global.type == Bool);
    for (const Function& function : module.functions) addFunction(function);
  }

  size_t factCount() const { return 2 * (globalCount_ + mostLocals_); }
  Fact fact(Variable flag, bool value) const {
    return 2 * (flag.index + (flag.isGlobal() ? 0 : globalCount_)) + (value ? 1 : 0);
  }
  bool isFlag(FunctionId id, Variable variable) const {
    return (variable.isGlobal() ? globals_ : locals_[id])[variable.index];
  }
  bool isAccessedBy(FunctionId id, const Instruction& instruction) const {
    Variable variable = instruction.accessed();
    return variable && isFlag(id, variable);
  }
  /// What a store to a flag makes true.
  Fact storedBy(FunctionId id, const Instruction& store) const {
    return fact(store.variable(), isTrue_[id][store.operands[0]]);
  }

private:
  void addFunction(const Function& function) {
    std::vector<bool> locals;
    for (LocalId id : function.locals.ids())
      locals.push_back(function.locals[id].type == Bool && !function.isParameter(id));
    IdVector<ValueId, bool> isConstant(function.valueTypes.size());
    IdVector<ValueId, bool> isTrue(function.valueTypes.size());
    forEachInstruction(function, [&](const Instruction& instruction) {
      if (instruction.opcode == Opcode::Const) {
        isConstant[instruction.result()] = true;
        isTrue[instruction.result()] = instruction.attribute == Attribute(int64_t{1});
      } else if (instruction.opcode == Opcode::Store && !isConstant[instruction.operands[0]]) {
        Variable variable = instruction.variable();
        (variable.isGlobal() ? globals_ : locals)[variable.index] = false;
      }
    });
    mostLocals_ = std::max(mostLocals_, locals.size());
    locals_.add(std::move(locals));
    isTrue_.add(std::move(isTrue));
  }

  size_t globalCount_;
  size_t mostLocals_ = 0;
  std::vector<bool> globals_;
  IdVector<FunctionId, std::vector<bool>> locals_;
  IdVector<FunctionId, IdVector<ValueId, bool>> isTrue_;
};

/// The facts that hold on every path to some place.
struct Known {
  SharedSets* sets;
  Facts facts;

  bool join(const Known& other) {
    Facts before = std::exchange(facts, sets->intersect(facts, other.facts));
    return facts != before;
  }
};

class Prover {
public:
  explicit Prover(Module& module)
      : module_(module), flags_(module), graph_(module, Calls::All), sets_(flags_.factCount()),
        ensures_(module.functions.size()), undoes_(graph_.components.size()),
        inherits_(graph_.components.size()) {
    for (Function& function : module.functions) {
      orderBlocks(function);
      budget_ += BudgetPerInstruction * function.instructionCount();
    }
  }

  void run() {
    inherits_[graph_.componentOf[module_.entry]] = findInitialFacts();
    for (size_t index = graph_.components.size(); index-- > 0;) summarise(index);
    for (auto [index, component] : llvm::enumerate(graph_.components)) {
      if (!inherits_[index]) continue;
      Facts start = *inherits_[index];
      if (component.isCycle) start = sets_.subtract(start, undoes_[index]);
      for (uint32_t node : component.nodes) prove(FunctionId(node), start);
    }
  }

private:
  using Flow = DataFlow<Known>;
  enum class Mode : uint8_t { Explore, Rewrite };
  /// For a bool value of a block, the fact that holds exactly when it is true.
  using Meanings = llvm::SmallDenseMap<ValueId, Fact, 8>;

  Facts findInitialFacts() {
    Facts initial = SharedSets::Empty;
    for (GlobalId id : module_.globals.ids()) {
      if (!flags_.isFlag(module_.entry, id)) continue;
      Fact fact = flags_.fact(id, module_.globals[id].initial == Attribute(int64_t{1}));
      initial = sets_.with(initial, fact);
      aboutGlobals_ = sets_.with(sets_.with(aboutGlobals_, fact), opposite(fact));
    }
    return initial;
  }

  /// Within a recursion, a function that has no summary yet is taken to ensure nothing.
  void summarise(size_t component) {
    if (component == graph_.componentOf[module_.entry]) return;
    Facts& undone = undoes_[component];
    for (uint32_t node : graph_.components[component].nodes) {
      FunctionId id(node);
      forEachAccess(module_.functions[id], [&](Variable variable, const Instruction& access) {
        if (access.opcode == Opcode::Store && variable.isGlobal() && flags_.isFlag(id, variable))
          undone = sets_.with(undone, opposite(flags_.storedBy(id, access)));
      });
      for (uint32_t callee : graph_.callees[node])
        undone = sets_.unite(undone, undoes_[graph_.componentOf[FunctionId(callee)]]);
    }
    for (uint32_t node : graph_.components[component].nodes) {
      FunctionId id(node);
      size_t exit = module_.functions[id].blocks.size();
      Flow flow(exit + 1);
      if (solve(id, SharedSets::Empty, flow) && flow.stateAt(exit) != nullptr)
        ensures_[id] = sets_.intersect(flow.stateAt(exit)->facts, aboutGlobals_);
    }
  }

  void prove(FunctionId id, Facts start) {
    const Function& function = module_.functions[id];
    Flow flow(function.blocks.size() + 1);
    if (!solve(id, start, flow)) return;
    for (BlockId block : function.blocks.ids())
      if (const Known* known = flow.stateAt(block.index))
        visit(id, block, known->facts, Mode::Rewrite, flow);
  }

  /// The nodes are the blocks, then one for having returned. Gives false if the budget is spent,
  /// and so it does ever after: a callee must not inherit from only some of its callers.
  bool solve(FunctionId id, Facts start, Flow& flow) {
    const Function& function = module_.functions[id];
    for (LocalId local : function.locals.ids())
      if (flags_.isFlag(id, local)) start = sets_.with(start, flags_.fact(local, false));
    flow.flowTo(Function::Entry.index, {&sets_, start});
    flow.solve([&](size_t node, const Known& known) {
      if (node < function.blocks.size() && isWithinBudget())
        visit(id, BlockId(node), known.facts, Mode::Explore, flow);
    });
    return isWithinBudget();
  }

  bool isWithinBudget() const { return instructionsVisited_ + sets_.work() < budget_; }

  void visit(FunctionId id, BlockId blockId, Facts facts, Mode mode, Flow& flow) {
    Function& function = module_.functions[id];
    Block& block = function.blocks[blockId];
    instructionsVisited_ += block.instructions.size();
    Meanings meanings;
    for (Instruction& instruction : block.instructions) {
      bool isOfFlag = flags_.isAccessedBy(id, instruction);
      if (isOfFlag && instruction.opcode == Opcode::Load) {
        Fact isTrue = flags_.fact(instruction.variable(), true);
        meanings[instruction.result()] = isTrue;
        if (mode == Mode::Rewrite) foldLoad(instruction, isTrue, facts);
      } else if (isOfFlag) {
        facts = establish(facts, flags_.storedBy(id, instruction));
        meanings.shrink_and_clear();
      } else if (instruction.opcode == Opcode::Call) {
        if (mode == Mode::Rewrite) bequeath(instruction.callee(), facts);
        facts = afterCall(instruction.callee(), facts);
        meanings.shrink_and_clear();
      } else if (instruction.opcode == Opcode::Not) {
        if (std::optional<Fact> fact = meaningOf(instruction, meanings))
          meanings[instruction.result()] = opposite(*fact);
      } else if (instruction.opcode == Opcode::Check) {
        if (!assume(meaningOf(instruction, meanings), facts)) return;
      }
    }
    if (mode == Mode::Rewrite) return;

    const Instruction& last = block.terminator();
    if (last.opcode == Opcode::Return) flow.flowTo(function.blocks.size(), {&sets_, facts});
    std::optional<Fact> condition;
    if (last.opcode == Opcode::Branch) condition = meaningOf(last, meanings);
    for (BlockId next : block.successors) {
      if (Facts there = facts; assume(condition, there)) flow.flowTo(next.index, {&sets_, there});
      if (condition) condition = opposite(*condition);
    }
  }

  static std::optional<Fact> meaningOf(const Instruction& user, const Meanings& meanings) {
    auto found = meanings.find(user.operands[0]);
    return found == meanings.end() ? std::nullopt : std::optional(found->second);
  }

  Facts establish(Facts facts, Fact fact) {
    return sets_.with(sets_.without(facts, opposite(fact)), fact);
  }

  /// Goes on past a test. Gives false if the test is sure to fail.
  bool assume(std::optional<Fact> fact, Facts& facts) {
    if (!fact || sets_.contains(facts, *fact)) return true;
    if (sets_.contains(facts, opposite(*fact))) return false;
    facts = sets_.with(facts, *fact);
    return true;
  }

  Facts afterCall(FunctionId callee, Facts facts) {
    return sets_.unite(sets_.subtract(facts, undoes_[graph_.componentOf[callee]]),
                       ensures_[callee]);
  }

  void bequeath(FunctionId callee, Facts facts) {
    std::optional<Facts>& inherited = inherits_[graph_.componentOf[callee]];
    inherited = sets_.intersect(inherited.value_or(aboutGlobals_), facts);
  }

  void foldLoad(Instruction& load, Fact isTrue, Facts facts) const {
    bool value = sets_.contains(facts, isTrue);
    if (!value && !sets_.contains(facts, opposite(isTrue))) return;
    load.opcode = Opcode::Const;
    load.attribute = int64_t{value ? 1 : 0};
  }

  Module& module_;
  Flags flags_;
  CallGraph graph_;
  SharedSets sets_;
  Facts aboutGlobals_ = SharedSets::Empty; ///< Every fact that can pass between functions.
  IdVector<FunctionId, Facts> ensures_;
  // These are for each component of the call graph. One that never runs inherits nothing.
  std::vector<Facts> undoes_;
  std::vector<std::optional<Facts>> inherits_;
  size_t budget_ = BaseBudget;
  size_t instructionsVisited_ = 0;
};

} // namespace

void foldFlags(Module& module) { Prover(module).run(); }

} // namespace motley::passes
