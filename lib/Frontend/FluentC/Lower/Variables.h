// Where variables live in the IR, and the rules by which a name finds one.
#pragma once

#include "Analysis/MissingVariables.h"
#include "Narration.h"

#include <deque>

namespace motley::fluentc {

/// One variable of the script. Each of its parts becomes an IR variable when first needed.
struct Slot {
  NameId name;
  bool isGlobal = false;
  /// Everything that some use may find in it. With one kind at every use, it needs no tag.
  Kinds seen;
  bool isTagged = false;
  /// Whether a `Let` makes this local only where the global of its name does not exist.
  bool isFallback = false;
  bool isDeclared = false; ///< As a parameter, or by a `Let ... exist`.
  std::array<ir::Variable, PartCount> parts{};
};

/// The slots of all functions; those of `Tree::Main` are the globals.
class Slots {
public:
  /// At the prompt any name may become a global, and every global outlives the module.
  Slots(const Tree& tree, const InferredKinds& inferred, bool isOpen);

  /// Null where there can be no such variable.
  Slot* own(FunctionId function, NameId name);
  Slot* outer(FunctionId function, NameId name);

private:
  void noteUses(FunctionId function, const InferredKinds& inferred);
  Slot& slot(FunctionId owner, NameId name);

  const Tree& tree_;
  bool isOpen_;
  std::deque<Slot> slots_;
  llvm::DenseMap<std::pair<FunctionId, NameId>, Slot*> index_;
};

/// The variables as one function sees them. Failures are located at the builder's current place.
class Variables {
public:
  Variables(const Tree& tree, FunctionId function, Slots& slots, const MissingVariables& missing,
            ir::Builder& builder, Narration& narration)
      : tree_(tree), function_(function), slots_(slots), missing_(missing), builder_(builder),
        narration_(narration) {}

  /// The parameter has arrived in the locals from `next` on, which is moved past them.
  void receive(NameId name, Kinds kinds, ir::LocalId& next);
  /// For a debugger. It follows the parameters, and comes before any other use of a variable.
  void tellOfScope();

  Value read(NameId name, Access access);
  void assign(NameId name, Access access, const Value& value);
  /// Empties the variable before it joins the Strings, so that a `start` which was read from it is
  /// no longer shared.
  void assignJoined(NameId name, Access access, ir::ValueId start, ir::ValueId added);
  void declare(NameId name, Access access);
  void forget(NameId name, Access access);

  /// Runs `then` where the name finds a String, with an access that says so, or else `otherwise`.
  void ifString(NameId name, Access access, llvm::function_ref<void(Access)> then,
                ir::Builder::Body otherwise);

private:
  using SlotBody = llvm::function_ref<void(Slot&, Kinds)>;

  /// Leaves out what the scope rules out, whatever inference says.
  Access narrowed(NameId name, Access access) const;
  /// Runs `body` on the slot that the name finds, or fails if it finds none.
  void find(NameId name, Access access, SlotBody body);
  /// Runs `body` on the slot that a `Let` sets.
  void findTarget(NameId name, Access access, llvm::function_ref<void(Slot&)> body);
  ir::SubjectId describe(NameId name, Access access);
  ir::ValueId isOther(Slot& slot, Kinds held, Kind kind);
  ir::Variable variableOf(Slot& slot, Part part);
  Value load(Slot& slot, Kinds held);
  void store(Slot& slot, const Value& value);

  const Tree& tree_;
  FunctionId function_;
  Slots& slots_;
  const MissingVariables& missing_;
  ir::Builder& builder_;
  Narration& narration_;
  llvm::DenseMap<NameId, llvm::SmallVector<std::pair<Access, ir::SubjectId>, 1>> subjects_;
};

} // namespace motley::fluentc
