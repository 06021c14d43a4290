// Which wide numbers (f64, decimal, bigint) look as if an i64 could stand for them.
#pragma once

#include "motley/IR/Module.h"

#include <llvm/ADT/ArrayRef.h>
#include <llvm/ADT/DenseMap.h>

namespace motley::passes {

/// How a wide number is held: as an i64 that is the number times 10^scale, or as itself.
class Form {
public:
  static constexpr int MaxScale = 18;

  constexpr Form() = default;
  static constexpr Form wide() { return {}; }
  static constexpr Form narrow(int scale) { return scale > MaxScale ? wide() : Form(scale); }
  /// A global that is known to hold its initial value.
  static constexpr Form initial() { return Form(InitialCode); }

  bool operator==(const Form&) const = default;
  bool isNarrow() const { return code_ >= 0; }
  ir::Scale scale() const { return {static_cast<uint8_t>(code_)}; }

private:
  static constexpr int8_t WideCode = -1;
  static constexpr int8_t InitialCode = -2;
  constexpr explicit Form(int code) : code_(static_cast<int8_t>(code)) {}
  int8_t code_ = WideCode;
};

/// The form of a constant, and if that is narrow its i64.
std::pair<Form, int64_t> narrowConstant(const ir::Attribute& constant);

/// The form that Add, Sub or Mul gives.
Form formOfArithmetic(ir::Opcode opcode, Form left, Form right);

/// A guess at the form of every variable, from all that the ordinary code of the module stores in
/// it. Input is guessed to be whole. A wrong guess costs speed, never correctness.
class Guesses {
public:
  explicit Guesses(const ir::Module& module);

  Form of(ir::FunctionId function, ir::Variable variable) const;

private:
  struct Guess {
    Form form = Form::narrow(0);
    uint8_t raises = 0;
    bool isStored = false;
  };

  void visit(ir::FunctionId id, const ir::Instruction& instruction);
  void raise(Guess& guess, Form form);

  const ir::Module& module_;
  IdVector<ir::GlobalId, Guess> globals_;
  IdVector<ir::FunctionId, IdVector<ir::LocalId, Guess>> locals_;
  IdVector<ir::FunctionId, std::vector<Guess>> results_;
  IdVector<ir::ValueId, Form> values_;
  bool changed_ = false;
};

} // namespace motley::passes
