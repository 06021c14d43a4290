// Finds the values of a subject. The interpreter runs optimised code, which frees a list after its
// last use and lets a variable go stale once it is dead. A wrong value would mislead more than
// none, so each is checked for that.
#include "Values.h"

#include "Spelling.h"
#include "motley/Inspect/Inspector.h"
#include "motley/Support/Characters.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::inspect {
namespace {

using interpreter::Frame;
using interpreter::Machine;
using interpreter::Step;

class Reader {
public:
  /// With no statement, only operands can be read.
  Reader(const Machine& machine, const Frame& frame, const ir::Statement* statement)
      : machine_(machine), module_(machine.image().module()), frame_(frame), statement_(statement) {
  }

  std::optional<std::string> show(const ir::Subject& subject) const {
    std::string text = escapeControls(subject.name);
    size_t at = 0;
    for (const ir::Form& blank : subject.blanks) {
      std::optional<std::string> filling = spell(blank);
      if (!filling) return std::nullopt;
      at = text.find("{}", at);
      text.replace(at, 2, *filling);
    }
    if (subject.forms.empty()) return text;

    for (const ir::Form& form : subject.forms) {
      if (form.tag) {
        std::optional<Value> tag = read(form.tag);
        if (!tag) break;
        if (tag->slot.low != form.when) continue;
      }
      std::optional<std::string> value = spell(form);
      if (value && mayHaveChanged(form.value)) *value += ", after the calls in this statement";
      return value && !text.empty() ? text + " = " + *value : value;
    }
    return std::nullopt;
  }

private:
  std::optional<std::string> spell(const ir::Form& form) const {
    if (!form.value) return form.constant.empty() ? std::nullopt : std::optional(form.constant);
    if (std::optional<std::string> text = shortText(form.value)) return text;
    std::optional<Value> value = read(form.value);
    for (ir::Part part : form.path) {
      std::optional<Value> position = read(part);
      if (!value || !position || position->slot.low < 0 ||
          position->slot.low >= value->slot.as<rt::List>()->length)
        return std::nullopt;
      value = elementOf(*value, position->slot.low);
    }
    if (!value) return std::nullopt;
    std::string text = inspect::spell(*value, form.formatter);
    return form.isQuoted ? '"' + text + '"' : text;
  }

  /// Some strings are held as a code, in place of their text or beside it.
  std::optional<std::string> shortText(ir::Part part) const {
    std::optional<Value> code = part.variable ? read(find(part.variable, true)) : std::nullopt;
    if (!code) return std::nullopt;
    std::string text = ir::textOfCode(module_, code->slot.as<int32_t>());
    return quote(abbreviate(text));
  }

  std::optional<Value> read(ir::Part part) const {
    if (part.operand)
      return Value{frame_.operandType(*part.operand), frame_.operand(*part.operand)};
    return read(find(part.variable, false));
  }

  ir::Variable find(ir::LabelId label, bool isCode) const {
    auto matches = [&](const auto& each) { return each.label == label && each.isCode == isCode; };
    for (ir::LocalId id : frame_.function().locals.ids())
      if (matches(frame_.function().locals[id])) return id;
    for (ir::GlobalId id : module_.globals.ids())
      if (matches(module_.globals[id])) return id;
    return {};
  }

  std::optional<Value> read(ir::Variable variable) const {
    if (!variable || (machine_.hasStoodAside() && !isInUse(variable))) return std::nullopt;
    Value value{module_.typeOf(frame_.function(), variable),
                variable.isGlobal() ? machine_.image().global(variable.global())
                                    : frame_[variable.local()]};
    if (!value.type.isList() || !interpreter::isVacant(value.slot)) return value;
    return isBeingSet(frame_, variable) ? std::optional(Value{value.type, frame_.operand()})
                                        : std::nullopt;
  }

  bool isInStatement(const Step& step) const {
    SourceLoc loc = step.instruction->loc;
    return statement_->range.begin <= loc && loc < statement_->range.end;
  }

  /// Whether a function that the statement calls itself sets the variable.
  bool mayHaveChanged(ir::Part part) const {
    ir::Variable variable = part.variable ? find(part.variable, false) : ir::Variable();
    if (statement_ == nullptr || !variable || !variable.isGlobal()) return false;
    auto setsIt = [&](const ir::Block& block) {
      return llvm::any_of(block.instructions, [&](const ir::Instruction& each) {
        return each.opcode == ir::Opcode::Store && each.variable() == variable;
      });
    };
    return llvm::any_of(frame_.routine->steps, [&](const Step& step) {
      if (step.opcode != ir::Opcode::Call || !isInStatement(step)) return false;
      const ir::Function& callee = module_.functions[step.instruction->callee()];
      return callee.loc && llvm::any_of(callee.blocks, setsIt);
    });
  }

  /// What has run of the current block.
  llvm::ArrayRef<Step> stepsSoFar() const {
    return {frame_.routine->blocks[frame_.block].start, frame_.step};
  }

  /// Compiled code gives back only the variables that may still be read. One that the statement
  /// does not read, because a pass knew its value, may be out of date.
  bool isInUse(ir::Variable variable) const {
    auto accesses = [&](const Step& step) { return step.instruction->accessed() == variable; };
    return llvm::any_of(stepsSoFar(), accesses) ||
           llvm::any_of(frame_.routine->steps,
                        [&](const Step& step) { return accesses(step) && isInStatement(step); });
  }

  const Machine& machine_;
  const ir::Module& module_;
  const Frame& frame_;
  const ir::Statement* statement_;
};

} // namespace

bool isBeingSet(const Frame& frame, ir::Variable variable) {
  if (frame.step->opcode != ir::Opcode::Set) return false;
  return std::any_of(frame.routine->blocks[frame.block].start, frame.step, [&](const Step& step) {
    return step.opcode == ir::Opcode::Load && step.instruction->variable() == variable &&
           step.instruction->result() == frame.instruction().operands.front();
  });
}

std::optional<std::string> Inspector::show(ir::SubjectId subject, const ir::Statement& statement,
                                           const Frame& frame) const {
  return Reader(machine_, frame, &statement).show(legend()->subjects[subject]);
}

std::optional<std::string> Inspector::show(const ir::Probe& probe) const {
  return Reader(machine_, machine_.frames().back(), nullptr)
      .show(legend()->subjects[probe.subject]);
}

} // namespace motley::inspect
