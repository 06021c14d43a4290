// The fourteen commands, applied to facts.
#include "Simulator.h"

#include "Diagnostics.h"
#include "Syntax/Parser.h"
#include "motley/Support/Characters.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::blandfruit {
namespace {

/// Each use of the working space repeats its pieces, so more than this are stored.
constexpr size_t MaxPieces = 6;
/// A shorter constant that is the plain decimal of an integer is always a Numeral.
constexpr size_t LongNumeralLength = 19;

constexpr Fact Unknown{form::Undefined | form::Text | form::Integer};
constexpr Piece StoredWorkingSpace{{form::Text}, WorkingSpace};

} // namespace

State initialState(const Context& context) {
  State state{.facts = std::vector<Fact>(context.slots.size())};
  if (!context.isSymbolic) state.workingSpace = {StoredWorkingSpace};
  return state;
}

std::optional<Exit> Simulator::run(const Block& block) {
  for (CommandId id : block) {
    const Command& command = context_.tree.commands[id];
    sink_.begin(command);
    if (!command.isFinished()) break;
    if (command.operation == Operation::Branch) return branch(command);
    if (!step(id)) return std::nullopt;
    if (!context_.isSymbolic)
      storeWorkingSpace();
    else if (!context_.blocks.needsWorkingSpace(command.next))
      state_.workingSpace.clear();
  }
  return Exit{&context_.tree.commands[block.back()].next};
}

bool Simulator::step(CommandId id) {
  const Command& command = context_.tree.commands[id];
  switch (command.operation) {
  case Operation::Write: sink_.write(foldedWorkingSpace()); break;
  case Operation::Read: read(command); break;
  case Operation::Append: return append(command);
  case Operation::Recall:
    if (!require(command.variable, form::String)) return false;
    insert(pieceOf(command.variable));
    break;
  case Operation::ClearWorkingSpace: state_.workingSpace.clear(); break;
  case Operation::Clear: clear(command); break;
  case Operation::Insert:
    insert(command.literal.size() <= Constants::MaxLength
               ? Piece{context_.constants.factOf(command.literal)}
               : Piece{.fact = {form::Text}, .literal = id});
    break;
  case Operation::InsertPeriod: insert({context_.constants.factOf(".")}); break;
  case Operation::ToInteger: return toInteger(command);
  case Operation::ToString: return toString(command);
  case Operation::Increment: return count(command, 1);
  case Operation::Decrement: return count(command, -1);
  case Operation::Jump:
  case Operation::Branch: break;
  }
  return true;
}

void Simulator::insert(Piece piece) {
  if (state_.workingSpace.size() == MaxPieces) state_.workingSpace = foldedWorkingSpace();
  if (state_.workingSpace.size() == MaxPieces) storeWorkingSpace();
  state_.workingSpace.push_back(piece);
}

void Simulator::read(const Command& command) {
  Pieces pieces = foldedWorkingSpace();
  bool appends = !pieces.empty() && keepsWorkingSpace(command);
  if (appends) emitStoreOfWorkingSpace(pieces, {form::Text});
  sink_.read(appends);
  state_.workingSpace = {StoredWorkingSpace};
}

bool Simulator::append(const Command& command) {
  VariableId variable = command.variable;
  if (!require(variable, form::Undefined | form::String)) return false;
  detachFrom(variable, true);
  Piece target = pieceOf(variable);
  Pieces pieces = foldedWorkingSpace();
  Pieces whole = pieces;
  whole.insert(whole.begin(), target);
  whole = context_.constants.fold(whole);
  if (isTracked(variable) && context_.constants.looksLikeLongerNumeral(whole)) {
    sink_.joinDigits(variable, whole);
    factOf(variable) = {form::String};
  } else if (target.fact.isBlank() || target.fact.constant) {
    assign(variable, whole);
  } else if (!pieces.empty() || target.fact.mayBe(form::Undefined)) {
    sink_.append(target, pieces);
    factOf(variable) = {form::Text};
  }
  // They have been joined once, which is enough.
  if (target.fact.isBlank() && pieces.size() > 1) state_.workingSpace = {pieceOf(variable)};
  return true;
}

void Simulator::clear(const Command& command) {
  VariableId variable = command.variable;
  bool isWorkingSpaceNeeded = keepsWorkingSpace(command);
  // The working space takes over the string that it starts with, so `^s."!._s.vs.` copies nothing.
  state_.workingSpace = isWorkingSpaceNeeded ? foldedWorkingSpace() : Pieces();
  if (!state_.workingSpace.empty() && state_.workingSpace.front().reads(variable)) {
    Piece& first = state_.workingSpace.front();
    sink_.assign(WorkingSpace, first, first.fact);
    first.variable = WorkingSpace;
    storeWorkingSpace();
  }
  detachFrom(variable, isWorkingSpaceNeeded);
  assign(variable, {});
}

bool Simulator::toInteger(const Command& command) {
  VariableId variable = command.variable;
  if (!require(variable, form::Defined)) return false;
  Piece subject = pieceOf(variable);
  if (subject.fact.isOnly(form::Integer)) return true;
  if (subject.fact.constant && !readInteger(context_.constants.textOf(subject.fact))) {
    sink_.fail(motley::format(fault::NotIntegerText, shownName(context_.tree, variable)) +
               quote(context_.constants.textOf(subject.fact)));
    return false;
  }
  detachFrom(variable, keepsWorkingSpace(command));
  sink_.toInteger(subject);
  factOf(variable) = {form::Integer};
  return true;
}

bool Simulator::toString(const Command& command) {
  if (!require(command.variable, form::Defined)) return false;
  Piece subject = pieceOf(command.variable);
  if (!subject.fact.mayBe(form::Integer)) return true;
  Forms result = isTracked(command.variable) ? form::Numeral : form::Text;
  sink_.toString(subject, result);
  factOf(command.variable) = {static_cast<Forms>((subject.fact.forms & form::String) | result)};
  return true;
}

bool Simulator::count(const Command& command, int64_t amount) {
  if (!require(command.variable, form::Integer)) return false;
  sink_.add(command.variable, amount);
  return true;
}

std::optional<Exit> Simulator::branch(const Command& command) {
  if (!require(command.variable, form::Defined)) return std::nullopt;
  Piece subject = pieceOf(command.variable);
  Pieces pieces = foldedWorkingSpace();
  if (std::optional<bool> isEqual = foreseeEquality(subject.fact, pieces))
    return Exit{.target = *isEqual ? &command.next : &command.otherwise, .subject = subject};

  if (pieces.size() > 1 &&
      (pieces.front().reads(WorkingSpace) || context_.blocks.needsWorkingSpace(command.next) ||
       context_.blocks.needsWorkingSpace(command.otherwise)))
    storeWorkingSpace();
  return Exit{&command.next, &command.otherwise, subject, foldedWorkingSpace()};
}

std::optional<bool> Simulator::foreseeEquality(Fact subject, llvm::ArrayRef<Piece> pieces) const {
  if (subject.isOnly(form::Integer)) return false;
  Fact joined = factOfJoined(pieces);
  if (subject.constant && joined.constant) return subject.constant == joined.constant;
  auto isWord = [&](Fact fact) {
    return fact.constant && fact.isOnly(form::Text) &&
           context_.constants.textOf(fact).size() < LongNumeralLength;
  };
  if ((isWord(subject) && joined.isOnly(form::Numeral)) ||
      (isWord(joined) && subject.isOnly(form::Numeral)))
    return false;
  return std::nullopt;
}

bool Simulator::keepsWorkingSpace(const Command& command) const {
  return !context_.isSymbolic || context_.blocks.needsWorkingSpace(command.next);
}

bool Simulator::isTracked(VariableId variable) const { return context_.slots.contains(variable); }

Fact& Simulator::factOf(VariableId variable) {
  auto slot = context_.slots.find(variable);
  if (slot != context_.slots.end()) return state_.facts[slot->second];
  return untracked_.try_emplace(variable, Unknown).first->second;
}

/// Rules out every other form, and gives false if that leaves none.
bool Simulator::require(VariableId variable, Forms allowed) {
  Fact& fact = factOf(variable);
  if (Forms wrong = fact.forms & form::Defined & ~allowed) sink_.suspect({fact, variable}, wrong);
  for (auto [forms, reason] :
       {std::pair{form::Undefined, fault::Undefined}, std::pair{form::Integer, fault::NotString},
        std::pair{form::String, fault::NotInteger}}) {
    if ((forms & allowed) != 0 || !fact.mayBe(forms)) continue;
    std::string message = motley::format(reason, shownName(context_.tree, variable));
    if (fact.isOnly(forms)) {
      sink_.fail(message);
      return false;
    }
    sink_.forbid(variable, forms, message);
    fact = fact.within(~forms);
  }
  return true;
}

void Simulator::assign(VariableId variable, llvm::ArrayRef<Piece> pieces) {
  Fact result = isTracked(variable) ? factOfJoined(pieces) : Fact{form::Text};
  sink_.assign(variable, pieces, result);
  factOf(variable) = result;
}

/// Makes the working space independent of a variable that is about to change.
void Simulator::detachFrom(VariableId variable, bool isWorkingSpaceNeeded) {
  if (isWorkingSpaceNeeded &&
      llvm::any_of(state_.workingSpace, [&](const Piece& piece) { return piece.reads(variable); }))
    storeWorkingSpace();
  for (Piece& piece : state_.workingSpace)
    if (piece.variable == variable) piece.variable = {};
}

void Simulator::storeWorkingSpace() {
  Pieces pieces = foldedWorkingSpace();
  Fact result = context_.isSymbolic ? factOfJoined(pieces) : Fact{form::Text};
  emitStoreOfWorkingSpace(pieces, result);
  state_.workingSpace = {Piece{result, WorkingSpace}};
}

void Simulator::emitStoreOfWorkingSpace(llvm::ArrayRef<Piece> pieces, Fact result) {
  if (pieces.empty() || !pieces.front().reads(WorkingSpace))
    sink_.assign(WorkingSpace, pieces, result);
  else if (pieces.size() > 1 || pieces.front().fact != result)
    sink_.append(pieces.front(), pieces.drop_front());
}

State Simulator::stateFor(const Target& target) const {
  if (!context_.isSymbolic || context_.blocks.needsWorkingSpace(target)) return state_;
  return {.facts = state_.facts};
}

bool Simulator::mustStoreFor(const Target& target, const State& arrival) const {
  return context_.blocks.needsWorkingSpace(target) && !state_.agreesWith(arrival);
}

void Simulator::storeFor(const State& arrival) {
  Pieces pieces = foldedWorkingSpace();
  Fact result = factOfJoined(pieces);
  if (!arrival.workingSpace.front().fact.mayBe(form::Numeral) && !result.constant)
    result = {form::Text};
  emitStoreOfWorkingSpace(pieces, result);
}

} // namespace motley::blandfruit
