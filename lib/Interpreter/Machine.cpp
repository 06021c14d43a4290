// What each operation of the IR does. Numbers.h, Lists.cpp and RuntimeCalls.cpp have the details.
#include "motley/Interpreter/Machine.h"

#include "Lists.h"
#include "Numbers.h"
#include "motley/Interpreter/RuntimeCalls.h"
#include "motley/Support/Limits.h"
#include "runtime/core/Error.h"
#include "runtime/system/System.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::interpreter {

using namespace ir;

namespace {

/// A slot is twice the size of most variables of compiled code, whose stack is half of this.
constexpr uint64_t MaxSlots = (uint64_t{4} << 30) / sizeof(Slot);

/// Elements that can be copied, and slots that can be set up, in the time of one instruction.
constexpr int64_t ElementsPerFuel = 16;
constexpr int64_t SlotsPerFuel = 2;

/// Performs an operation that changes its first operand in place, or else fills a new buffer.
void change(const Frame& frame, int64_t& fuel, void (*operation)(const Frame&)) {
  int64_t before = frame.instruction().operands.empty() ? 0 : frame.operand().low;
  operation(frame);
  if (!frame.instruction().results.empty() && frame.resultType().isList() &&
      frame.result().low != before)
    fuel -= frame.result().as<rt::List>()->length / ElementsPerFuel;
}

BlockId successorOf(const Frame& frame) {
  const Block& block = frame.function().blocks[frame.block];
  if (frame.instruction().opcode == Opcode::Jump) return block.successors[0];
  int64_t choice = frame.operand().low;
  if (frame.instruction().opcode == Opcode::Branch) return block.successors[choice != 0 ? 0 : 1];
  BlockId chosen = frame.routine->cases.lookup({frame.block, choice});
  return chosen ? chosen : block.successors[0];
}

} // namespace

void Machine::start(Module module) {
  assert(module.hasOwnership && frames_.empty());
  substitute_ = Substitute::None;
  hasStoodAside_ = false;
  probeCount_ = 0;
  image_ = std::make_unique<Image>(std::move(module), lasting_);
  call(image_->routine(image_->module().entry));
}

Machine::Stop Machine::run(int64_t& fuel) {
  for (Frame* innermost = &frames_.back(); fuel > 0;) {
    --fuel;
    Frame& frame = *innermost;
    const Instruction& instruction = frame.instruction();
    switch (frame.step->opcode) {
    case Opcode::Const:
      frame.result() = image_->constant(frame.resultType(), instruction.attribute);
      break;
    case Opcode::Load: frame.result().copy(variable(instruction.variable())); break;
    case Opcode::Store: variable(instruction.variable()).copy(frame.operand()); break;
    case Opcode::Take:
      frame.result() =
          std::exchange(variable(instruction.variable()), zeroSlot(frame.resultType()));
      break;
    case Opcode::Retain: retain(frame.operandType(), frame.operand()); break;
    case Opcode::Release: release(frame.operandType(), frame.operand()); break;

    case Opcode::Add: frame.result() = add(frame); break;
    case Opcode::Sub: frame.result() = subtract(frame); break;
    case Opcode::Mul: frame.result() = multiply(frame); break;
    case Opcode::Div: frame.result() = divide(frame); break;
    case Opcode::AddExact:
    case Opcode::SubExact:
    case Opcode::MulExact: calculateExactly(frame); break;
    case Opcode::And: frame.result() = {frame.operand(0).low & frame.operand(1).low}; break;
    case Opcode::Or: frame.result() = {frame.operand(0).low | frame.operand(1).low}; break;
    case Opcode::Not: frame.result() = Slot::of(!frame.operand().as<bool>()); break;
    case Opcode::Compare: frame.result() = Slot::of(compare(frame)); break;
    case Opcode::Select: frame.result() = frame.operand(frame.operand(0).as<bool>() ? 1 : 2); break;
    case Opcode::Convert: frame.result() = convert(frame); break;
    case Opcode::Widen: frame.result() = widen(frame); break;
    case Opcode::Narrow: narrow(frame); break;

    case Opcode::Length: frame.result() = {frame.operand().as<rt::List>()->length}; break;
    case Opcode::Get: frame.result() = get(frame); break;
    case Opcode::Set:
    case Opcode::SetUnshared: change(frame, fuel, set); break;
    case Opcode::Push: change(frame, fuel, push); break;
    case Opcode::Concat: change(frame, fuel, concat); break;
    case Opcode::Clear: frame.result() = clear(frame); break;
    case Opcode::IsUnshared:
      frame.result() = Slot::of(frame.operand().as<rt::List>()->references == 1);
      break;
    case Opcode::Format: frame.result() = frame.operand(); break;
    case Opcode::Write: write(frame); break;

    case Opcode::CallRuntime: change(frame, fuel, callRuntime); break;
    case Opcode::Check:
      if (!frame.operand().as<bool>()) rt::motley_core_fail(messageOf(frame), frame.loc().offset);
      break;
    case Opcode::Probe: pass(ProbeId(instruction.get<int64_t>())); break;
    case Opcode::Fail:
      rt::motley_core_fail(frame.operand().as<rt::Text>(), frame.loc().offset);
      break;

    case Opcode::Jump:
    case Opcode::Branch:
    case Opcode::Switch:
      if (goTo(successorOf(frame))) return Stop::AtMark;
      continue;
    case Opcode::Call: {
      Routine& callee = image_->routine(instruction.callee());
      fuel -= std::ssize(callee.freshSlots) / SlotsPerFuel;
      if (call(callee)) return Stop::AtMark;
      innermost = &frames_.back();
      continue;
    }
    case Opcode::Return: {
      llvm::SmallVector<Slot, 2> results;
      for (ValueId value : instruction.operands) results.push_back(frame[value]);
      returnWith(results);
      if (frames_.empty()) return Stop::Finished;
      innermost = &frames_.back();
      continue;
    }
    }
    ++frame.step;
  }
  return Stop::OutOfFuel;
}

void Machine::runToEnd() {
  for (int64_t fuel = 0; run(fuel) != Stop::Finished;) fuel = INT64_MAX;
}

void Machine::pass(ProbeId probe) {
  trail_[probeCount_++ % trail_.size()] = probe;
  if (listener_) listener_(probe);
}

std::vector<ProbeId> Machine::lastProbes() const {
  std::vector<ProbeId> probes;
  for (size_t age = 1; age <= std::min(probeCount_, trail_.size()); ++age)
    probes.push_back(trail_[(probeCount_ - age) % trail_.size()]);
  return probes;
}

void Machine::standAside(Substitute substitute) {
  substitute_ = substitute;
  hasStoodAside_ = true;
  probeCount_ = 0;
}

Slot& Machine::variable(Variable variable) const {
  const Frame& frame = frames_.back();
  if (variable.isLocal()) return frame[variable.local()];
  if (variable.isGlobal()) return image_->global(variable.global());
  // A piece is called only by the function whose locals it uses.
  return frames_[frames_.size() - 2][variable.local()];
}

bool Machine::goTo(BlockId block) {
  Frame& frame = frames_.back();
  frame.block = block;
  Routine::BlockState& state = frame.routine->blocks[block];
  frame.step = state.start;
  ++state.visits;
  return state.isMarked;
}

/// The arguments are the operands of the innermost frame, if there is one.
bool Machine::call(Routine& callee) {
  if (callee.blocks.empty()) callee.prepare();
  makeRoom(callee.freshSlots.size());
  Frame frame{.routine = &callee, .slots = slots_.end(), .step = callee.steps.data()};
  slots_.append(callee.freshSlots.begin(), callee.freshSlots.end());
  if (!frames_.empty()) {
    const Frame& caller = frames_.back();
    frame.calledAt = caller.loc();
    for (size_t index = 0; index < callee.function->parameterCount; ++index)
      frame[LocalId(index)] = caller.operand(index);
  }
  frames_.push_back(frame);
  return goTo(Function::Entry);
}

void Machine::returnWith(llvm::ArrayRef<Slot> results) {
  slots_.truncate(frames_.pop_back_val().slots - slots_.data());
  if (frames_.empty()) return;
  Frame& caller = frames_.back();
  for (auto [index, result] : llvm::enumerate(results)) caller.result(index) = result;
  ++caller.step;
}

void Machine::makeRoom(size_t slotCount) {
  size_t needed = slots_.size() + slotCount;
  if (needed <= slots_.capacity() && frames_.size() < frames_.capacity()) return;
  if (needed > MaxSlots) rt::fail(frames_.back().loc().offset, {StackUsedUp});
  // A signal handler must not find them on the move.
  rt::holdFatalSignals();
  frames_.reserve(frames_.size() + 1);
  slots_.reserve(needed);
  Slot* next = slots_.data();
  for (Frame& frame : frames_)
    frame.slots = std::exchange(next, next + frame.routine->freshSlots.size());
  rt::releaseFatalSignals();
}

} // namespace motley::interpreter
