// Functions, sentences and loops.
#include "Lower.h"

#include "Diagnostics.h"
#include "Values.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::expressive {
namespace {

using ir::ValueId;

class FunctionLowering {
public:
  FunctionLowering(LoweringContext& context, ir::Module& module, FunctionId id)
      : context_(context), tree_(context.tree), function_(tree_.functions[id]),
        builder_(module, context.functions[id]), values_(context, builder_) {}

  void run() {
    for (auto [index, parameter] : llvm::enumerate(function_.parameters))
      values_.adopt(parameter.name.variable, ir::LocalId(index), parameter.type);
    lowerBlock(function_.body);
    if (builder_.isTerminated()) return;
    if (function_.result == Nothing) return builder_.ret();
    builder_.setLoc(builder_.function().loc);
    builder_.fail(diag::NoResult);
  }

private:
  void lowerBlock(const Block& block) {
    for (SentenceId id : block) lowerSentence(tree_.sentences[id]);
  }

  void lowerSentence(const Sentence& sentence) {
    values_.enter(sentence);
    switch (sentence.kind) {
    case Sentence::Kind::Let: lowerLet(sentence); break;
    case Sentence::Kind::Result: builder_.ret(lowerValue(sentence, function_.result)); break;
    case Sentence::Kind::Call: values_.lower(sentence.reading()); break;
    case Sentence::Kind::If: lowerIf(sentence); break;
    case Sentence::Kind::While:
    case Sentence::Kind::Until: lowerLoop(sentence); break;
    case Sentence::Kind::ForEach: lowerForEach(sentence); break;
    }
  }

  Type typeOfValue(const Sentence& sentence) const {
    return sentence.literalType ? *sentence.literalType : values_.typeOf(sentence.reading());
  }

  ValueId lowerValue(const Sentence& sentence, Type type) {
    return sentence.literalType ? values_.lowerListLiteral(sentence, type)
                                : values_.lowerAs(sentence.reading(), type);
  }

  void lowerLet(const Sentence& sentence) {
    Type type = typeOfValue(sentence);
    ValueId value = lowerValue(sentence, type);
    for (const Name& name : sentence.names) values_.assign(name.variable, value, type);
  }

  void lowerIf(const Sentence& sentence) {
    ValueId condition = values_.lower(sentence.reading());
    auto body = [&] { lowerBlock(sentence.body); };
    if (sentence.otherwise.empty())
      builder_.ifThen(condition, body);
    else
      builder_.ifElse(condition, body, [&] { lowerBlock(sentence.otherwise); });
  }

  void lowerLoop(const Sentence& loop) {
    auto goesOn = [&] {
      ValueId condition = values_.lower(loop.reading());
      return loop.kind == Sentence::Kind::While ? condition : builder_.logicalNot(condition);
    };
    builder_.whileLoop(goesOn, [&] { lowerBlock(loop.body); });
  }

  void lowerForEach(const Sentence& loop) {
    const Reading* value = loop.literalType ? nullptr : &tree_.withoutParentheses(loop.reading());
    // Also at -O0: a range may be far too long to be made into a list.
    if (value && context_.vocabulary.isCall(*value, PreludeRow::Role::Range))
      return lowerCountedLoop(loop, *value);

    Type type = typeOfValue(loop);
    ir::LocalId list = builder_.addLocal("walked", irTypeOf(type));
    builder_.store(list, lowerValue(loop, type));
    emitWalk(builder_, list, [&](ValueId element, ValueId) {
      values_.assign(loop.names.front().variable, element, type.element());
      lowerBlock(loop.body);
    });
  }

  /// It tests the number just used, not the next one, as the last may be the largest there is.
  void lowerCountedLoop(const Sentence& loop, const Reading& range) {
    ir::Builder::Values ends = values_.lowerArguments(range);
    ir::LocalId counter = builder_.addLocal("counter", ir::I64);
    ir::LocalId last = builder_.addLocal("last", ir::I64);
    builder_.store(counter, ends[0]);
    builder_.store(last, ends[1]);
    ir::BlockId body = builder_.addBlock("each");
    ir::BlockId done = builder_.addBlock("done");
    builder_.branch(builder_.compare(ir::Predicate::Le, ends[0], ends[1]), body, done);

    builder_.moveTo(body);
    values_.assign(loop.names.front().variable, builder_.load(counter), Number);
    lowerBlock(loop.body);
    if (!builder_.isTerminated()) {
      values_.enter(loop);
      ValueId current = builder_.load(counter);
      ValueId hasMore = builder_.compare(ir::Predicate::Lt, current, builder_.load(last));
      builder_.store(counter, builder_.binary(ir::Opcode::Add, current, builder_.i64(1)));
      builder_.branch(hasMore, body, done);
    }
    builder_.moveTo(done);
  }

  LoweringContext& context_;
  const Tree& tree_;
  const Function& function_;
  ir::Builder builder_;
  ValueLowering values_;
};

ir::FunctionId declare(const Function& function, const Tree& tree, ir::Module& module) {
  std::vector<ir::Local> parameters;
  for (const Parameter& parameter : function.parameters) {
    const Variable& variable = tree.variables[parameter.name.variable];
    // A widened parameter only starts off a variable of its name, which is the one to show.
    SourceLoc loc = variable.type == parameter.type ? variable.declaredAt.begin : SourceLoc();
    parameters.push_back({variable.name, irTypeOf(parameter.type), loc});
  }
  llvm::SmallVector<ir::Type, 1> results;
  if (function.result != Nothing) results.push_back(irTypeOf(function.result));
  return ir::addFunction(module, spell(function.shape, tree.text.lexicon),
                         tree.text.rangeOf(function.title).begin, parameters, results);
}

} // namespace

ir::Module lowerScript(const Tree& tree, const Vocabulary& vocabulary) {
  ir::Module module;
  SourceLoc runTitle = tree.text.rangeOf(tree.functions[tree.start].title).begin;
  module.entry = ir::addFunction(module, "main", runTitle);
  ir::Builder start(module, module.entry);
  start.call(ir::Runtime::core_take_no_flags);

  LoweringContext context{tree, vocabulary, {}, start};
  for (const Function& function : tree.functions)
    context.functions.add(declare(function, tree, module));
  for (FunctionId id : tree.functions.ids()) FunctionLowering(context, module, id).run();
  start.call(context.functions[tree.start]);
  start.ret();
  return module;
}

} // namespace motley::expressive
