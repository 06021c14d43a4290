#include "GuessForms.h"

#include "ExactQuotients.h"
#include "motley/Support/Budget.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::passes {

using namespace ir;

namespace {

constexpr Budget MaxSweeps{8, /*least=*/2};
/// A scale that keeps growing, as in `x = x * 1.05`, has no limit.
constexpr int MaxRaises = 3;

/// The form that can hold either: money that starts as 0 soon has two digits after the point.
Form larger(Form left, Form right) {
  if (!left.isNarrow() || !right.isNarrow()) return Form::wide();
  return left.scale().digits > right.scale().digits ? left : right;
}

bool givesRoundedNumber(const Instruction& call) {
  return llvm::is_contained(
      {Runtime::decimal_round, Runtime::decimal_round_quotient, Runtime::decimal_floor_quotient},
      call.get<Runtime>());
}

} // namespace

std::pair<Form, int64_t> narrowConstant(const Attribute& constant) {
  if (const auto* fixed = std::get_if<Fixed>(&constant))
    return {Form::narrow(fixed->scale), fixed->coefficient};
  if (const auto* whole = std::get_if<int64_t>(&constant)) return {Form::narrow(0), *whole};
  const auto* real = std::get_if<double>(&constant);
  if (!real) return {Form::narrow(0), 0};
  std::optional<int64_t> whole = narrowF64(*real);
  return {whole ? Form::narrow(0) : Form::wide(), whole.value_or(0)};
}

Form formOfArithmetic(Opcode opcode, Form left, Form right) {
  if (opcode == Opcode::Div)
    return left == right && left.isNarrow() ? Form::narrow(0) : Form::wide();
  if (opcode != Opcode::Mul || !left.isNarrow() || !right.isNarrow()) return larger(left, right);
  return Form::narrow(left.scale().digits + right.scale().digits);
}

Guesses::Guesses(const Module& module) : module_(module), globals_(module.globals.size()) {
  for (const Function& function : module.functions) {
    locals_.add(IdVector<LocalId, Estimate>(function.locals.size()));
    results_.add(std::vector<Estimate>(function.resultTypes.size()));
    exactQuotients_.add(findExactQuotients(function));
  }
  // The first sweep also learns which globals are stored at all.
  for (size_t sweep = 0; sweep < MaxSweeps && (std::exchange(changed_, false) || sweep < 2);
       ++sweep) {
    for (FunctionId id : module.functions.ids()) {
      const Function& function = module.functions[id];
      values_.resize(function.valueTypes.size());
      for (const Block& block : function.blocks)
        if (!block.isRare())
          for (const Instruction& instruction : block.instructions) visit(id, instruction);
    }
  }
}

const Guesses::Estimate& Guesses::estimateOf(FunctionId function, Variable variable) const {
  return variable.isLocal() ? locals_[function][variable.local()] : globals_[variable.global()];
}

Form Guesses::of(FunctionId function, Variable variable) const {
  const Estimate& estimate = estimateOf(function, variable);
  return variable.isLocal() || estimate.isStored ? estimate.form : Form::initial();
}

bool Guesses::isDoubtful(FunctionId function, Variable variable) const {
  return estimateOf(function, variable).origin == Origin::Amount;
}

void Guesses::visit(FunctionId id, const Instruction& instruction) {
  const auto& operands = instruction.operands;
  Form result = Form::narrow(0);
  switch (instruction.opcode) {
  case Opcode::Const: result = narrowConstant(instruction.attribute).first; break;
  case Opcode::Load:
    result = of(id, instruction.variable());
    if (result == Form::initial())
      result = narrowConstant(module_.globals[instruction.variable().global()].initial).first;
    break;
  case Opcode::Store: {
    Variable variable = instruction.variable();
    raise(variable.isLocal() ? locals_[id][variable.local()] : globals_[variable.global()],
          operands[0]);
    break;
  }
  case Opcode::Add:
  case Opcode::Sub:
  case Opcode::Mul:
  case Opcode::Div:
    result =
        formOfArithmetic(instruction.opcode, values_[operands[0]].form, values_[operands[1]].form);
    if (instruction.opcode == Opcode::Div && !looksExact(id, instruction.result()))
      result = Form::wide();
    break;
  case Opcode::Select: result = Form::wide(); break;
  case Opcode::Widen: result = Form::narrow(instruction.get<Scale>().digits); break;
  case Opcode::CallRuntime:
    if (givesRoundedNumber(instruction)) result = formOfRounding(instruction);
    break;
  case Opcode::Return:
    for (auto [estimate, value] : llvm::zip(results_[id], operands)) raise(estimate, value);
    break;
  case Opcode::Call:
    for (auto [estimate, value] : llvm::zip(locals_[instruction.callee()], operands))
      raise(estimate, value);
    for (auto [estimate, value] : llvm::zip(results_[instruction.callee()], instruction.results))
      values_[value] = {estimate.form, estimate.origin};
    return;
  default: break;
  }
  const Attribute* constant =
      instruction.opcode == Opcode::Const ? &instruction.attribute : nullptr;
  for (ValueId value : instruction.results)
    values_[value] = {result, originOf(id, instruction), constant};
}

/// Rounding adds no digits, but a quotient usually has more than enough.
Form Guesses::formOfRounding(const Instruction& call) const {
  if (call.get<Runtime>() == Runtime::decimal_floor_quotient) return Form::narrow(0);
  const auto* places = std::get_if<int64_t>(values_[call.operands.back()].constant);
  if (places == nullptr) return Form::wide();
  Form number = values_[call.operands[0]].form;
  bool isShort = call.get<Runtime>() == Runtime::decimal_round && number.isNarrow() &&
                 number.scale().digits < *places;
  return isShort ? number : Form::narrow(static_cast<int>(*places));
}

Guesses::Origin Guesses::originOf(FunctionId id, const Instruction& instruction) const {
  if (module_.functions[id].valueTypes[instruction.result()] != Decimal) return Origin::Script;
  if (instruction.opcode == Opcode::CallRuntime && !givesRoundedNumber(instruction))
    return Origin::Input;
  if (instruction.opcode == Opcode::Load) return estimateOf(id, instruction.variable()).origin;
  Origin origin = Origin::Script;
  for (ValueId operand : instruction.operands) origin = std::max(origin, values_[operand].origin);
  bool isStep = (instruction.opcode == Opcode::Add || instruction.opcode == Opcode::Sub) &&
                values_[instruction.operands[1]].constant != nullptr;
  return origin == Origin::Input && !isStep ? Origin::Amount : origin;
}

void Guesses::raise(Estimate& estimate, ValueId value) {
  estimate.isStored = true;
  if (values_[value].origin > estimate.origin) {
    estimate.origin = values_[value].origin;
    changed_ = true;
  }
  Form raised = larger(estimate.form, values_[value].form);
  if (raised == estimate.form) return;
  estimate.form = ++estimate.raises > MaxRaises ? Form::wide() : raised;
  changed_ = true;
}

} // namespace motley::passes
