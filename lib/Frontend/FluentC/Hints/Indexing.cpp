// Gives each name that the parser met its symbol, and says what inference found there.
#include "Indexing.h"

#include "motley/Support/Format.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>

namespace motley::fluentc {
namespace {

using index::Class;
using index::SymbolId;

/// As in "a number or a string".
std::string describe(Kinds kinds) {
  llvm::SmallVector<std::string, 3> names;
  for (Kind kind : kinds.among(AnyValue).members()) names.push_back(format("a {}", nameOf(kind)));
  return llvm::join(names, " or ");
}

class Indexer {
public:
  Indexer(const Tree& tree, const Transcript& transcript, const InferredKinds& inferred,
          bool isWhole, index::Index& index)
      : tree_(tree), transcript_(transcript), inferred_(inferred), isWhole_(isWhole), index_(index),
        functions_(tree.functions.size()) {}

  void run() {
    std::vector<Mention> mentions = transcript_.mentions;
    for (const auto& [name, native] : tree_.vocabulary->functions) addFunction(native);
    for (FunctionId id : tree_.functions.ids()) {
      if (id != Tree::Main && tree_.functions[id].isDeclaredHere()) declare(id, mentions);
      study(id);
    }
    std::ranges::sort(mentions, {}, [](const Mention& each) {
      return std::tuple(each.range.begin, each.range.end, each.scope);
    });
    for (const Mention& mention : mentions) add(mention);
    describeKinds();
  }

private:
  using Variable = std::pair<FunctionId, NameId>;

  /// Whether inference ran to its end.
  bool knowsKinds() const { return inferred_.globalsInReach.has_value(); }

  SymbolId addFunction(const Signature& function) {
    const std::string& name = tree_.spelling(function.name);
    index::Symbol symbol{
        .name = name, .kind = Class::Function, .canBeRenamed = !function.isNative()};
    bool isTerse = function.isNative() && function.parameters.size() == 1;
    for (NameId parameter : function.parameters) {
      symbol.usage.push_back(!symbol.usage.empty() ? ", " : name + (isTerse ? " " : " with "));
      symbol.usage.push_back(parameter ? tree_.spelling(parameter) : "value");
    }
    if (function.native == Native::Run) symbol.usage = {"Run \"", "file", "\"."};
    if (function.isNative()) symbol.detail = purposeOf(function.native);
    SymbolId id = index_.symbols.add(std::move(symbol));
    callees_.try_emplace(function.name, id);
    return id;
  }

  void declare(FunctionId id, std::vector<Mention>& mentions) {
    const Function& function = tree_.functions[id];
    functions_[id] = addFunction(function);
    index::Symbol& symbol = index_.symbols[functions_[id]];
    std::string result = knowsKinds() ? describe(inferred_.functions[id].result) : "";
    symbol.detail = "gives " + (!function.isValued ? "no value"
                                : result.empty()   ? "a value"
                                                   : result);
    symbol.declaration = function.range;
    if (SourceLoc end = transcript_.functionEnds.lookup(id))
      symbol.extent = {function.header.begin, end};
    mentions.push_back({Mention::Role::Call, function.range, function.name, id});
  }

  /// Notes what the names in a function hold, and which of them cannot be the global.
  void study(FunctionId id) {
    const Function& function = tree_.functions[id];
    if (id != Tree::Main && !functions_[id]) return;
    for (auto [name, kinds] : llvm::zip(function.parameters, inferred_.functions[id].parameters)) {
      hiders_.insert({id, name});
      parameters_.insert({id, name});
      held_[function.variables.lookup(name).offset].add(kinds);
    }
    auto noteAccess = [&](NameId name, Access access) {
      // Inference says nothing of code that never runs, so there the order of the text decides.
      if (access.own.isEmpty() ? !hiders_.contains({id, name}) : access.mayFindOuter())
        reachers_.insert({id, name});
    };
    auto visitStatement = [&](const Statement& statement) {
      if (statement.kind == Statement::Kind::Declare)
        hiders_.insert({id, statement.name});
      else if (statement.name)
        noteAccess(statement.name, inferred_.changes[tree_.idOf(statement)]);
      if (statement.kind == Statement::Kind::Assign)
        held_[statement.nameRange.begin.offset].add(kindsOf(statement.value));
    };
    forEachPart(tree_, function, visitStatement, [&](const Expr& part) {
      if (!part.name) return;
      noteAccess(part.name, inferred_.reads[tree_.idOf(part)]);
      held_[part.loc.offset].add(inferred_.reads[tree_.idOf(part)].found());
    });
  }

  Kinds kindsOf(ExprId id) const {
    const Expr& value = tree_.expressions[id];
    switch (value.kind) {
    case Expr::Kind::Number:
    case Expr::Kind::Negate: return Kind::Number;
    case Expr::Kind::String: return Kind::String;
    case Expr::Kind::Not: return Kind::Condition;
    case Expr::Kind::Variable: return inferred_.reads[id].found().among(AnyValue);
    case Expr::Kind::Call: {
      const Function& callee = tree_.functions[value.callee];
      return callee.isNative() ? resultOf(callee.native) : inferred_.functions[value.callee].result;
    }
    case Expr::Kind::Chain: break;
    }
    Kinds kinds = kindsOf(value.operands[0].value);
    for (size_t next = 1; next < value.operands.size(); ++next)
      kinds = resultOf(stepOf(value, next), kinds, kindsOf(value.operands[next].value));
    return kinds;
  }

  /// In a function, a global's name is taken for the global unless something always hides that.
  SymbolId variableOf(const Mention& mention) {
    Variable variable{mention.scope, mention.name};
    if (tree_.isGlobal(mention.name) &&
        (!hiders_.contains(variable) || reachers_.contains(variable)))
      variable.first = Tree::Main;
    SymbolId& id = variables_[variable];
    if (!id) {
      SymbolId parent = functions_[variable.first];
      index::Symbol symbol{.name = tree_.spelling(mention.name),
                           .kind =
                               parameters_.contains(variable) ? Class::Parameter : Class::Variable,
                           .declaration = mention.range,
                           .parent = parent};
      if (parent) {
        const index::Symbol& function = index_.symbols[parent];
        symbol.scope = function.extent.begin ? function.extent : function.declaration;
      }
      id = index_.symbols.add(std::move(symbol));
    }
    if (tree_.functions[variable.first].variables.lookup(mention.name) == mention.range.begin)
      index_.symbols[id].declaration = mention.range;
    return id;
  }

  void add(const Mention& mention) {
    SymbolId symbol = mention.role != Mention::Role::Call ? variableOf(mention)
                      : mention.scope                     ? functions_[mention.scope]
                                                          : callees_.lookup(mention.name);
    if (index_.occurrences.empty() || index_.occurrences.back().range.end <= mention.range.begin)
      return index_.occurrences.push_back(
          {mention.range, symbol, mention.role == Mention::Role::Write});
    // In a file that two functions run, the same words may name a variable of each.
    if (SymbolId other = index_.occurrences.back().symbol; other != symbol)
      index_.symbols[symbol].canBeRenamed = index_.symbols[other].canBeRenamed = false;
  }

  void describeKinds() {
    if (!knowsKinds()) return;
    IdVector<SymbolId, Kinds> ever(index_.symbols.size());
    for (const index::Occurrence& name : index_.occurrences)
      ever[name.symbol].add(held_.lookup(name.range.begin.offset).among(AnyValue));
    for (SymbolId id : ever.ids())
      if (index_.symbols[id].kind != Class::Function)
        index_.symbols[id].detail = describe(ever[id]);

    for (const index::Occurrence& name : index_.occurrences) {
      Kinds here = held_.lookup(name.range.begin.offset);
      bool hasValue = here.mayBe(AnyValue);
      llvm::SmallVector<std::string, 2> facts;
      if (hasValue && here.among(AnyValue) != ever[name.symbol])
        facts.push_back(format("Here it is {}.", describe(here)));
      // A statement that had an error may have been meant to set it.
      if (isWhole_ && !here.without(AnyValue).isEmpty())
        facts.emplace_back(hasValue ? "It may have no value at this point."
                                    : "It has no value at this point.");
      if (!facts.empty()) index_.remarks.push_back({name.range, llvm::join(facts, " ")});
    }
  }

  const Tree& tree_;
  const Transcript& transcript_;
  const InferredKinds& inferred_;
  bool isWhole_;
  index::Index& index_;
  IdVector<FunctionId, SymbolId> functions_; ///< Those that the script declares.
  llvm::DenseMap<NameId, SymbolId> callees_;
  llvm::DenseMap<Variable, SymbolId> variables_;
  llvm::DenseSet<Variable> parameters_;
  llvm::DenseSet<Variable> hiders_;      ///< Parameters, and what a `Let ... exist` makes.
  llvm::DenseSet<Variable> reachers_;    ///< Those that may find the global somewhere.
  llvm::DenseMap<uint32_t, Kinds> held_; ///< By where the name starts.
};

} // namespace

void fillIndex(const Tree& tree, const Transcript& transcript, const InferredKinds& inferred,
               bool isWhole, index::Index& index) {
  index.phrases = phrases();
  for (const SourceFile* file : transcript.files) addTokens(*file, index);
  for (auto [name, file] : transcript.runs)
    index.remarks.push_back({name, format("Runs {}.", file->name), file->rangeAt(0, 0)});
  Indexer(tree, transcript, inferred, isWhole, index).run();
}

} // namespace motley::fluentc
