// The code of one function: its statements (Lower.cpp) and expressions (LowerExpression.cpp).
#pragma once

#include "Operations.h"
#include "Variables.h"

#include <map>

namespace motley::fluentc {

/// What the functions of a module share while they are lowered.
struct ModuleLowering {
  const Tree& tree;
  const Facts& facts;
  ir::Module module;
  Slots slots;
  Absences absences;
  Helpers helpers;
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
  void lowerLoop(const Statement& loop);
  void lowerRun(InclusionId id);

  // Expressions
  Value lower(ExprId id);
  ir::ValueId lowerCondition(ExprId id, std::string_view purpose);
  Value lowerRead(NameId name, Access access);
  Value lowerNegation(const Expr& negation);
  /// The rest of a chain, after a first operand that is given.
  Value continueChain(Value first, const Expr& chain);
  Value lowerCall(const Expr& call);

  ModuleLowering& shared_;
  const Tree& tree_;
  const Facts& facts_;
  FunctionId id_;
  ir::Builder builder_;
  Variables variables_;
  Operations operations_;
  std::map<InclusionId, Subroutine> subroutines_;
  /// Whether the code at hand may run more than once.
  bool isRepeated_;
};

} // namespace motley::fluentc
