#include "HandOver.h"

namespace motley::tiers {

using namespace interpreter;
using passes::Unit;

namespace {

Slot take(Slot& variable, ir::Type type) { return std::exchange(variable, zeroSlot(type)); }

/// A box that kept its list would release it again at the next hand-over.
Slot take(void* box, ir::Type type) {
  Slot value = readSlot(box, type);
  if (type.isCounted()) writeSlot(box, type, zeroSlot(type));
  return value;
}

void releaseAll(Machine& machine, llvm::ArrayRef<ir::LocalId> locals) {
  for (ir::LocalId local : locals) {
    ir::Type type = machine.frames().back().function().locals[local].type;
    release(type, take(machine.variable(local), type));
  }
}

} // namespace

bool CompiledUnit::runFor(Machine& machine) const {
  const ir::Function& function = machine.frames().back().function();
  machine.standAside(kind);
  releaseAll(machine, dead.before);

  writeSlot(code->mailbox[Unit::EnteredBox], ir::Bool, Slot::of(true));
  void* const* box = code->mailbox + Unit::FirstCrossingBox;
  for (auto [variable, type, moves] : crossings) {
    Slot value = moves ? take(machine.variable(variable), type) : machine.variable(variable);
    if (!moves) retain(type, value);
    writeSlot(*box++, type, value);
  }

  code->entry();

  takeBack(machine);
  machine.standAside(Substitute::None);
  if (kind != Substitute::Call) {
    ir::BlockId next(readSlot(code->mailbox[Unit::ExitBox], ir::I64).low);
    if (auto found = dead.after.find(next); found != dead.after.end())
      releaseAll(machine, found->second);
    return machine.goTo(next);
  }
  llvm::SmallVector<Slot, 2> results;
  for (ir::Type type : function.resultTypes) results.push_back(take(*box++, type));
  machine.returnWith(results);
  return false;
}

void CompiledUnit::takeBack(Machine& machine) const {
  void* const* box = code->mailbox + Unit::FirstCrossingBox;
  for (auto [variable, type, moves] : crossings) {
    if (moves) machine.variable(variable) = take(*box, type);
    ++box;
  }
}

} // namespace motley::tiers
