// Writes a module's legend while a front end writes its code.
#pragma once

#include "motley/IR/Builder.h"
#include "motley/IR/Legend.h"

namespace motley::ir {

/// A module with a legend, unless the detail is None.
Module makeModule(Detail detail);

/// Any number may be at work. What the module's detail does not ask for does nothing, but a front
/// end should ask before it works out a subject.
class Narrator {
public:
  explicit Narrator(Builder& builder) : builder_(builder), legend_(builder.module().legend.get()) {}

  bool isOn() const { return legend_ != nullptr; }
  bool showsStores() const { return isOn() && legend_->detail == Detail::Stores; }
  bool showsScopes() const { return isOn() && legend_->detail == Detail::Scopes; }
  Legend& legend() const { return *legend_; }

  /// The code from here on belongs to a new statement.
  StatementId begin(SourceRange range);
  /// Begins a function's title. A trace shows its parameters as they are bound, and a debugger
  /// stops once they have been.
  void beginTitle(SourceRange range, Builder::Body bindParameters);
  /// The code from here on belongs again to an earlier one.
  void resume(StatementId statement);
  void jumpTo(SourceLoc target);

  // For errors. These subjects are read from their variables, if the statement fails.

  Part partIn(Variable variable);
  /// Gives a value that is not counted a variable of its own.
  Part partHolding(ValueId value);
  SubjectId add(Subject subject) { return legend_->subjects.add(std::move(subject)); }
  void use(SubjectId subject);
  /// A list or a big integer is freed after its last use, and never stored if it has none. Where a
  /// failure makes no use of one that should be shown, this does.
  void keep(llvm::ArrayRef<Variable> variables);

  // For traces. These subjects are made of operands, which the next `show` takes.

  Part operand(ValueId value);
  void show(Subject subject);
  /// The same for a single value. With no name, it is the outcome of the statement's test.
  void show(std::string name, ValueId value, Runtime formatter = Runtime::io_format_character);

  // For debuggers.

  /// Puts a name in the scope of the statements that this narrator begins from here on.
  void declare(std::string_view name, SubjectId subject) { bind(scope_, name, subject); }
  void declareGlobal(std::string_view name, SubjectId subject);
  /// What the body declares goes out of scope after it.
  void inBlock(Builder::Body body);
  /// What the body declares is in the scope of all its statements, for a loop may go back to one.
  void inOneScope(Builder::Body body);
  /// See Probe::Kind::Again. Every variable in scope must hold its value.
  void allowPause();
  /// The variable does not hold its whole value all through the current statement.
  void lend(Variable variable);
  /// See ir::Table. Both are f64.
  void put(ValueId key, ValueId value);

private:
  void bind(BindingId& scope, std::string_view name, SubjectId subject);
  void emit(Probe probe);

  Builder& builder_;
  Legend* legend_;
  Builder::Values operands_;
  BindingId scope_;
};

} // namespace motley::ir
