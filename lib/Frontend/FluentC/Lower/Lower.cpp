// The module, its functions and their statements.
#include "Lower.h"

#include "FunctionLowering.h"
#include "Syntax/Walk.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/Support/SaveAndRestore.h>

namespace motley::fluentc {
namespace {

ir::FunctionId declare(ModuleLowering& shared, FunctionId id) {
  const Function& function = shared.tree.functions[id];
  const FunctionFacts& facts = shared.facts.functions[id];
  ir::Module& module = shared.module;
  if (id == Tree::Main) return module.entry = ir::addFunction(module, "main", function.range.begin);
  if (function.isNative() || !facts.isCalled) return {};

  llvm::SmallVector<ir::Local> parameters;
  for (auto [name, kinds] : llvm::zip(function.parameters, facts.parameters))
    addParameters(parameters, shared.tree.spelling(name), kinds, function.variables.lookup(name));
  ir::FunctionId declared =
      ir::addFunction(module, shared.tree.spelling(function.name), function.range.begin, parameters,
                      typesOf(function.isValued ? facts.result : Kinds()));
  if (module.isOpen) module.functions[declared].linkage = ir::Linkage::Exported;
  if (!function.isDeclaredHere()) {
    module.functions[declared].linkage = ir::Linkage::Imported;
    module.functions[declared].blocks = {};
  }
  return declared;
}

} // namespace

ir::Module lowerScript(const Tree& tree, const Facts& facts, bool isOpen) {
  ModuleLowering shared{tree, facts, {}, Slots(tree, facts, isOpen), Absences(tree), Helpers(), {}};
  shared.module.isOpen = isOpen;
  for (FunctionId id : tree.functions.ids()) shared.functions.add(declare(shared, id));
  for (FunctionId id : tree.functions.ids())
    if (shared.functions[id] && tree.functions[id].isDeclaredHere())
      FunctionLowering(shared, id).run();
  return std::move(shared.module);
}

FunctionLowering::FunctionLowering(ModuleLowering& shared, FunctionId id)
    : shared_(shared), tree_(shared.tree), facts_(shared.facts), id_(id),
      builder_(shared.module, shared.functions[id]),
      variables_(tree_, id, shared.slots, shared.absences, builder_),
      operations_(builder_, shared.helpers), isRepeated_(id != Tree::Main) {}

void FunctionLowering::run() {
  const Function& function = tree_.functions[id_];
  const FunctionFacts& facts = facts_.functions[id_];
  if (id_ == Tree::Main && !shared_.module.isOpen) builder_.call(ir::Runtime::core_take_no_flags);
  ir::LocalId next(0);
  for (auto [name, kinds] : llvm::zip(function.parameters, facts.parameters))
    variables_.receive(name, kinds, next);
  lower(function.body);
  if (function.result)
    builder_.ret(takeApart(builder_, lower(function.result), facts.result));
  else
    builder_.ret();

  for (const auto& [inclusion, subroutine] : subroutines_) {
    builder_.moveTo(subroutine.end);
    builder_.switchOn(builder_.load(subroutine.caller), subroutine.returns.front().target,
                      llvm::ArrayRef(subroutine.returns).drop_front());
  }
}

void FunctionLowering::lower(const Block& block) {
  for (StatementId id : block) lower(id);
}

void FunctionLowering::lower(StatementId id) {
  const Statement& statement = tree_.statements[id];
  builder_.setLoc(statement.range.begin);
  switch (statement.kind) {
  case Statement::Kind::Declare: return variables_.declare(statement.name, facts_.changes[id]);
  case Statement::Kind::Assign: return lowerAssignment(id);
  case Statement::Kind::Forget: return variables_.forget(statement.name, facts_.changes[id]);
  case Statement::Kind::Call: lower(statement.value); return;
  case Statement::Kind::If:
    return builder_.ifThen(lowerCondition(statement.value, "'If'"), [&] { lower(statement.body); });
  case Statement::Kind::While:
  case Statement::Kind::DoUntil: return lowerLoop(statement);
  case Statement::Kind::Run: return lowerRun(statement.inclusion);
  }
}

/// Whether it has the form `Let s be s + ...`, where `s` may be a String.
bool FunctionLowering::isAppending(const Statement& assignment) const {
  const Expr& sum = tree_.expressions[assignment.value];
  if (sum.kind != Expr::Kind::Chain || sum.operands[1].op != Operator::Add) return false;
  ExprId first = sum.operands[0].value;
  return tree_.expressions[first].name == assignment.name &&
         facts_.reads[first].found().mayBe(Kind::String);
}

bool FunctionLowering::callsMayTouch(ExprId value, NameId name) const {
  bool mayTouch = false;
  forEachExpression(tree_, value, [&](const Expr& part) {
    if (part.callee && !tree_.functions[part.callee].isNative())
      mayTouch |= facts_.mayTouch(part.callee, name);
  });
  return mayTouch;
}

void FunctionLowering::lowerAssignment(StatementId id) {
  const Statement& statement = tree_.statements[id];
  auto assign = [&] {
    Value value = lower(statement.value);
    builder_.setLoc(statement.range.begin);
    variables_.assign(statement.name, facts_.changes[id], value);
  };
  if (!isRepeated_ || !isAppending(statement)) return assign();

  // A String grows in place only if nothing else holds on to its buffer. So it is read last, just
  // before it is stored again; or, if a call may change it, the variable lets go of it then.
  const Expr& sum = tree_.expressions[statement.value];
  auto lowerRest = [&] {
    Value rest = continueChain(Value::of(Kind::String, builder_.zero(ir::Chars)), sum);
    return partOf(builder_, rest, Part::String);
  };
  auto append = [&](Access access) {
    if (callsMayTouch(statement.value, statement.name)) {
      ir::ValueId start = variables_.read(statement.name, access)[Part::String];
      return variables_.assignJoined(statement.name, facts_.changes[id], start, lowerRest());
    }
    ir::ValueId added = lowerRest();
    ir::ValueId start = variables_.read(statement.name, access)[Part::String];
    if (shared_.module.isOpen) return variables_.assignJoined(statement.name, access, start, added);
    variables_.assign(statement.name, access,
                      Value::of(Kind::String, builder_.concat(ir::Chars, {start, added})));
  };
  variables_.ifString(statement.name, facts_.reads[sum.operands[0].value], append, assign);
}

void FunctionLowering::lowerLoop(const Statement& loop) {
  llvm::SaveAndRestore repeated(isRepeated_, true);
  if (loop.kind == Statement::Kind::While)
    return builder_.whileLoop([&] { return lowerCondition(loop.value, "'While'"); },
                              [&] { lower(loop.body); });
  ir::BlockId start = builder_.addBlock("do");
  builder_.continueAt(start);
  lower(loop.body);
  ir::ValueId isDone = lowerCondition(loop.value, "'Until'");
  ir::BlockId after = builder_.addBlock("done");
  builder_.branch(isDone, after, start);
  builder_.moveTo(after);
}

void FunctionLowering::lowerRun(InclusionId id) {
  const Inclusion& inclusion = tree_.inclusions[id];
  if (inclusion.runCount == 1) return lower(inclusion.body);
  auto [entry, isNew] = subroutines_.try_emplace(id);
  Subroutine& subroutine = entry->second;
  if (isNew) subroutine = {builder_.addBlock("run"), builder_.addLocal("run.caller", ir::I64)};
  ir::Builder::Case back{std::ssize(subroutine.returns), builder_.addBlock("ran")};
  subroutine.returns.push_back(back);
  builder_.store(subroutine.caller, builder_.i64(back.value));
  builder_.continueAt(subroutine.start);
  if (isNew) {
    llvm::SaveAndRestore repeated(isRepeated_, true);
    lower(inclusion.body);
    subroutine.end = builder_.addBlock("run.end");
    builder_.continueAt(subroutine.end);
  }
  builder_.moveTo(back.target);
}

} // namespace motley::fluentc
