// The module, its functions, and their statements and expressions.
#include "Lower.h"

#include "Operations.h"
#include "Variables.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/Support/SaveAndRestore.h>

#include <map>

namespace motley::fluentc {
namespace {

/// What the functions of a module share while they are lowered.
struct ModuleLowering {
  const Tree& tree;
  const InferredKinds& inferred;
  ir::Module module;
  Slots slots;
  MissingVariables missing;
  ir::HelperCache helpers;
  IdVector<FunctionId, ir::FunctionId> functions;
};

class FunctionLowering {
public:
  FunctionLowering(ModuleLowering& shared, FunctionId id);
  void run();

private:
  /// A file that the function runs from several places. It is lowered once, since copies of files
  /// that each run the next one twice would be without number.
  struct Subroutine {
    ir::BlockId start;
    ir::LocalId caller;
    llvm::SmallVector<ir::Builder::Case> returns;
    ir::BlockId end;
  };

  // Statements
  void lower(const Block& block);
  void lower(StatementId id);
  void lowerAssignment(StatementId id);
  bool isAppending(const Statement& assignment) const;
  bool callsMayTouch(ExprId value, NameId name) const;
  ir::ValueId lowerCondition(const Statement& statement, std::string_view purpose);
  void lowerLoop(const Statement& loop);
  void lowerResult(ExprId result);
  void lowerRun(InclusionId id);

  // Expressions
  Value lower(ExprId id);
  Value lowerRead(NameId name, Access access);
  Value lowerNegation(const Expr& negation);
  /// The rest of a chain, after a first operand that is given.
  Value continueChain(Value first, const Expr& chain);
  Value lowerCall(const Expr& call);

  ModuleLowering& shared_;
  const Tree& tree_;
  const InferredKinds& inferred_;
  FunctionId id_;
  ir::Builder builder_;
  Narration narration_;
  Variables variables_;
  Operations operations_;
  std::map<InclusionId, Subroutine> subroutines_;
  /// Whether the code at hand may run more than once.
  bool isRepeated_;
};

ir::FunctionId declare(ModuleLowering& shared, FunctionId id) {
  const Function& function = shared.tree.functions[id];
  const FunctionKinds& inferred = shared.inferred.functions[id];
  ir::Module& module = shared.module;
  if (id == Tree::Main) return module.entry = ir::addFunction(module, "main", function.range.begin);
  if (function.isNative() || !inferred.isCalled) return {};

  llvm::SmallVector<ir::Local> parameters;
  for (auto [name, kinds] : llvm::zip(function.parameters, inferred.parameters))
    addParameters(parameters, shared.tree.spelling(name), kinds, function.variables.lookup(name));
  ir::FunctionId declared =
      ir::addFunction(module, shared.tree.spelling(function.name), function.range.begin, parameters,
                      typesOf(function.isValued ? inferred.result : Kinds()));
  if (module.isOpen) module.functions[declared].linkage = ir::Linkage::Exported;
  if (!function.isDeclaredHere()) {
    module.functions[declared].linkage = ir::Linkage::Imported;
    module.functions[declared].blocks = {};
  }
  return declared;
}

} // namespace

ir::Module lowerScript(const Tree& tree, const InferredKinds& inferred, bool isOpen,
                       ir::Detail detail) {
  ModuleLowering shared{tree,
                        inferred,
                        ir::makeModule(detail),
                        Slots(tree, inferred, isOpen),
                        MissingVariables(tree),
                        ir::HelperCache(),
                        {}};
  shared.module.isOpen = isOpen;
  for (FunctionId id : tree.functions.ids()) shared.functions.add(declare(shared, id));
  for (FunctionId id : tree.functions.ids())
    if (shared.functions[id] && tree.functions[id].isDeclaredHere())
      FunctionLowering(shared, id).run();
  return std::move(shared.module);
}

FunctionLowering::FunctionLowering(ModuleLowering& shared, FunctionId id)
    : shared_(shared), tree_(shared.tree), inferred_(shared.inferred), id_(id),
      builder_(shared.module, shared.functions[id]), narration_(builder_),
      variables_(tree_, id, shared.slots, shared.missing, builder_, narration_),
      operations_(builder_, shared.helpers, &narration_), isRepeated_(id != Tree::Main) {}

void FunctionLowering::run() {
  const Function& function = tree_.functions[id_];
  const FunctionKinds& inferred = inferred_.functions[id_];
  if (id_ == Tree::Main && !shared_.module.isOpen) builder_.call(ir::Runtime::core_take_no_flags);
  auto bindVariables = [&] {
    ir::LocalId next(0);
    for (auto [name, kinds] : llvm::zip(function.parameters, inferred.parameters))
      variables_.receive(name, kinds, next);
    variables_.tellOfScope();
  };
  if (id_ == Tree::Main)
    bindVariables();
  else
    narration_.narrator().beginTitle(function.header, bindVariables);
  lower(function.body);
  if (function.result)
    lowerResult(function.result);
  else
    builder_.ret();

  for (const auto& [inclusion, subroutine] : subroutines_) {
    builder_.moveTo(subroutine.end);
    builder_.switchOn(builder_.load(subroutine.caller), subroutine.returns.front().target,
                      llvm::ArrayRef(subroutine.returns).drop_front());
  }
}

void FunctionLowering::lowerResult(ExprId result) {
  SourceRange range = tree_.expressions[result].range;
  builder_.setLoc(range.begin);
  narration_.begin(range);
  Value value = lower(result);
  narration_.show("result", value);
  builder_.ret(takeApart(builder_, value, inferred_.functions[id_].result));
}

void FunctionLowering::lower(const Block& block) {
  for (StatementId id : block) lower(id);
}

void FunctionLowering::lower(StatementId id) {
  const Statement& statement = tree_.statements[id];
  builder_.setLoc(statement.range.begin);
  // One with a body begins with each test of its condition.
  if (statement.body.empty()) narration_.begin(statement.extent);
  switch (statement.kind) {
  case Statement::Kind::Declare: return variables_.declare(statement.name, inferred_.changes[id]);
  case Statement::Kind::Assign: return lowerAssignment(id);
  case Statement::Kind::Forget: return variables_.forget(statement.name, inferred_.changes[id]);
  case Statement::Kind::Call: lower(statement.value); return;
  case Statement::Kind::If:
    return builder_.ifThen(lowerCondition(statement, "'If'"), [&] { lower(statement.body); });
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
         inferred_.reads[first].found().mayBe(Kind::String);
}

bool FunctionLowering::callsMayTouch(ExprId value, NameId name) const {
  bool mayTouch = false;
  forEachExpression(tree_, value, [&](const Expr& part) {
    if (part.callee && !tree_.functions[part.callee].isNative())
      mayTouch |= inferred_.mayTouch(part.callee, name);
  });
  return mayTouch;
}

void FunctionLowering::lowerAssignment(StatementId id) {
  const Statement& statement = tree_.statements[id];
  auto assign = [&] {
    Value value = lower(statement.value);
    builder_.setLoc(statement.range.begin);
    variables_.assign(statement.name, inferred_.changes[id], value);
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
      return variables_.assignJoined(statement.name, inferred_.changes[id], start, lowerRest());
    }
    ir::ValueId added = lowerRest();
    ir::ValueId start = variables_.read(statement.name, access)[Part::String];
    if (shared_.module.isOpen) return variables_.assignJoined(statement.name, access, start, added);
    variables_.assign(statement.name, access,
                      Value::of(Kind::String, builder_.concat(ir::Chars, {start, added})));
  };
  variables_.ifString(statement.name, inferred_.reads[sum.operands[0].value], append, assign);
}

ir::ValueId FunctionLowering::lowerCondition(const Statement& statement, std::string_view purpose) {
  builder_.setLoc(statement.extent.begin);
  narration_.begin(statement.extent);
  Value value = lower(statement.value);
  builder_.setLoc(tree_.expressions[statement.value].range.begin);
  ir::ValueId holds = operations_.require(value, Kind::Condition, purpose);
  narration_.show("", Value::of(Kind::Condition, holds));
  return holds;
}

void FunctionLowering::lowerLoop(const Statement& loop) {
  llvm::SaveAndRestore repeated(isRepeated_, true);
  if (loop.kind == Statement::Kind::While)
    return builder_.whileLoop([&] { return lowerCondition(loop, "'While'"); },
                              [&] { lower(loop.body); });
  ir::BlockId start = builder_.addBlock("do");
  builder_.continueAt(start);
  lower(loop.body);
  ir::ValueId isDone = lowerCondition(loop, "'Until'");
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

Value FunctionLowering::lower(ExprId id) {
  const Expr& expression = tree_.expressions[id];
  builder_.setLoc(expression.loc);
  if (std::optional<ir::Fixed> constant = constantOf(tree_, expression))
    return Value::of(Kind::Number, builder_.constant(ir::Decimal, *constant));
  switch (expression.kind) {
  case Expr::Kind::Number:
    return Value::of(Kind::Number, builder_.call(ir::Runtime::decimal_from_digits,
                                                 builder_.text(expression.text)));
  case Expr::Kind::String: {
    std::string text(expression.text);
    std::replace(text.begin(), text.end(), '\n', ' ');
    return Value::of(Kind::String, builder_.chars(text));
  }
  case Expr::Kind::Variable: return lowerRead(expression.name, inferred_.reads[id]);
  case Expr::Kind::Call: return lowerCall(expression);
  case Expr::Kind::Negate: return lowerNegation(expression);
  case Expr::Kind::Not: {
    Value operand = lower(expression.operands[0].value);
    builder_.setLoc(expression.loc);
    ir::ValueId holds = operations_.require(operand, Kind::Condition, "'not'");
    return Value::of(Kind::Condition, builder_.logicalNot(holds));
  }
  case Expr::Kind::Chain: break;
  }
  return continueChain(lower(expression.operands[0].value), expression);
}

Value FunctionLowering::lowerRead(NameId name, Access access) {
  Value value = variables_.read(name, access);
  auto constant = inferred_.constants.find(name);
  if (constant != inferred_.constants.end() && value.kinds == Kind::Number)
    value[Part::Number] = builder_.constant(ir::Decimal, constant->second);
  return value;
}

Value FunctionLowering::lowerNegation(const Expr& negation) {
  Value value = lower(negation.operands[0].value);
  builder_.setLoc(negation.loc);
  ir::ValueId number = operations_.require(value, Kind::Number, "a minus sign");
  return Value::of(Kind::Number,
                   builder_.binary(ir::Opcode::Sub, builder_.zero(ir::Decimal), number));
}

Value FunctionLowering::continueChain(Value first, const Expr& chain) {
  for (size_t next = 1; next < chain.operands.size(); ++next) {
    Value operand = lower(chain.operands[next].value);
    builder_.setLoc(chain.operands[next].loc);
    first = operations_.apply(stepOf(chain, next), first, operand);
  }
  return first;
}

Value FunctionLowering::lowerCall(const Expr& call) {
  llvm::SmallVector<Value, 0> arguments(call.operands.size());
  for (const Operand& argument : call.operands)
    arguments[argument.parameter] = lower(argument.value);
  builder_.setLoc(call.loc);
  const Function& callee = tree_.functions[call.callee];
  auto isLengthOfOne = [&](const Operand& argument) {
    return argument.parameter == 2 &&
           constantOf(tree_, tree_.expressions[argument.value]) == ir::Fixed{1, 0};
  };
  if (callee.native == Native::PartOfLength && llvm::any_of(call.operands, isLengthOfOne))
    return operations_.characterAt(arguments[0], arguments[1]);
  if (callee.isNative()) return operations_.callNative(callee.native, arguments);

  const FunctionKinds& inferred = inferred_.functions[call.callee];
  ir::Builder::Values parts;
  for (auto [argument, kinds] : llvm::zip(arguments, inferred.parameters))
    parts.append(takeApart(builder_, argument, kinds));
  return Value::assemble(inferred.result, builder_.call(shared_.functions[call.callee], parts));
}

} // namespace motley::fluentc
