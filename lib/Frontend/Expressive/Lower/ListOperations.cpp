// What can be asked of a list, and the edits that can be made to one.
#include "Diagnostics.h"
#include "Emitter.h"
#include "ListFunctions.h"
#include "Operations.h"

namespace motley::expressive::op {
namespace {

using ir::Builder;
using ir::Opcode;
using ir::Predicate;
using ir::Runtime;
using ir::ValueId;
using Kind = Edit::Kind;

// Values

Operand length(Emitter& emitter, const Application& call) {
  return {Number, emitter.length(call.subject())};
}

Operand emptiness(Emitter& emitter, const Application& call) {
  Builder& builder = emitter.builder();
  ValueId count = emitter.length(call.subject());
  return {Boolean, builder.compare(call.detail<Predicate>(), count, builder.i64(0))};
}

/// The position of the second operand, or -1; and whether it is there.
std::pair<ValueId, ValueId> search(Emitter& emitter, const Application& call) {
  Builder& builder = emitter.builder();
  ValueId position = emitter.helpers().find(emitter, call.subject(), call.second());
  return {position, builder.compare(Predicate::Ge, position, builder.i64(0))};
}

Operand contains(Emitter& emitter, const Application& call) {
  return {Boolean, search(emitter, call).second};
}

Operand indexOf(Emitter& emitter, const Application& call) {
  auto [position, isThere] = search(emitter, call);
  emitter.require(isThere, diag::NotInList);
  return {Number, position};
}

Operand element(Emitter& emitter, const Application& call) {
  ValueId position = emitter.loadInteger(call.second());
  if (emitter.isCaught()) emitter.checkPosition(call.subject(), position);
  return {call.subject().type.element(),
          emitter.builder().get(emitter.load(call.subject()), position, diag::OutsideList)};
}

Operand range(Emitter& emitter, const Application& call) {
  ValueId first = emitter.loadInteger(call.subject());
  ValueId last = emitter.loadInteger(call.second());
  // If the least of them can be an element, so can the rest.
  first = emitter.loadAs({Number, first}, call.result.element());
  return {call.result, emitter.builder().call(Runtime::expressive_range, {first, last})};
}

Operand second(Emitter& /*emitter*/, const Application& call) { return call.second(); }

Operand emptied(Emitter& emitter, const Application& call) {
  return {call.result, emitter.builder().zero(irTypeOf(call.result))};
}

Operand filter(Emitter& emitter, const Application& call) {
  return {call.result, emitter.helpers().without(emitter, call.subject(), call.second())};
}

Operand following(Emitter& emitter, const Application& call) {
  Builder::Values lists{emitter.load(call.second()), emitter.load(call.subject())};
  return {call.result, emitter.builder().concat(irTypeOf(call.result), lists)};
}

// Edits

Edit addAtEnd(Emitter& emitter, End end, const Operand& added) {
  if (end == End::Back) return {Kind::Append, added};
  return {Kind::Insert, added, emitter.builder().i64(0)};
}

/// A number takes the form of the list's others now, since that may fail.
Operand itemOf(Emitter& emitter, const Application& call) {
  Type type = call.result.element();
  return type.isList() ? call.second() : Operand{type, emitter.loadAs(call.second(), type)};
}

Edit join(Emitter& emitter, const Application& call) {
  return addAtEnd(emitter, call.detail<End>(), call.second());
}

Edit addItem(Emitter& emitter, const Application& call) {
  return addAtEnd(emitter, call.detail<End>(), itemOf(emitter, call));
}

Edit insertItem(Emitter& emitter, const Application& call) {
  Builder& builder = emitter.builder();
  ValueId position = emitter.loadInteger(call.operands[2]);
  builder.ifThen(builder.compare(Predicate::Ne, position, emitter.length(call.subject())),
                 [&] { emitter.checkPosition(call.subject(), position); });
  return {Kind::Insert, itemOf(emitter, call), position};
}

Edit removeEnd(Emitter& emitter, const Application& call) {
  Builder& builder = emitter.builder();
  ValueId count = emitter.length(call.subject());
  emitter.require(builder.compare(Predicate::Gt, count, builder.i64(0)), diag::NothingToRemove);
  if (call.detail<End>() == End::Front) return {Kind::Remove, {}, builder.i64(0)};
  return {Kind::Remove, {}, builder.binary(Opcode::Sub, count, builder.i64(1))};
}

Edit removeAt(Emitter& emitter, const Application& call) {
  ValueId position = emitter.loadInteger(call.second());
  emitter.checkPosition(call.subject(), position);
  return {Kind::Remove, {}, position};
}

Edit removeFound(Emitter& emitter, const Application& call) {
  Builder& builder = emitter.builder();
  auto [position, isThere] = search(emitter, call);
  ValueId end = builder.binary(Opcode::Add, position, builder.i64(1));
  return {Kind::Cut, {}, builder.select(isThere, position, end), end};
}

/// Parts the list at so many elements from an end, and cuts off either those or the rest.
template <bool KeepsThem>
Edit cutAtCount(Emitter& emitter, const Application& call) {
  Builder& builder = emitter.builder();
  ValueId count = emitter.loadInteger(call.second());
  ValueId all = emitter.length(call.subject());
  ValueId zero = builder.i64(0);
  count = builder.select(builder.compare(Predicate::Lt, count, zero), zero, count);
  count = builder.select(builder.compare(Predicate::Gt, count, all), all, count);
  bool isFront = call.detail<End>() == End::Front;
  ValueId border = isFront ? count : builder.binary(Opcode::Sub, all, count);
  return isFront == KeepsThem ? Edit{Kind::Cut, {}, border, all}
                              : Edit{Kind::Cut, {}, zero, border};
}

constexpr auto OfSubject = Operation::Numbers::OfSubject;
constexpr auto OfBoth = Operation::Numbers::OfBoth;
constexpr auto MayFail = Operation::Effect::MayFail;

} // namespace

constexpr Operation Length{.compute = length};
constexpr Operation Emptiness{.compute = emptiness};
constexpr Operation Contains{.compute = contains};
constexpr Operation Index{.compute = indexOf, .effect = MayFail};
constexpr Operation Element{.compute = element, .numbers = OfSubject, .effect = MayFail};
constexpr Operation Range{.compute = range, .effect = MayFail};
constexpr Operation Second{.compute = second, .numbers = OfBoth, .effect = MayFail};
constexpr Operation Emptied{.compute = emptied, .numbers = OfSubject};
constexpr Operation Filter{.compute = filter, .numbers = OfSubject};
constexpr Operation Following{.compute = following, .numbers = OfBoth};
constexpr Operation Join{.plan = join, .numbers = OfBoth};
constexpr Operation AddItem{.plan = addItem, .numbers = OfBoth, .effect = MayFail};
constexpr Operation InsertItem{.plan = insertItem, .numbers = OfBoth, .effect = MayFail};
constexpr Operation RemoveEnd{.plan = removeEnd, .numbers = OfSubject, .effect = MayFail};
constexpr Operation RemoveAt{.plan = removeAt, .numbers = OfSubject, .effect = MayFail};
constexpr Operation RemoveFound{.plan = removeFound, .numbers = OfSubject};
constexpr Operation Drop{.plan = cutAtCount<false>, .numbers = OfSubject, .effect = MayFail};
constexpr Operation Keep{.plan = cutAtCount<true>, .numbers = OfSubject, .effect = MayFail};

} // namespace motley::expressive::op
