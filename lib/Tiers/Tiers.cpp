// The interpreter runs in short stretches, with a sample after each. A unit is entered the next
// time that the interpreter comes to its first block.
#include "motley/Tiers/Tiers.h"

#include "HandOver.h"
#include "Heat.h"
#include "motley/Support/Format.h"

#include <algorithm>

namespace motley::tiers {

using interpreter::Frame;
using interpreter::Machine;

namespace {

/// A prime, so that samples seldom keep step with a loop.
constexpr int64_t LongestStretch = 20'011;
/// What a hand-over costs, in instructions. A loop that makes many gets hot by them.
constexpr int64_t HandOverCost = 10;
constexpr int64_t CrossingCost = 3;

ir::Attribute constantOf(ir::Type type, interpreter::Slot value) {
  if (type == ir::F64) return value.as<double>();
  auto [coefficient, scale] = value.as<rt::Decimal>();
  if (scale < 0 || scale > ir::MaxDecimalScale) return {};
  return ir::Fixed{coefficient, static_cast<uint8_t>(scale)};
}

} // namespace

struct Tiers::State {
  Machine& machine;
  ir::Module plain;
  Patience patience;
  CompileUnit compile;
  passes::Outliner outliner{plain, machine.image().module()};
  Heat heat{plain, outliner, patience};
  std::map<Entrance, CompiledUnit> units;
  const CompiledUnit* running = nullptr;

  /// Says whether the script has ended.
  bool runStretch(int64_t fuel) {
    for (bool isAtMark = machine.frames().back().isAtStartOfBlock(); fuel > 0;) {
      const Frame& frame = machine.frames().back();
      auto unit = isAtMark ? units.find(Entrance::at(frame, frame.block)) : units.end();
      if (unit != units.end()) {
        fuel -= HandOverCost + (CrossingCost * std::ssize(unit->second.crossings));
        running = &unit->second;
        isAtMark = running->runFor(machine);
        running = nullptr;
        continue;
      }
      Machine::Stop stop = machine.run(fuel);
      if (stop == Machine::Stop::Finished) return true;
      isAtMark = stop == Machine::Stop::AtMark;
    }
    return false;
  }

  void compileUnit(const passes::Portion& portion) {
    // The innermost call of the function is the best sign of what the next will hold.
    const Frame& frame = *llvm::find_if(llvm::reverse(machine.frames()), [&](const Frame& each) {
      return each.routine->id == portion.function;
    });
    passes::Unit unit = outliner.outline(portion, [&](ir::Variable variable) {
      return constantOf(plain.typeOf(frame.function(), variable),
                        variable.isLocal() ? frame[variable.local()] : machine.variable(variable));
    });
    std::string name = format("{}.{}.{}.{}", portion.function.index, portion.start.index,
                              portion.calledAt.offset, unit.guesses);
    const rt::Program* code = compile(std::move(unit.module), name);
    if (code == nullptr) {
      compile = nullptr;
      return;
    }
    units[{portion.function, portion.start, portion.calledAt}] = {
        code, portion.isCall(), std::move(unit.crossings), std::move(unit.dead)};
    frame.routine->blocks[portion.start].isMarked = true;
  }
};

Tiers::Tiers(Machine& machine, ir::Module plain, Patience patience, CompileUnit compile)
    : state_(new State{machine, std::move(plain), patience, std::move(compile)}) {}

Tiers::~Tiers() = default;

void Tiers::recoverGlobals() {
  if (state_->running != nullptr)
    std::exchange(state_->running, nullptr)->takeBack(state_->machine);
}

void Tiers::runToEnd() {
  int64_t stretch = std::clamp<int64_t>(state_->patience.base / 8, 1, LongestStretch);
  while (!state_->runStretch(stretch)) {
    if (!state_->compile) continue;
    if (auto portion = state_->heat.sample(state_->machine.frames(), stretch))
      state_->compileUnit(*portion);
  }
}

} // namespace motley::tiers
