// What is known of a script's variables before it runs. Lowering tests at run time whatever is not.
#pragma once

#include "Constants.h"
#include "GlobalsInReach.h"
#include "Kinds.h"

#include <optional>

namespace motley::fluentc {

/// What a name may stand for at one point: a variable of the code's own scope, and, inside a
/// function, the global behind it.
struct Access {
  Kinds own;
  Kinds outer;

  void add(Access other) {
    own.add(other.own);
    outer.add(other.outer);
  }
  /// What the name finds. It is absent only if both are.
  Kinds found() const {
    return own.mayBe(Kind::Absent) ? own.without(Kind::Absent).with(outer) : own;
  }
  bool mayFindOuter() const { return own.mayBe(Kind::Absent) && outer.mayBe(Existing); }
  bool mayAssignOwn() const { return own.mayBe(Existing) || outer.mayBe(Kind::Absent); }
};

struct FunctionKinds {
  bool isCalled = false;
  llvm::SmallVector<Kinds, 3> parameters;
  Kinds result;
};

struct InferredKinds {
  IdVector<ExprId, Access> reads;
  /// Just before a `Let` or a `Forget` takes effect.
  IdVector<StatementId, Access> changes;
  IdVector<FunctionId, FunctionKinds> functions;
  /// Absent when nothing was inferred.
  std::optional<GlobalsInReach> globalsInReach;
  NamedConstants constants;

  bool mayTouch(FunctionId function, NameId global) const;
};

/// What holds for any script, and for entries at the prompt that have yet to be typed.
InferredKinds assumeNothing(const Tree& tree);

/// Follows kinds through a whole script. If that takes too long, it assumes nothing.
InferredKinds infer(const Tree& tree);

} // namespace motley::fluentc
