#include "Narration.h"

#include "motley/Support/Characters.h"

namespace motley::blandfruit {

Narration::Narration(const Context& context, ir::Builder& builder, Storage& storage)
    : context_(context), builder_(builder), storage_(storage), narrator_(builder) {
  if (!narrator_.showsScopes()) return;
  // With no analysis there are no numerals, and the working space is always stored text.
  for (VariableId variable : context.tree.variables.ids()) {
    // A debugger would take a text that was never stored for one that has been moved out.
    builder.store(storage.text(variable), builder.zero(ir::Text));
    ir::Part text = narrator_.partIn(storage.text(variable));
    if (variable == WorkingSpace) {
      narrator_.declare("working space", narrator_.add({.forms = {{.value = text}}}));
      continue;
    }
    ir::Part tag = narrator_.partIn(storage.tag(variable));
    ir::Part integer = narrator_.partIn(storage.integer(variable));
    narrator_.declare(
        context.tree.variables[variable].name,
        narrator_.add({.forms = {{tag, form::Text, text}, {tag, form::Integer, integer}}}));
  }
}

void Narration::begin(const Command& command) {
  if (!narrator_.isOn()) return;
  if (narrator_.showsScopes()) storage_.flush();
  suspected_.clear();
  narrator_.begin({command.loc, command.end});
  if (command.operation == Operation::Jump && command.next.command)
    narrator_.jumpTo(context_.tree.commands[command.next.command].loc);
  if (narrator_.showsStores() && command.isFinished()) unfinished_ = &command;
}

void Narration::end() {
  const Command* command = std::exchange(unfinished_, nullptr);
  if (command == nullptr) return;
  auto show = [&](VariableId variable, ir::ValueId value) {
    narrator_.show(abbreviate(context_.tree.variables[variable].name), value);
  };
  auto showText = [&](VariableId variable) {
    show(variable, builder_.load(storage_.text(variable)));
  };
  switch (command->operation) {
  case Operation::Read:
  case Operation::Recall:
  case Operation::ClearWorkingSpace:
  case Operation::Insert:
  case Operation::InsertPeriod: return showText(WorkingSpace);
  case Operation::Append:
  case Operation::Clear:
  case Operation::ToString: return showText(command->variable);
  case Operation::ToInteger:
  case Operation::Increment:
  case Operation::Decrement:
    return show(command->variable, storage_.loadInteger(command->variable));
  case Operation::Write:
  case Operation::Jump:
  case Operation::Branch: return;
  }
}

void Narration::suspect(Piece piece, Forms wrong) {
  if (!narrator_.isOn()) return;
  ir::Subject subject{abbreviate(context_.tree.variables[piece.variable].name)};
  for (Forms held : {form::Text, form::Numeral, form::Integer}) {
    if ((held & wrong) == 0) continue;
    ir::Form& shown = subject.forms.emplace_back();
    if (piece.fact.isMixed())
      shown = {.tag = narrator_.partIn(storage_.tag(piece.variable)), .when = held};
    if (piece.fact.constant) {
      shown.constant = quote(context_.constants.textOf(piece.fact));
      continue;
    }
    suspected_.push_back(held == form::Text ? storage_.text(piece.variable)
                                            : storage_.integer(piece.variable));
    shown.value = narrator_.partIn(suspected_.back());
    shown.isQuoted = held == form::Numeral;
  }
  narrator_.use(narrator_.add(std::move(subject)));
}

} // namespace motley::blandfruit
