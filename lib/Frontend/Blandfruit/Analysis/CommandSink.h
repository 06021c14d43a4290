// What is left for run time once a command has been applied to what is known.
#pragma once

#include "AbstractValues.h"

#include <string>

namespace motley::blandfruit {

/// The flow analysis ignores these, the warnings watch them and the lowering emits them. Each
/// Piece that names a variable carries what was known of it before the command.
class CommandSink {
public:
  virtual ~CommandSink() = default;

  virtual void begin(const Command& /*command*/) {}
  /// The variable has a value, which may be of these wrong forms. Its checks follow.
  virtual void suspect(Piece /*piece*/, Forms /*wrong*/) {}
  /// The command fails for certain.
  virtual void fail(const std::string& /*reason*/) {}
  /// The command fails if the variable has one of these forms, as it may.
  virtual void forbid(VariableId /*variable*/, Forms /*forms*/, const std::string& /*reason*/) {}

  /// Sets a variable to the pieces, joined and held as `result` says.
  virtual void assign(VariableId /*variable*/, llvm::ArrayRef<Piece> /*pieces*/, Fact /*result*/) {}
  /// Sets a variable to digits, joined: as a Numeral if they turn out to be one, or else as Text.
  virtual void joinDigits(VariableId /*variable*/, llvm::ArrayRef<Piece> /*pieces*/) {}
  /// Appends to a string that is no constant, and leaves it as Text.
  virtual void append(Piece /*target*/, llvm::ArrayRef<Piece> /*pieces*/) {}
  /// Reads a character into the stored working space, after what it holds if `appends`.
  virtual void read(bool /*appends*/) {}
  virtual void write(llvm::ArrayRef<Piece> /*pieces*/) {}

  virtual void toInteger(Piece /*subject*/) {}
  /// Turns a variable that may be an Integer into the form `result`, if it is one.
  virtual void toString(Piece /*subject*/, Forms /*result*/) {}
  virtual void add(VariableId /*variable*/, int64_t /*amount*/) {}
};

} // namespace motley::blandfruit
