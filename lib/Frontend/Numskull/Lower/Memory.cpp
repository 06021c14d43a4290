// A chain can land on a literal cell. The table then answers with that cell's number instead of
// -1, and rare code reaches its global through a switch. So ordinary code can keep it in a
// register.
#include "Memory.h"

#include <llvm/ADT/STLExtras.h>

#include <cmath>

namespace motley::numskull {

using ir::Builder;
using ir::Frequency;
using ir::Runtime;
using ir::ValueId;

namespace {

ir::Opcode opcodeOf(const Link& link) { return link.subtracts ? ir::Opcode::Sub : ir::Opcode::Add; }

} // namespace

Memory::Memory(ir::Module& module, const AnalysedScript& script)
    : module_(module), cells_(script.cells) {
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
  ir::GlobalId global = globals_[cells_.positionOf(cell.value)];
  return global ? builder.load(global) : builder.f64(cell.value);
}

void Memory::storeLiteral(Builder& builder, double address, ValueId value) const {
  for (size_t position : cells_.positionsWrittenBy(address))
    builder.store(globals_[position], value);
}

ValueId Memory::addLinks(Builder& builder, double base, llvm::ArrayRef<Link> links) const {
  ValueId sum = builder.f64(base);
  for (const Link& link : links)
    sum = builder.binary(opcodeOf(link), sum, load(builder, link.cell));
  return sum;
}

/// A chain's last step adds two numbers. Whichever of them look whole go to the table as an
/// integer, which speculation can keep that way; if they turn out not to be, the rest is the whole
/// address.
Memory::Address Memory::addressOf(Builder& builder, const Left& chain) const {
  double base = chain.base.value;
  llvm::ArrayRef<Link> earlier = llvm::ArrayRef(chain.links).drop_back();
  const Link& last = chain.links.back();
  auto looksWhole = [&](const Link& link) { return !cells_.at(link.cell.value).looksFractional; };
  bool startLooksWhole = base == std::floor(base) && llvm::all_of(earlier, looksWhole);
  ValueId start = addLinks(builder, base, earlier);
  ValueId step = load(builder, last.cell);
  Address plain{builder.i64(0), builder.binary(opcodeOf(last), start, step)};
  // Only from this base can the sum be -0, which two parts could not say.
  if (base == 0 && std::signbit(base)) return plain;

  Address parts{builder.i64(0), start};
  ValueId isRight = builder.boolean(true);
  if (startLooksWhole) {
    std::tie(parts.whole, isRight) = builder.narrow(start);
    parts.rest = builder.f64(0);
  }
  if (looksWhole(last)) {
    auto [whole, isWhole] = builder.narrow(step);
    parts.whole = builder.binary(opcodeOf(last), parts.whole, whole);
    isRight = builder.binary(ir::Opcode::And, isRight, isWhole);
  } else {
    parts.rest = builder.binary(opcodeOf(last), parts.rest, step);
  }
  return {builder.select(isRight, parts.whole, plain.whole),
          builder.select(isRight, parts.rest, plain.rest)};
}

/// Runs `onLiteral` in a rare block if the table gave a literal's number. That number and one
/// operand get there in locals that all of a function's chains share: a pair for each chain would
/// all be kept alive if a loop were split from its rare blocks.
void Memory::ifLiteral(Builder& builder, ValueId literal, ValueId operand,
                       llvm::function_ref<void(ValueId literal, ValueId operand)> onLiteral) {
  Carriers& carriers = carriers_[builder.functionId()];
  if (!carriers.literal)
    carriers = {builder.addLocal("literal", ir::I64), builder.addLocal("operand", ir::F64)};
  builder.store(carriers.literal, literal);
  if (operand) builder.store(carriers.operand, operand);
  builder.ifThen(
      builder.compare(ir::Predicate::Ge, literal, builder.i64(0)),
      [&] {
        ValueId number = builder.load(carriers.literal);
        onLiteral(number, operand ? builder.load(carriers.operand) : ValueId());
      },
      Frequency::Rare);
}

ValueId Memory::load(Builder& builder, const Left& left) {
  if (!left.isChain()) return load(builder, left.base);
  auto [whole, rest] = addressOf(builder, left);
  Builder::Values found = builder.callForAll(Runtime::numskull_load_cell, {whole, rest});
  ir::LocalId element = builder.addLocal("element", ir::F64);
  builder.store(element, found[1]);
  ifLiteral(builder, found[0], {}, [&](ValueId literal, ValueId) {
    builder.store(element, builder.call(getter(), literal).front());
  });
  return builder.load(element);
}

void Memory::store(Builder& builder, const Left& left, ValueId value) {
  if (!left.isChain()) return storeLiteral(builder, left.base.value, value);
  auto [whole, rest] = addressOf(builder, left);
  ValueId answer = builder.call(Runtime::numskull_store_cell, {whole, rest, value});
  ifLiteral(builder, answer, value,
            [&](ValueId literal, ValueId stored) { builder.call(setter(), {literal, stored}); });
}

void Memory::update(Builder& builder, const Left& left, ir::Opcode opcode, ValueId operand) {
  if (!left.isChain())
    return store(builder, left, builder.binary(opcode, load(builder, left.base), operand));
  auto [whole, rest] = addressOf(builder, left);
  // On a literal the old value means nothing, but then the table stores nothing either.
  Builder::Values found = builder.callForAll(Runtime::numskull_load_cell, {whole, rest});
  builder.call(Runtime::numskull_store_cell,
               {whole, rest, builder.binary(opcode, found[1], operand)});
  // It is the load's answer that counts, because only a load tells -0 from 0.
  ifLiteral(builder, found[0], operand, [&](ValueId literal, ValueId right) {
    ValueId held = builder.call(getter(), literal).front();
    builder.call(setter(), {literal, builder.binary(opcode, held, right)});
  });
}

/// Switches on the function's first parameter, and leaves the builder in the default case.
void Memory::switchOverVariables(Builder& builder,
                                 llvm::function_ref<void(const Number&)> lowerCase) const {
  std::vector<Builder::Case> cases;
  for (const Number& cell : variables_) {
    ir::BlockId block = builder.addBlock({}, Frequency::Rare);
    cases.push_back({static_cast<int64_t>(cases.size()), block});
    builder.moveTo(block);
    lowerCase(cell);
  }
  ir::BlockId otherwise = builder.addBlock("none", Frequency::Rare);
  builder.moveTo(ir::Function::Entry);
  builder.switchOn(builder.load(ir::LocalId(0)), otherwise, cases);
  builder.moveTo(otherwise);
}

ir::FunctionId Memory::getter() {
  if (getter_) return getter_;
  getter_ = ir::addFunction(module_, "get_literal", {}, {{"literal", ir::I64}}, ir::F64);
  Builder builder(module_, getter_);
  switchOverVariables(builder, [&](const Number& cell) { builder.ret(load(builder, cell)); });
  builder.ret(builder.f64(0));
  return getter_;
}

ir::FunctionId Memory::setter() {
  if (setter_) return setter_;
  setter_ = ir::addFunction(module_, "set_literal", {}, {{"literal", ir::I64}, {"value", ir::F64}});
  Builder builder(module_, setter_);
  switchOverVariables(builder, [&](const Number& cell) {
    storeLiteral(builder, cell.value, builder.load(ir::LocalId(1)));
    builder.ret();
  });
  builder.ret();
  return setter_;
}

} // namespace motley::numskull
