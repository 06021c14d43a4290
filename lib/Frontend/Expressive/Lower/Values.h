// Lowers the values and places of one function, and keeps its variables.
#pragma once

#include "Analysis/Vocabulary.h"
#include "ListFunctions.h"

namespace motley::expressive {

/// What the functions of a script share while they are lowered.
struct LoweringContext {
  const Tree& tree;
  const Vocabulary& vocabulary;
  ListFunctions helpers;
  ir::Builder& start; ///< Adds to what runs before `To run:`.
  IdVector<FunctionId, ir::FunctionId> functions;
};

/// A variable, or an element of one at any depth, whose positions have been computed.
struct Place {
  VariableId variable;
  llvm::SmallVector<ir::ValueId, 2> path;
  Type type;
};

class ValueLowering {
public:
  ValueLowering(LoweringContext& context, ir::Builder& builder)
      : context_(context), tree_(context.tree), builder_(builder) {}

  ir::Builder& builder() const { return builder_; }
  ListFunctions& helpers() const { return context_.helpers; }
  const Tree& tree() const { return tree_; }
  const Phrase& phraseOf(const Reading& call) const { return context_.vocabulary[call.phrase]; }
  /// The operation in the prelude's row for a call.
  template <typename T>
  T operationOf(const Reading& call) const {
    return std::get<T>(phraseOf(call).row->operation);
  }
  Type typeOf(ReadingId id) const { return tree_.readings[id].type; }

  // Locations

  void enter(const Sentence& sentence);
  /// Blames a part of the sentence for whatever fails next.
  void locate(const Reading& reading);

  // Values

  ir::ValueId lower(ReadingId id);
  ir::ValueId lowerAs(ReadingId id, Type type);
  /// Computes a call's arguments from left to right, each widened to the given type if there is
  /// one, and then locates the call.
  ir::Builder::Values lowerArguments(const Reading& call, llvm::ArrayRef<Type> types = {});
  ir::ValueId lowerListLiteral(const Sentence& sentence, Type type);

  // Variables

  /// Makes a variable of a parameter.
  void adopt(VariableId variable, ir::LocalId parameter, Type parameterType);
  ir::LocalId localOf(VariableId variable) { return storageOf(variable).value; }
  /// Stores a value of a type that fits the variable.
  void assign(VariableId variable, ir::ValueId value, Type type);
  void checkHasValue(VariableId variable);

  // Places. To read or write one checks its positions.

  Place lowerPlace(ReadingId id);
  ir::ValueId read(const Place& place);
  void write(const Place& place, ir::ValueId value);
  /// Replaces a place's value by what `change` makes of it. A list has no other owner meanwhile,
  /// so that it can be changed where it is.
  void update(const Place& place, llvm::function_ref<ir::ValueId(ir::ValueId)> change);

private:
  struct Storage {
    ir::LocalId value;
    ir::LocalId hasValue; ///< Absent for a parameter. The fold-flags pass removes most others.
  };

  Storage storageOf(VariableId id);
  ir::ValueId lowerLiteral(const Reading& reading);
  ir::ValueId callFunction(const Reading& call);
  ir::ValueId pushItems(const Sentence& sentence, Type type);
  std::string packItems(const Sentence& sentence, Type element) const;

  LoweringContext& context_;
  const Tree& tree_;
  ir::Builder& builder_;
  const Sentence* sentence_ = nullptr;
  llvm::DenseMap<VariableId, Storage> variables_;
};

} // namespace motley::expressive
