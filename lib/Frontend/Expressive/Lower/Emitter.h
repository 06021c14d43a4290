// What an operation works with: operands, the places that hold them, and ways to fail.
#pragma once

#include "Analysis/Vocabulary.h"
#include "motley/IR/Builder.h"

#include <string_view>

namespace motley::expressive {

class ListFunctions;

ir::Type irTypeOf(Type type);

inline void pushTo(ir::Builder& builder, ir::LocalId list, ir::ValueId item) {
  builder.store(list, builder.push(builder.load(list), item));
}

/// A value, a literal, or a place. A list stays in its place until it is needed: loaded sooner, it
/// would have a second owner, and a change would copy it.
struct Operand {
  Type type; ///< How it is held. In EPL that need not be the type of its words.
  ir::ValueId value;
  const Literal* literal = nullptr;
  /// A place is a variable and the positions that lead into it.
  ir::LocalId root;
  llvm::SmallVector<ir::ValueId, 2> path;
  uint32_t checked = 0; ///< So many of the positions are known to exist.

  static Operand in(ir::LocalId root, Type type) { return {.type = type, .root = root}; }
  bool isChecked() const { return checked == path.size(); }
  Operand at(ir::ValueId position) const;
  /// The place that so many of the positions lead to.
  Operand upTo(uint32_t depth) const;
};

/// A call of a prelude phrase, whose arguments have been computed.
struct Application {
  const PreludeRow& row;
  llvm::SmallVector<Operand, 3> operands; ///< The subject comes first.
  Type result;

  const Operand& subject() const { return operands[0]; }
  const Operand& second() const { return operands[1]; }
  template <typename T>
  T detail() const {
    return std::get<T>(row.detail);
  }
};

/// A change to a list, which has been checked and so cannot fail.
struct Edit {
  enum class Kind : uint8_t {
    Append, ///< Adds one item, or a list of them, at the end.
    Insert, ///< The same at `begin`.
    Remove, ///< Takes out the element at `begin`.
    Cut,    ///< Takes out those from `begin` up to `end`: at most one, unless they are at an end.
  };
  Kind kind;
  Operand added;
  ir::ValueId begin;
  ir::ValueId end;
};

class Emitter {
public:
  /// Where an error goes if the script catches it.
  struct Handler {
    ir::BlockId block;
    ir::BlockId rareWay; ///< Leads there from the checks, which seldom fail.
  };

  Emitter(ir::Builder& builder, ListFunctions& helpers, const Dialect& dialect)
      : builder_(builder), helpers_(helpers), dialect_(dialect) {}
  virtual ~Emitter() = default;

  ir::Builder& builder() const { return builder_; }
  ListFunctions& helpers() const { return helpers_; }
  const Dialect& dialect() const { return dialect_; }

  // Errors. A caught one is only a jump, since no script can see its message.

  Handler& handler() { return handler_; }
  bool isCaught() const { return static_cast<bool>(handler_.block); }
  /// The message is one of those for run time.
  void require(ir::ValueId condition, std::string_view message);
  void checkPosition(const Operand& list, ir::ValueId position);
  void checkPath(Operand& place);

  // Values

  ir::ValueId load(const Operand& operand);
  ir::ValueId loadAs(const Operand& operand, Type type);
  /// It is an error if the number is a real.
  ir::ValueId loadInteger(const Operand& number);
  ir::ValueId length(const Operand& list) { return builder_.length(load(list)); }
  Operand loaded(const Operand& operand) { return {operand.type, load(operand)}; }
  /// Gives a value a variable of its own.
  Operand hold(const Operand& operand, std::string name);

  using OnNumbers = llvm::function_ref<Operand(llvm::ArrayRef<ir::ValueId>)>;
  /// Does one thing if all the numbers are integers, and else the other, with all made real. If
  /// only the run can tell, the outcome is held as `mixed`.
  Operand byKind(llvm::ArrayRef<Operand> numbers, Type mixed, OnNumbers onIntegers,
                 OnNumbers onReals);
  /// Of two numbers, characters or booleans.
  ir::ValueId compare(ir::Predicate predicate, const Operand& left, const Operand& right);

  // Places

  void store(Operand place, const Operand& value);
  /// A row leaves its list, and so has no other owner, until it is put back.
  ir::ValueId take(const Operand& place);
  void putBack(const Operand& place, ir::ValueId value);

  // Phrases

  /// Gives no value for a procedure that changes nothing.
  Operand compute(const Application& application);
  /// Stores the result in the subject.
  void change(Application application);

protected:
  /// The place exists, and the change cannot fail any more.
  virtual void beforeStore(const Operand& /*place*/) {}
  virtual void beforeEdit(const Operand& /*place*/, const Edit& /*edit*/) {}

private:
  ir::ValueId loadLiteral(const Literal& literal, Type type);
  ir::ValueId isInteger(ir::ValueId either);
  ir::ValueId loadAdded(const Edit& edit, Type listType);
  ir::ValueId apply(const Edit& edit, ir::ValueId list, ir::ValueId added);

  ir::Builder& builder_;
  ListFunctions& helpers_;
  const Dialect& dialect_;
  Handler handler_;
};

} // namespace motley::expressive
