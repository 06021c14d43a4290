// Lowers the values and places of one function of Expressive, and keeps its variables.
#pragma once

#include "Readings.h"

#include <llvm/ADT/DenseMap.h>
#include <llvm/ADT/SetVector.h>

namespace motley::expressive {

using Functions = IdVector<FunctionId, ir::FunctionId>;

class ValueLowering : public ReadingLowering {
public:
  ValueLowering(LoweringContext& context, Emitter& emitter, const Functions& functions)
      : ReadingLowering(context, emitter), functions_(functions) {}

  /// No value can change a variable, so one stays in its place until it is needed. That makes `L`
  /// the last use of its list in `L with the length of L added at the end`, which then moves.
  Operand lower(ReadingId id);
  Operand lowerListLiteral(const Sentence& sentence, Type type);

  /// Makes a variable of a parameter.
  void adopt(VariableId variable, ir::LocalId parameter, Type parameterType);
  /// Stores a value of a type that fits the variable.
  void assign(VariableId variable, const Operand& value);
  /// The loop of this iterator has ended.
  void retire(VariableId iterator);
  /// Lowers code that may not run, so that what it assigns may have no value afterwards.
  void perhaps(llvm::function_ref<void()> lower);

private:
  struct Storage {
    ir::LocalId value;
    ir::LocalId hasValue; ///< Absent for a parameter. The fold-flags pass removes most others.
    /// For errors: where it is sure to have a value, and where the flag must say.
    ir::SubjectId assigned;
    ir::SubjectId perhapsAssigned;
  };

  Storage storageOf(VariableId id);
  void tellOfUse(VariableId variable);
  void checkHasValue(VariableId variable);
  Operand callPrelude(const Reading& call);
  Operand callFunction(const Reading& call);
  /// Computes its positions, which the change checks. Adds its variable to those given.
  Operand lowerPlace(ReadingId id, llvm::SmallVectorImpl<VariableId>& variables);

  const Functions& functions_;
  llvm::DenseMap<VariableId, Storage> variables_;
  llvm::SetVector<VariableId> assigned_; ///< Those that are sure to have a value here.
};

} // namespace motley::expressive
