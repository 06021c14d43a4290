// Expressive's functions and sentences.
#include "Lower.h"

#include "Diagnostics.h"
#include "Loops.h"
#include "Values.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/Support/ErrorHandling.h>

namespace motley::expressive {
namespace {

using ir::ValueId;

class FunctionLowering {
public:
  FunctionLowering(LoweringContext& context, const Functions& functions, FunctionId id)
      : tree_(context.tree), function_(tree_.functions[id]),
        builder_(context.start.module(), functions[id]),
        emitter_(builder_, context.helpers, Expressive), values_(context, emitter_, functions) {}

  void run() {
    narration_.beginTitle(function_.title, [&] {
      for (auto [index, parameter] : llvm::enumerate(function_.parameters))
        values_.adopt(parameter.name.variable, ir::LocalId(index), parameter.type);
    });
    narration_.narrator().inOneScope([&] { lowerBlock(function_.body); });
    if (builder_.isTerminated()) return;
    if (function_.result == Nothing) return builder_.ret();
    builder_.setLoc(builder_.function().loc);
    builder_.fail(diag::NoResult);
  }

private:
  void lowerBlock(const Block& block) {
    values_.perhaps([&] {
      for (SentenceId id : block) lowerSentence(tree_.sentences[id]);
    });
  }

  void lowerSentence(const Sentence& sentence) {
    values_.enter(sentence);
    // These begin with each test of their condition.
    if (sentence.kind != Sentence::Kind::While && sentence.kind != Sentence::Kind::Until)
      values_.begin(sentence);
    switch (sentence.kind) {
    case Sentence::Kind::Let: lowerLet(sentence); break;
    case Sentence::Kind::Result: lowerResult(sentence); break;
    case Sentence::Kind::Call: values_.lower(sentence.reading()); break;
    case Sentence::Kind::If: lowerIf(sentence); break;
    case Sentence::Kind::While:
    case Sentence::Kind::Until: lowerLoop(sentence); break;
    case Sentence::Kind::ForEach:
      lowerForEach(sentence);
      values_.retire(sentence.names.front().variable);
      break;
    default: llvm_unreachable("Expressive has no other sentence");
    }
  }

  Operand lowerValue(const Sentence& sentence) {
    return sentence.literalType ? values_.lowerListLiteral(sentence, *sentence.literalType)
                                : values_.lower(sentence.reading());
  }

  void lowerResult(const Sentence& sentence) {
    Operand value = sentence.literalType ? values_.lowerListLiteral(sentence, function_.result)
                                         : values_.lower(sentence.reading());
    ValueId result = emitter_.loadAs(value, function_.result);
    narration_.showResult(result, function_.result);
    builder_.ret(result);
  }

  void lowerLet(const Sentence& sentence) {
    Operand value = emitter_.loaded(lowerValue(sentence));
    for (const Name& name : sentence.names) values_.assign(name.variable, value);
  }

  void lowerIf(const Sentence& sentence) {
    ValueId condition = emitter_.load(lowerValue(sentence));
    narration_.showTest(condition);
    auto body = [&] { lowerBlock(sentence.body); };
    if (sentence.otherwise.empty())
      builder_.ifThen(condition, body);
    else
      builder_.ifElse(condition, body, [&] { lowerBlock(sentence.otherwise); });
  }

  void lowerLoop(const Sentence& loop) {
    auto goesOn = [&] {
      values_.begin(loop);
      ValueId condition = emitter_.load(lowerValue(loop));
      narration_.showTest(condition);
      return loop.kind == Sentence::Kind::While ? condition : builder_.logicalNot(condition);
    };
    builder_.whileLoop(goesOn, [&] { lowerBlock(loop.body); });
  }

  void lowerForEach(const Sentence& loop) {
    const Reading* value = loop.literalType ? nullptr : &tree_.withoutParentheses(loop.reading());
    auto pass = [&](const Operand& element) {
      values_.perhaps([&] {
        values_.assign(loop.names.front().variable, element);
        lowerBlock(loop.body);
        values_.endPass(loop);
      });
    };
    // Also at -O0: a range may be far too long to be made into a list.
    if (value && values_.isCall(*value, PreludeRow::Role::Range)) {
      ValueId first = emitter_.load(values_.lower(value->arguments.front()));
      ValueId last = emitter_.load(values_.lower(value->arguments.back()));
      values_.enter(loop);
      return emitCount(builder_, first, last, [&](ValueId number) { pass({Number, number}); });
    }
    Operand list = emitter_.hold(lowerValue(loop), "walked");
    emitWalk(builder_, list.root,
             [&](ValueId element, ValueId) { pass({list.type.element(), element}); });
  }

  const Tree& tree_;
  const Function& function_;
  ir::Builder builder_;
  Emitter emitter_;
  ValueLowering values_;
  Narration& narration_ = values_.narration();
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

ir::Module lowerScript(const Tree& tree, const Vocabulary& vocabulary, ir::Detail detail) {
  ir::Module module = ir::makeModule(detail);
  ir::Builder start = beginScript(tree, module);
  LoweringContext context{tree, vocabulary, start};
  Functions functions;
  for (const Function& function : tree.functions) functions.add(declare(function, tree, module));
  for (FunctionId id : tree.functions.ids()) FunctionLowering(context, functions, id).run();
  start.call(functions[tree.start]);
  start.ret();
  return module;
}

} // namespace motley::expressive
