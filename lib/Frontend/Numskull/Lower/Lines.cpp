// Each line becomes a few instructions. Brackets are plain jumps, so they may cross.
#include "Lines.h"

#include "Diagnostics.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::numskull {

using ir::BlockId;
using ir::Builder;
using ir::Frequency;
using ir::Opcode;
using ir::Runtime;
using ir::ValueId;

namespace {

void failToCall(Builder& builder, ValueId value) {
  builder.fail(builder.concat(ir::Text, {builder.text(diag::BadCallStart),
                                         builder.format(Runtime::numskull_format_cell, value),
                                         builder.text(diag::BadCallEnd)}));
}

ValueId entryNumberOf(Builder& builder, const Line& definition) {
  return builder.f64(static_cast<double>(definition.entryNumber));
}

} // namespace

void LineLowering::lowerLines(Builder& main) {
  use(main);
  narration_.nameFunctions(main);
  narration_.tellOfCells(main);
  LineId next(0);
  for (const Run& run : script_.analyse ? findRuns(script_.tree) : std::vector<Run>()) {
    lowerRange(next, run.begin);
    lowerRun(run);
    next = run.end;
  }
  lowerRange(next, LineId(script_.tree.size()));
  main.ret();
}

void LineLowering::lowerRange(LineId begin, LineId end) {
  for (; begin != end; ++begin.index) lowerLine(begin);
}

/// Twice: with its cells held, and for when they cannot be.
void LineLowering::lowerRun(const Run& run) {
  builder().setLoc(script_.tree[run.begin].loc);
  BlockId unheld = builder().addBlock("unheld", Frequency::Rare);
  BlockId after = builder().addBlock("released");
  memory_.hold(builder(), run, unheld);
  lowerRange(run.begin, run.end);
  builder().setLoc(script_.tree[run.begin].loc);
  memory_.release(builder());
  builder().jump(after);

  builder().moveTo(unheld);
  lowerRange(run.begin, run.end);
  builder().continueAt(after);
}

void LineLowering::lowerLine(LineId id) {
  const Line& line = script_.tree[id];
  builder().setLoc(line.loc);
  // A loop begins with each of its tests. A `}` does nothing, and not every path passes it.
  if (line.operation != Operation::While && line.operation != Operation::EndIf)
    ir::Narrator(builder()).begin(line.range);
  switch (line.operation) {
  case Operation::Increment:
  case Operation::Add: return lowerUpdate(line, Opcode::Add);
  case Operation::Decrement:
  case Operation::Subtract: return lowerUpdate(line, Opcode::Sub);
  case Operation::Multiply: return lowerUpdate(line, Opcode::Mul);
  case Operation::Divide: return lowerUpdate(line, Opcode::Div);
  case Operation::Assign: return store(line.left, loadRight(line));
  case Operation::Read:
    narration_.use(builder(), id);
    return store(line.left, builder().call(Runtime::numskull_read_cell));
  case Operation::PrintNumber:
  case Operation::PrintCharacter: return lowerPrint(id);
  case Operation::If:
  case Operation::While: return lowerCondition(id);
  case Operation::EndIf: return builder().continueAt(brackets_[line.partner].exit);
  case Operation::EndWhile:
    builder().jump(brackets_[line.partner].test);
    return builder().moveTo(brackets_[line.partner].exit);
  case Operation::Define: store(line.left, entryNumberOf(builder(), line)); return beginBody(id);
  case Operation::Call: return lowerCall(id);
  case Operation::Return: return endBody(line.partner);
  }
}

/// For `++` and `--` it is the number one, whatever cell 1 holds.
ValueId LineLowering::loadRight(const Line& line) const {
  return line.right ? memory_.load(builder(), *line.right) : builder().f64(1);
}

/// For a line that stores nothing. A trace shows the cell only if the line does not name it.
ValueId LineLowering::load(const Left& left) {
  ValueId value = memory_.load(builder(), left);
  if (ValueId address = narration_.resolve(builder(), left))
    narration_.show(builder(), left, address, value);
  return value;
}

void LineLowering::store(const Left& left, ValueId value) {
  ValueId address = narration_.resolve(builder(), left);
  narration_.tellOfStore(builder(), left, value);
  memory_.store(builder(), left, value);
  narration_.show(builder(), left, address, value);
}

void LineLowering::lowerUpdate(const Line& line, Opcode opcode) {
  ValueId old = memory_.load(builder(), line.left);
  store(line.left, builder().binary(opcode, old, loadRight(line)));
}

void LineLowering::lowerPrint(LineId id) {
  const Line& line = script_.tree[id];
  ValueId value = load(line.left);
  bool isNumber = line.operation == Operation::PrintNumber;
  if (!isNumber) narration_.use(builder(), id, value);
  builder().call(isNumber ? Runtime::numskull_print_number : Runtime::numskull_print_character,
                 {builder().narrow(value).first, value});
}

void LineLowering::lowerCondition(LineId id) {
  const Line& line = script_.tree[id];
  Bracket& bracket = brackets_[id];
  ir::Narrator narrator(builder());
  bool isLoop = line.operation == Operation::While;
  if (isLoop) {
    bracket.test = builder().addBlock("while");
    builder().continueAt(bracket.test);
    narrator.begin(line.range);
  }
  if (narrator.showsStores() && line.left.isChain()) load(line.left);
  ValueId holds = memory_.compare(builder(), line.left, line.comparison, *line.right);
  narrator.show("", holds, Runtime::io_format_bool);
  BlockId body = builder().addBlock(isLoop ? "body" : "then");
  bracket.exit = builder().addBlock(isLoop ? "done" : "endif");
  builder().branch(holds, body, bracket.exit);
  builder().moveTo(body);
}

/// Tests for each likely function and calls it directly, before falling back on a search.
void LineLowering::lowerCall(LineId id) {
  const Line& line = script_.tree[id];
  ValueId value = load(line.left);
  narration_.use(builder(), id, value);
  BlockId after = builder().addBlock("returned");
  Callees callees = script_.calleesOf(line);
  for (LineId definition : callees.likely) {
    bool isLast = definition == callees.likely.back();
    BlockId direct = builder().addBlock("call");
    BlockId other = builder().addBlock("other", isLast ? Frequency::Rare : Frequency::Ordinary);
    ValueId entry = entryNumberOf(builder(), script_.tree[definition]);
    builder().branch(builder().compare(ir::Predicate::Eq, value, entry), direct, other);
    builder().moveTo(direct);
    callFunction(definition, after);
    builder().moveTo(other);
  }
  if (callees.isExhaustive)
    failToCall(builder(), value);
  else
    callValue(value, after);
  builder().moveTo(after);
}

ir::FunctionId LineLowering::addEntrySwitch(std::string name, llvm::ArrayRef<ir::Type> results,
                                            llvm::function_ref<void(Builder&, size_t)> lowerCase) {
  ir::Module& module = builder().module();
  ir::FunctionId id = ir::addFunction(module, std::move(name), {}, {{"value", ir::F64}}, results);
  const ir::LocalId value(0);
  Builder helper(module, id);
  std::vector<Builder::Case> cases;
  for (LineId definition : script_.definitions()) {
    BlockId block = helper.addBlock(functionName(definition));
    helper.moveTo(block);
    lowerCase(helper, cases.size());
    cases.push_back({script_.tree[definition].entryNumber, block});
  }
  BlockId otherwise = helper.addBlock("no_function", Frequency::Rare);
  helper.moveTo(otherwise);
  failToCall(helper, helper.load(value));
  helper.moveTo(ir::Function::Entry);
  helper.switchOn(helper.narrow(helper.load(value)).first, otherwise, cases);
  return id;
}

size_t LineLowering::positionOf(LineId definition) const {
  return llvm::lower_bound(script_.definitions(), definition) - script_.definitions().begin();
}

std::string LineLowering::functionName(LineId definition) const {
  const Left& left = script_.tree[definition].left;
  return "function_" + nameOf(left.base.value) + (left.isChain() ? "_chained" : "");
}

} // namespace motley::numskull
