// A chain can land on a literal cell. The table then answers with that cell's number, and rare code
// reaches its global through a switch. So ordinary code can keep it in a register.
#include "Memory.h"

#include "runtime/numskull/Answer.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::numskull {

using ir::Builder;
using ir::Frequency;
using ir::Runtime;
using ir::ValueId;

namespace {

ValueId isAtLeast(Builder& builder, ValueId answer, int64_t least) {
  return builder.compare(ir::Predicate::Ge, answer, builder.i64(least));
}
ValueId isLiteral(Builder& builder, ValueId answer) {
  return isAtLeast(builder, answer, rt::answer::FirstLiteral);
}

/// Speculation keeps such a float as the integer that it is made from.
ValueId smallValueOf(Builder& builder, ValueId answer) {
  return builder.convert(builder.convert(answer, ir::I32), ir::F64);
}

} // namespace

Memory::Memory(ir::Module& module, const AnalysedScript& script)
    : module_(module), cells_(script.cells), wholeness_(script.tree, script.cells),
      analyse_(script.analyse) {
  for (const Cell& cell : cells_.all()) {
    ir::GlobalId& global = globals_.emplace_back();
    if (script.analyse && cells_.isConstant(cell)) continue;
    const auto& [address, range] = cell.address;
    global = module.globals.add({nameOf(address), ir::F64, range.begin, address});
    variables_.push_back(cell.address);
  }
}

void Memory::start(Builder& builder) const {
  if (!cells_.hasChains()) return;
  std::string addresses;
  for (const Number& cell : variables_)
    addresses += (addresses.empty() ? "" : " ") + nameOf(cell.value);
  builder.call(Runtime::numskull_start_cells, builder.text(addresses));
}

ValueId Memory::load(Builder& builder, const Number& cell) const {
  ir::GlobalId global = globalOf(cell);
  return global ? builder.load(global) : builder.f64(cell.value);
}

void Memory::storeLiteral(Builder& builder, double address, ValueId value) const {
  for (size_t position : cells_.positionsWrittenBy(address))
    builder.store(globals_[position], value);
}

ValueId Memory::sumOf(Builder& builder, const Left& chain) const {
  llvm::SmallVector<ValueId, 2> links;
  for (const Link& link : chain.links) links.push_back(load(builder, link.cell));
  return lowerAddress(builder, chain, links, std::nullopt).rest;
}

Address Memory::addressOf(Builder& builder, const Left& chain) const {
  llvm::SmallVector<ValueId, 2> links;
  for (const Link& link : chain.links) links.push_back(load(builder, link.cell));
  return lowerAddress(builder, chain, links,
                      analyse_ ? std::optional(wholeness_.of(chain)) : std::nullopt);
}

/// Calls `onSmall` with the cell's value if that is a whole number of 32 bits. Otherwise it calls
/// `onOther` with the table's answer and value, in a block of the given frequency.
void Memory::lookUp(Builder& builder, const Left& chain, Frequency frequency,
                    llvm::function_ref<void(ValueId value)> onSmall, OnOther onOther) {
  // All of a function's chains share these: a pair for each chain would all be kept alive if a loop
  // were split from its rare blocks.
  Carriers& carriers = carriers_[builder.functionId()];
  if (!carriers.answer)
    carriers = {builder.addLocal("answer", ir::I64), builder.addLocal("other", ir::F64)};
  auto [whole, rest] = addressOf(builder, chain);
  Builder::Values found = builder.callForAll(Runtime::numskull_load_cell, {whole, rest});
  builder.store(carriers.answer, found[0]);
  builder.store(carriers.other, found[1]);

  ir::BlockId small = builder.addBlock("small");
  ir::BlockId other = builder.addBlock("other", frequency);
  ir::BlockId after = builder.addBlock("found");
  builder.branch(isAtLeast(builder, found[0], rt::answer::NotSmall), other, small);
  builder.moveTo(other);
  ValueId answer = builder.load(carriers.answer);
  onOther(answer, builder.load(carriers.other));
  builder.jump(after);
  builder.moveTo(small);
  onSmall(smallValueOf(builder, builder.load(carriers.answer)));
  builder.continueAt(after);
}

/// Calls `use` with the cell's value, once for each form that this may take.
void Memory::withValue(Builder& builder, const Left& chain, Frequency ofOther,
                       llvm::function_ref<void(ValueId value)> use) {
  lookUp(builder, chain, ofOther, use, [&](ValueId answer, ValueId value) {
    ir::LocalId other = carriers_[builder.functionId()].other;
    auto getLiteral = [&] {
      builder.store(other, builder.call(getter(), {answer, value}).front());
    };
    builder.ifThen(isLiteral(builder, answer), getLiteral, Frequency::Rare);
    use(builder.load(other));
  });
}

Frequency Memory::frequencyOfOther(const Left& chain) const {
  return wholeness_.of(chain).holdsWhole ? Frequency::Rare : Frequency::Ordinary;
}

const Memory::Held* Memory::findHeld(const Left& chain) const {
  const Held* found =
      llvm::find_if(held_, [&](const Held& each) { return isSameChain(*each.use.chain, chain); });
  return found != held_.end() ? found : nullptr;
}

ValueId Memory::load(Builder& builder, const Left& left) {
  if (!left.isChain()) return load(builder, left.base);
  if (const Held* held = findHeld(left)) return builder.load(held->element);
  ir::LocalId element = builder.addLocal("element", ir::F64);
  withValue(builder, left, frequencyOfOther(left),
            [&](ValueId value) { builder.store(element, value); });
  return builder.load(element);
}

ValueId Memory::compare(Builder& builder, const Left& left, ir::Predicate predicate,
                        const Number& right) {
  auto holds = [&](ValueId value) {
    return builder.compare(predicate, value, load(builder, right));
  };
  if (!left.isChain() || findHeld(left) != nullptr) return holds(load(builder, left));
  // A cell that is only looked at may well be unwritten, and so hold its address.
  bool isAddressWhole = wholeness_.of(left).isAddressWhole(left);
  ir::LocalId outcome = builder.addLocal("holds", ir::Bool);
  withValue(builder, left, isAddressWhole ? frequencyOfOther(left) : Frequency::Ordinary,
            [&](ValueId value) { builder.store(outcome, holds(value)); });
  return builder.load(outcome);
}

void Memory::store(Builder& builder, const Left& left, ValueId value) {
  if (!left.isChain()) return storeLiteral(builder, left.base.value, value);
  if (const Held* held = findHeld(left)) return builder.store(held->element, value);
  auto [narrowed, isExact] = builder.narrow(value);
  ValueId other = builder.select(isExact, builder.f64(0), value);
  Address address = addressOf(builder, left);
  ValueId isStored = builder.call(Runtime::numskull_try_store_cell,
                                  {address.whole, address.rest, narrowed, other});
  auto storeAnyhow = [&] {
    builder.call(setter(), {address.whole, address.rest, narrowed, other});
  };
  builder.ifThen(builder.logicalNot(isStored), storeAnyhow, Frequency::Rare);
}

void Memory::hold(Builder& builder, const Run& run, ir::BlockId otherwise) {
  auto leaveIf = [&](ValueId condition) {
    ir::BlockId next = builder.addBlock("held");
    builder.branch(condition, otherwise, next);
    builder.moveTo(next);
  };
  for (const ChainUse& use : run.chains) {
    for (const Held& earlier : held_) {
      Address one = addressOf(builder, *earlier.use.chain);
      leaveIf(areEqual(builder, one, addressOf(builder, *use.chain)));
    }
    ir::LocalId element = builder.addLocal("element", ir::F64);
    auto keep = [&](ValueId value) { builder.store(element, value); };
    lookUp(builder, *use.chain, frequencyOfOther(*use.chain), keep,
           [&](ValueId answer, ValueId value) {
             keep(value);
             leaveIf(isLiteral(builder, answer));
           });
    held_.push_back({use, element});
  }
}

void Memory::release(Builder& builder) {
  for (const Held& held : std::exchange(held_, {}))
    if (held.use.isWritten) store(builder, *held.use.chain, builder.load(held.element));
}

/// Switches on an answer of the table, and leaves the builder in the default case.
void Memory::switchOverVariables(Builder& builder, ValueId answer,
                                 llvm::function_ref<void(const Number&)> lowerCase) const {
  ir::BlockId start = builder.block();
  std::vector<Builder::Case> cases;
  for (const Number& cell : variables_) {
    ir::BlockId block = builder.addBlock({}, Frequency::Rare);
    cases.push_back({rt::answer::FirstLiteral + std::ssize(cases), block});
    builder.moveTo(block);
    lowerCase(cell);
  }
  ir::BlockId otherwise = builder.addBlock("none", Frequency::Rare);
  builder.moveTo(start);
  builder.switchOn(answer, otherwise, cases);
  builder.moveTo(otherwise);
}

ir::FunctionId Memory::getter() {
  if (getter_) return getter_;
  getter_ = ir::addFunction(module_, "get_literal", {}, {{"answer", ir::I64}, {"value", ir::F64}},
                            ir::F64);
  Builder builder(module_, getter_);
  switchOverVariables(builder, builder.load(ir::LocalId(0)),
                      [&](const Number& cell) { builder.ret(load(builder, cell)); });
  builder.ret(builder.load(ir::LocalId(1)));
  return getter_;
}

/// It takes what numskull_try_store_cell does.
ir::FunctionId Memory::setter() {
  if (setter_) return setter_;
  setter_ = ir::addFunction(
      module_, "set_cell", {},
      {{"whole", ir::I64}, {"rest", ir::F64}, {"narrowed", ir::I64}, {"other", ir::F64}});
  Builder builder(module_, setter_);
  auto parameter = [&](uint32_t index) { return builder.load(ir::LocalId(index)); };
  ValueId narrowed = parameter(2);
  ValueId isExact = builder.compare(ir::Predicate::Ne, narrowed, builder.i64(INT64_MIN));
  ValueId widened = builder.convert(narrowed, ir::F64);
  ValueId value = builder.select(isExact, widened, parameter(3));
  ValueId answer = builder.call(Runtime::numskull_store_cell, {parameter(0), parameter(1), value});
  switchOverVariables(builder, answer, [&](const Number& cell) {
    storeLiteral(builder, cell.value, value);
    builder.ret();
  });
  builder.ret();
  return setter_;
}

} // namespace motley::numskull
