// Which wide numbers (f64, decimal, bigint) look as if an i64 could stand for them.
#pragma once

#include "motley/IR/Module.h"

#include <llvm/ADT/ArrayRef.h>
#include <llvm/ADT/DenseSet.h>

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

/// Whether it is Add, Sub or Mul: what narrow numbers can do.
inline bool isArithmetic(ir::Opcode opcode) {
  return opcode == ir::Opcode::Add || opcode == ir::Opcode::Sub || opcode == ir::Opcode::Mul;
}
/// The form that such an operation gives, or a Div that leaves no remainder.
Form formOfArithmetic(ir::Opcode opcode, Form left, Form right);

/// A guess at the form of every variable, from all that the ordinary code of the module stores in
/// it. Input is guessed to be whole. A wrong guess costs speed, never correctness.
class Guesses {
public:
  explicit Guesses(const ir::Module& module);

  Form of(ir::FunctionId function, ir::Variable variable) const;
  /// Whether it is a decimal that is calculated from input as a price would be, not as a count.
  /// Then the guess may well be wrong for a whole run.
  bool isDoubtful(ir::FunctionId function, ir::Variable variable) const;
  bool looksExact(ir::FunctionId function, ir::ValueId quotient) const {
    return exactQuotients_[function].contains(quotient);
  }

private:
  enum class Origin : uint8_t { Script, Input, Amount };

  struct Estimate {
    Form form = Form::narrow(0);
    Origin origin = Origin::Script;
    uint8_t raises = 0;
    bool isStored = false;
  };

  struct Value {
    Form form;
    Origin origin = Origin::Script;
    const ir::Attribute* constant = nullptr;
  };

  const Estimate& estimateOf(ir::FunctionId function, ir::Variable variable) const;
  void visit(ir::FunctionId id, const ir::Instruction& instruction);
  Form formOfRounding(const ir::Instruction& call) const;
  Origin originOf(ir::FunctionId id, const ir::Instruction& instruction) const;
  void raise(Estimate& estimate, ir::ValueId value);

  const ir::Module& module_;
  IdVector<ir::GlobalId, Estimate> globals_;
  IdVector<ir::FunctionId, IdVector<ir::LocalId, Estimate>> locals_;
  IdVector<ir::FunctionId, std::vector<Estimate>> results_;
  IdVector<ir::FunctionId, llvm::DenseSet<ir::ValueId>> exactQuotients_;
  IdVector<ir::ValueId, Value> values_;
  bool changed_ = false;
};

} // namespace motley::passes
