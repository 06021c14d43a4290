// Each variable is a global, and each `func` a function. Each name also has a flag, which its
// declaration sets and every use checks. The shared passes remove the checks that they can prove
// and move globals into registers, so this one plain translation serves every level.
#include "Lower.h"

#include "Diagnostics.h"
#include "motley/IR/Narrator.h"
#include "motley/Support/Characters.h"

namespace motley::colonc {
namespace {

using Kind = Statement::Kind;
using ir::Runtime;
using ir::ValueId;

ir::Type irTypeOf(Type type) {
  switch (type) {
  case Type::Int: return ir::I32;
  case Type::Float: return ir::F32;
  case Type::Bool: return ir::Bool;
  default: return ir::Text;
  }
}

Runtime readerOf(Type type) {
  switch (type) {
  case Type::Int: return Runtime::colonc_input_int;
  case Type::Float: return Runtime::colonc_input_float;
  case Type::Bool: return Runtime::colonc_input_bool;
  default: return Runtime::colonc_input_string;
  }
}

/// A string needs none.
Runtime formatterOf(ir::Type type) {
  if (type == ir::Bool) return Runtime::io_format_bool;
  return type == ir::F32 ? Runtime::colonc_format_float : Runtime::io_format_integer;
}

/// What a name becomes.
struct Symbol {
  ir::GlobalId isDeclared;
  /// A variable's value; or, for a function with several bodies, which one was defined.
  ir::GlobalId value;
  llvm::SmallVector<ir::FunctionId, 1> bodies; ///< One for each of its declarations.
  ir::FunctionId callee;                       ///< Its only body, or else a dispatcher.
  std::string missingMessage;
  ir::SubjectId subject; ///< Of a variable, if the module has a legend.
};
using Symbols = IdVector<NameId, Symbol>;

/// A helper that calls whichever body was defined.
ir::FunctionId addDispatcher(ir::Module& module, std::string name, const Symbol& symbol) {
  ir::FunctionId dispatcher = ir::addFunction(module, std::move(name), {});
  ir::Builder builder(module, dispatcher);
  std::vector<ir::Builder::Case> cases;
  for (ir::FunctionId body : symbol.bodies) {
    cases.push_back({std::ssize(cases), builder.addBlock("body")});
    builder.moveTo(cases.back().target);
    builder.call(body);
    builder.ret();
  }
  builder.moveTo(ir::Function::Entry);
  builder.switchOn(builder.load(symbol.value), cases.front().target,
                   llvm::ArrayRef(cases).drop_front());
  return dispatcher;
}

Symbol addSymbol(ir::Module& module, const Tree& tree, const Name& name) {
  std::string spelling(name.spelling);
  auto locOf = [&](StatementId id) { return tree.statements[id].nameRange.begin; };
  bool isFunction = name.type == Type::Function;
  Symbol symbol{.isDeclared = module.globals.add({spelling + ".declared", ir::Bool})};
  symbol.missingMessage = format("'{}'{}", abbreviate(spelling),
                                 isFunction ? diag::NotDefinedYet : diag::NotDeclaredYet);
  if (!isFunction) {
    symbol.value = module.globals.add({spelling, irTypeOf(name.type), locOf(name.declarations[0])});
    return symbol;
  }
  for (StatementId id : name.declarations)
    symbol.bodies.push_back(ir::addFunction(module, spelling, locOf(id)));
  symbol.callee = symbol.bodies.front();
  if (symbol.bodies.size() > 1) {
    symbol.value = module.globals.add({spelling + ".body", ir::I32});
    symbol.callee = addDispatcher(module, spelling + ".dispatch", symbol);
  }
  return symbol;
}

ir::SubjectId describe(ir::Narrator narrator, const Name& name, const Symbol& symbol) {
  if (!narrator.isOn() || name.type == Type::Function) return {};
  ir::SubjectId subject =
      narrator.add({.name = abbreviate(name.spelling),
                    .forms = {{.tag = narrator.partIn(symbol.isDeclared),
                               .when = 1,
                               .value = narrator.partIn(symbol.value),
                               .formatter = formatterOf(irTypeOf(name.type))}}});
  narrator.declareGlobal(name.spelling, subject);
  return subject;
}

class FunctionLowering {
public:
  FunctionLowering(const Tree& tree, const Symbols& symbols, ir::Builder& builder)
      : tree_(tree), symbols_(symbols), builder_(builder), narrator_(builder) {}

  void lowerBody(const Block& block) {
    lower(block);
    builder_.ret();
  }

private:
  void lower(const Block& block) {
    for (StatementId id : block) lower(id);
  }

  void lower(StatementId id) {
    const Statement& statement = tree_.statements[id];
    auto value = [&] {
      ValueId result = evaluate(statement.expression);
      builder_.setLoc(statement.range.begin);
      return result;
    };
    auto test = [&] {
      narrator_.begin(statement.extent);
      ValueId condition = value();
      narrator_.show("", condition, Runtime::io_format_bool);
      return condition;
    };
    auto body = [&] { lower(statement.body); };
    builder_.setLoc(statement.range.begin);
    if (statement.kind != Kind::If && statement.kind != Kind::While)
      narrator_.begin(statement.extent);
    switch (statement.kind) {
    case Kind::Declare:
    case Kind::Func: return declare(id);
    case Kind::Assign: return assign(statement, value());
    case Kind::Evaluate: value(); return;
    case Kind::Print: return print(value());
    case Kind::Input:
    case Kind::Rnd: return fill(statement);
    case Kind::Call: return call(statement);
    case Kind::If: return builder_.ifThen(test(), body);
    case Kind::While: return builder_.whileLoop(test, body);
    }
  }

  /// A variable needs no first value: nothing can have stored to it yet.
  void declare(StatementId id) {
    const Statement& statement = tree_.statements[id];
    const Name& name = tree_.names[statement.name];
    const Symbol& symbol = symbols_[statement.name];
    builder_.setLoc(statement.nameRange.begin);
    builder_.check(builder_.logicalNot(builder_.load(symbol.isDeclared)),
                   format("'{}'{}", abbreviate(name.spelling), diag::DeclaredTwice));
    builder_.store(symbol.isDeclared, builder_.boolean(true));
    // A debugger would take a string that was never stored for one that has been moved out.
    if (name.type == Type::String && narrator_.showsScopes())
      builder_.store(symbol.value, builder_.zero(ir::Text));
    if (symbol.bodies.size() <= 1) return;
    auto body = llvm::lower_bound(name.declarations, id) - name.declarations.begin();
    builder_.store(symbol.value, builder_.i32(static_cast<int32_t>(body)));
  }

  /// Fails unless the name's declaration has run.
  const Symbol& require(NameId name, SourceRange range) {
    const Symbol& symbol = symbols_[name];
    builder_.setLoc(range.begin);
    builder_.check(builder_.load(symbol.isDeclared), symbol.missingMessage);
    return symbol;
  }

  void assign(const Statement& statement, ValueId value) {
    require(statement.name, statement.nameRange);
    store(statement.name, value);
  }

  void store(NameId name, ValueId value) {
    builder_.store(symbols_[name].value, value);
    if (narrator_.showsStores())
      narrator_.show(abbreviate(tree_.names[name].spelling), value,
                     formatterOf(builder_.typeOf(value)));
  }

  void print(ValueId value) {
    builder_.write(builder_.concat(ir::Text, {textOf(value), builder_.text("\n")}));
  }

  /// `input` and `rnd`.
  void fill(const Statement& statement) {
    require(statement.name, statement.nameRange);
    Type type = tree_.names[statement.name].type;
    builder_.setLoc(statement.range.begin);
    ValueId value =
        builder_.call(statement.kind == Kind::Input ? readerOf(type) : Runtime::colonc_random);
    store(statement.name, type == Type::String ? textOf(value) : value);
  }

  void call(const Statement& statement) {
    const Symbol& symbol = require(statement.name, statement.nameRange);
    builder_.setLoc(statement.range.begin);
    builder_.call(symbol.callee);
  }

  ValueId evaluate(const Expression& expression) {
    llvm::SmallVector<ValueId> stack;
    for (const Term& term : expression.terms) {
      builder_.setLoc(term.range.begin);
      const auto* meaning = std::get_if<Operator>(&term.value);
      if (!meaning) {
        stack.push_back(operand(term));
      } else if (*meaning == Operator::Not) {
        stack.back() = builder_.logicalNot(stack.back());
      } else {
        ValueId right = stack.pop_back_val();
        stack.back() = apply(*meaning, term.type, stack.back(), right);
      }
    }
    return stack.back();
  }

  ValueId operand(const Term& term) {
    if (const auto* name = std::get_if<NameId>(&term.value)) {
      narrator_.use(symbols_[*name].subject);
      return builder_.load(require(*name, term.range).value);
    }
    switch (term.type) {
    case Type::Int: return builder_.i32(std::get<int32_t>(term.value));
    case Type::Float: return builder_.f32(std::get<float>(term.value));
    case Type::Bool: return builder_.boolean(std::get<bool>(term.value));
    default: return builder_.text(std::get<std::string>(term.value));
    }
  }

  ValueId apply(Operator meaning, Type result, ValueId left, ValueId right) {
    if (result == Type::String) return builder_.concat(ir::Text, {textOf(left), textOf(right)});
    if (result == Type::Float || builder_.typeOf(left) != builder_.typeOf(right)) {
      left = builder_.convert(left, ir::F32);
      right = builder_.convert(right, ir::F32);
    }
    switch (meaning) {
    case Operator::Times: return builder_.binary(ir::Opcode::Mul, left, right);
    case Operator::Divide: return builder_.binary(ir::Opcode::Div, left, right);
    case Operator::Plus: return builder_.binary(ir::Opcode::Add, left, right);
    case Operator::Minus: return builder_.binary(ir::Opcode::Sub, left, right);
    case Operator::And: return builder_.binary(ir::Opcode::And, left, right);
    case Operator::Or: return builder_.binary(ir::Opcode::Or, left, right);
    case Operator::Less: return builder_.compare(ir::Predicate::Lt, left, right);
    case Operator::Greater: return builder_.compare(ir::Predicate::Gt, left, right);
    case Operator::AtMost: return builder_.compare(ir::Predicate::Le, left, right);
    case Operator::AtLeast: return builder_.compare(ir::Predicate::Ge, left, right);
    case Operator::Equal: return builder_.compare(ir::Predicate::Eq, left, right);
    case Operator::NotEqual: return builder_.compare(ir::Predicate::Ne, left, right);
    case Operator::Not: break;
    }
    llvm_unreachable("'!' has one operand");
  }

  ValueId textOf(ValueId value) {
    ir::Type type = builder_.typeOf(value);
    if (type == ir::Text) return value;
    return builder_.format(formatterOf(type),
                           type == ir::I32 ? builder_.convert(value, ir::I64) : value);
  }

  const Tree& tree_;
  const Symbols& symbols_;
  ir::Builder& builder_;
  ir::Narrator narrator_;
};

} // namespace

ir::Module lowerScript(const Tree& tree, SourceLoc start, ir::Detail detail) {
  ir::Module module = ir::makeModule(detail);
  module.entry = ir::addFunction(module, "main", start);
  Symbols symbols;
  for (const Name& name : tree.names) symbols.add(addSymbol(module, tree, name));

  ir::Builder main(module, module.entry);
  for (NameId name : tree.names.ids())
    symbols[name].subject = describe(ir::Narrator(main), tree.names[name], symbols[name]);
  main.call(Runtime::colonc_take_flags);
  FunctionLowering(tree, symbols, main).lowerBody(tree.script);
  for (NameId name : tree.names.ids()) {
    for (auto [body, func] : llvm::zip(symbols[name].bodies, tree.names[name].declarations)) {
      ir::Builder builder(module, body);
      FunctionLowering(tree, symbols, builder).lowerBody(tree.statements[func].body);
    }
  }
  return module;
}

} // namespace motley::colonc
