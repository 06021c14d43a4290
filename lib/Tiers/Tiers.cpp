// The interpreter runs in short stretches, with a sample after each. A portion that has got hot is
// compiled, and entered, the next time that the interpreter comes to its first block.
#include "motley/Tiers/Tiers.h"

#include "HandOver.h"
#include "Heat.h"
#include "motley/Support/Budget.h"
#include "motley/Support/Format.h"

#include <llvm/ADT/STLExtras.h>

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
/// How many sets of guesses one portion may be compiled for.
constexpr Budget MaxVersions{3, /*least=*/1};

ir::Attribute constantOf(ir::Type type, interpreter::Slot value) {
  if (type == ir::F64) return value.as<double>();
  auto [coefficient, scale] = value.as<rt::Decimal>();
  if (scale < 0 || scale > ir::MaxDecimalScale) return {};
  return ir::Fixed{coefficient, static_cast<uint8_t>(scale)};
}

interpreter::Substitute kindOf(const passes::Portion& portion) {
  using enum interpreter::Substitute;
  if (portion.isCall()) return Call;
  return portion.goesPastLoop ? Rest : Loop;
}

struct Gate {
  std::optional<passes::Portion> wanted;
  std::vector<CompiledUnit> versions;
};

} // namespace

struct Tiers::State {
  Machine& machine;
  ir::Module plain;
  Patience patience;
  CompileUnit compile;
  passes::UnitMaker maker{plain, machine.image().module()};
  Heat heat{plain, maker, patience};
  std::map<Entrance, Gate> gates;
  const CompiledUnit* running = nullptr;

  /// Uses up the fuel, perhaps to below zero. Says whether the script has ended.
  bool runStretch(int64_t& fuel) {
    for (bool isAtMark = machine.frames().back().isAtStartOfBlock(); fuel > 0;) {
      running = isAtMark ? unitToEnter() : nullptr;
      if (running != nullptr) {
        fuel -= HandOverCost + (CrossingCost * std::ssize(running->crossings));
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

  void want(passes::Portion portion) {
    machine.image().routine(portion.function).blocks[portion.start].isMarked = true;
    gates[{portion.function, portion.start, portion.calledAt}].wanted = std::move(portion);
  }

  /// Numbers that no version has guessed are interpreted. Often the next pass suits one; if not,
  /// the portion gets hot again.
  const CompiledUnit* unitToEnter() {
    const Frame& frame = machine.frames().back();
    Entrance entrance = Entrance::at(frame, frame.block);
    auto found = gates.find(entrance);
    if (found == gates.end()) return nullptr;
    auto& [wanted, versions] = found->second;
    auto seen = [&](ir::Variable variable) {
      return constantOf(plain.typeOf(frame.function(), variable), machine.variable(variable));
    };
    for (const CompiledUnit& unit : versions)
      if (maker.holds(unit.guesses, seen)) return &unit;
    if (wanted && compile) {
      passes::Portion portion = *std::exchange(wanted, {});
      if (std::optional<CompiledUnit> unit = compileUnit(portion, maker.make(portion, seen))) {
        versions.push_back(std::move(*unit));
        if (!versions.back().guesses.empty() && versions.size() < MaxVersions)
          heat.reopen(entrance);
        return &versions.back();
      }
    }
    return versions.size() == MaxVersions ? &versions.back() : nullptr;
  }

  std::optional<CompiledUnit> compileUnit(const passes::Portion& portion, passes::Unit unit) {
    std::string name = format("{}.{}.{}.{}.", portion.function.index, portion.start.index,
                              portion.blocks.size(), portion.calledAt.offset);
    for (const passes::Guess& guess : unit.guesses) name += guess.form;
    if (const rt::Program* code = compile(std::move(unit.module), name))
      return CompiledUnit{code, kindOf(portion), std::move(unit.crossings), std::move(unit.dead),
                          std::move(unit.guesses)};
    compile = nullptr;
    return std::nullopt;
  }
};

Tiers::Tiers(Machine& machine, ir::Module plain, Patience patience, CompileUnit compile)
    : state_(new State{machine, std::move(plain), patience, std::move(compile)}) {}

Tiers::~Tiers() = default;

void Tiers::runToEnd() {
  int64_t stretch = std::clamp<int64_t>(state_->patience.base / 8, 1, LongestStretch);
  for (int64_t fuel = stretch; !state_->runStretch(fuel); fuel = stretch)
    if (auto portion = state_->heat.sample(state_->machine.frames(), stretch - fuel))
      state_->want(std::move(*portion));
}

void Tiers::recoverGlobals() {
  if (state_->running != nullptr)
    std::exchange(state_->running, nullptr)->takeBack(state_->machine);
}

} // namespace motley::tiers
