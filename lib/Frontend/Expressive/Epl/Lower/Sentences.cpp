// EPL's functions and sentences.
#include "Lower.h"

#include "Epl/Diagnostics.h"
#include "Lower/Loops.h"
#include "Series.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/SetVector.h>

#include <utility>

namespace motley::expressive::epl {
namespace {

using ir::ValueId;
using Kind = Sentence::Kind;

class FunctionLowering {
public:
  FunctionLowering(LoweringContext& context, const Facts& facts, Variants& variants,
                   const Variants::Entry& entry)
      : facts_(facts), tree_(facts.tree), variant_(entry.first),
        title_(tree_.functions[variant_.title]), builder_(context.start.module(), entry.second),
        emitter_(builder_, context.helpers, Epl), values_(context, facts, variants, emitter_) {}

  void run() {
    narration_.beginTitle(title_.title, [&] { bindParameters(); });
    if (variant_.isCaught) emitter_.handler() = {builder_.addBlock("error")};
    lowerBlock(title_.body);
    if (!builder_.isTerminated() && title_.result == Nothing) leave({});
    builder_.setLoc(builder_.function().loc);
    if (!builder_.isTerminated()) builder_.fail(diag::NoResult);
    if (leaving_) {
      builder_.moveTo(leaving_);
      leave(result_ ? builder_.load(result_) : ValueId());
    }
    if (variant_.isCaught) returnError();
  }

private:
  struct Loop {
    ir::BlockId exit; ///< Made by the first `Stop the loop`.
    size_t tries;     ///< Those that are running around it.
  };

  void bindParameters() {
    size_t next = 0;
    for (const Variant::Root& root : variant_.roots) {
      roots_.emplace_back(next++);
      if (root.isJournaled)
        emitter_.adoptJournal(roots_.back(), builder_.load(ir::LocalId(next++)));
    }
    for (auto [parameter, passing] : llvm::zip(title_.parameters, variant_.parameters)) {
      Operand place = Operand::in(passing.root ? roots_[*passing.root] : ir::LocalId(next++),
                                  facts_.kinds.of(parameter.name.variable));
      while (place.path.size() < passing.depth)
        place.path.push_back(builder_.load(ir::LocalId(next++)));
      place.checked = passing.checked;
      values_.bind(parameter.name.variable, std::move(place));
      values_.show(parameter.name.variable);
    }
  }

  void leave(ValueId result) {
    if (emitter_.depth() > 0) return leaveTries(result);
    ir::Builder::Values results;
    if (result) results.push_back(result);
    for (auto [root, local] : llvm::zip(variant_.roots, roots_))
      if (root.isChanged) results.push_back(builder_.load(local));
    if (variant_.isCaught) results.push_back(builder_.boolean(true));
    builder_.ret(results);
  }

  /// All such ways out share their code, which grows with the lists that the `Try`s change.
  void leaveTries(ValueId result) {
    if (!leaving_) leaving_ = builder_.addBlock("leaving");
    if (result && !result_) result_ = builder_.addLocal("result", builder_.typeOf(result));
    if (result) builder_.store(result_, result);
    emitter_.leaveFor(leaving_, 0);
  }

  /// Only a list with a journal has to go back. Whatever else outlives the `Try` was saved by it.
  void returnError() {
    builder_.moveTo(emitter_.handler().block);
    ir::Builder::Values results;
    if (title_.result != Nothing)
      results.push_back(builder_.zero(builder_.function().resultTypes.front()));
    for (auto [root, local] : llvm::zip(variant_.roots, roots_))
      if (root.isChanged)
        results.push_back(root.isJournaled ? builder_.load(local)
                                           : builder_.zero(irTypeOf(root.type)));
    results.push_back(builder_.boolean(false));
    builder_.ret(results);
  }

  void lowerBlock(const Block& block) {
    narration_.narrator().inBlock([&] {
      for (SentenceId id : block) lowerSentence(id);
    });
  }

  void lowerSentence(SentenceId id) {
    const Sentence& sentence = tree_.sentences[id];
    values_.enter(sentence);
    // These begin with each test of their condition.
    ir::StatementId statement;
    if (sentence.kind != Kind::While && sentence.kind != Kind::Until)
      statement = values_.begin(sentence);
    auto hasEach = [&](const Value& value) { return facts_.traits[value.reading].hasEach; };
    if (!sentence.body.empty() || llvm::any_of(sentence.values, hasEach)) emitter_.beginJournals();
    switch (sentence.kind) {
    case Kind::Let: return lowerLet(sentence);
    case Kind::Call:
      return forEachInSeries(facts_, values_, emitter_, sentence.reading(), [](const Operand&) {});
    case Kind::Result: return lowerResult(sentence);
    case Kind::Exit: return leave({});
    case Kind::If:
    case Kind::Unless: return lowerIf(sentence);
    case Kind::While:
    case Kind::Until:
    case Kind::ForEach: return lowerLoop(id);
    case Kind::Stop: return lowerStop();
    case Kind::Try: return lowerTry(id, statement);
    case Kind::Throw: return lowerThrow(sentence);
    }
  }

  void lowerResult(const Sentence& sentence) {
    Type type = facts_.kinds.ofResult(variant_.title);
    ValueId result = emitter_.loadAs(values_.lower(sentence.reading()), type);
    narration_.showResult(result, type);
    leave(result);
  }

  void lowerLet(const Sentence& let) {
    Operand value = let.literalType ? lowerListLiteral(let) : values_.lower(let.reading());
    for (const Name& name : let.names) values_.declare(name.variable, value);
  }

  Operand lowerListLiteral(const Sentence& let) {
    Type type = facts_.kinds.of(let.names.front().variable);
    if (std::optional<Operand> table = values_.lowerTable(let, type)) return *table;
    Operand empty{type, builder_.zero(irTypeOf(type))};
    if (let.values.empty()) return empty;
    Operand items = emitter_.hold(empty, "items");
    for (const Value& item : let.values) {
      forEachInSeries(facts_, values_, emitter_, item.reading, [&](const Operand& value) {
        pushTo(builder_, items.root, emitter_.loadAs(value, type.element()));
      });
    }
    return items;
  }

  ValueId lowerCondition(const Sentence& sentence) {
    ValueId condition = emitter_.load(values_.lower(sentence.reading()));
    narration_.showTest(condition);
    bool isNegated = sentence.kind == Kind::Unless || sentence.kind == Kind::Until;
    return isNegated ? builder_.logicalNot(condition) : condition;
  }

  void lowerIf(const Sentence& sentence) {
    ValueId condition = lowerCondition(sentence);
    auto body = [&] { lowerBlock(sentence.body); };
    if (sentence.otherwise.empty())
      builder_.ifThen(condition, body);
    else
      builder_.ifElse(condition, body, [&] { lowerBlock(sentence.otherwise); });
  }

  void lowerLoop(SentenceId id) {
    const Sentence& loop = tree_.sentences[id];
    loops_.push_back({{}, emitter_.depth()});
    auto goesOn = [&] {
      values_.begin(loop);
      return lowerCondition(loop);
    };
    if (loop.kind == Kind::ForEach)
      narration_.narrator().inBlock([&] { lowerForEach(id); });
    else
      builder_.whileLoop(goesOn, [&] { lowerBlock(loop.body); });
    if (ir::BlockId exit = loops_.pop_back_val().exit) builder_.continueAt(exit);
  }

  void lowerStop() {
    Loop& loop = loops_.back();
    if (!loop.exit) loop.exit = builder_.addBlock("stopped");
    emitter_.leaveFor(loop.exit, loop.tries);
  }

  void lowerForEach(SentenceId id) {
    const Sentence& loop = tree_.sentences[id];
    auto passWith = [&](const Operand& element) {
      values_.declare(loop.names.front().variable, element);
      lowerBlock(loop.body);
      values_.endPass(loop);
    };
    const Reading& value = tree_.withoutParentheses(loop.reading());
    if (values_.isCall(value, PreludeRow::Role::Range)) {
      Operand from = values_.lower(value.arguments.front());
      Operand to = values_.lower(value.arguments.back());
      values_.enter(loop);
      ValueId first = emitter_.loadInteger(from);
      ValueId last = emitter_.loadInteger(to);
      return emitCount(builder_, first, last, [&](ValueId number) { passWith({Number, number}); });
    }
    bool isPlace = facts_.traits[loop.reading()].isPlace;
    Operand list = isPlace ? values_.lowerPlace(loop.reading()) : values_.lower(loop.reading());
    values_.enter(loop);
    if (isPlace && !facts_.changes.walksCopy(id) &&
        values_.shallowest(facts_.changes.within(id), list.root) < Unchanged)
      return walkInPlace(id, list);
    // The copy costs nothing until the body changes the list.
    list = emitter_.hold(list, "walked");
    emitWalk(builder_, list.root,
             [&](ValueId element, ValueId) { passWith({list.type.element(), element}); });
  }

  void walkInPlace(SentenceId id, Operand list) {
    const Sentence& loop = tree_.sentences[id];
    emitter_.checkPath(list);
    emitPositions(builder_, emitter_.length(list), [&](ValueId position) {
      Operand element = list.at(position);
      ++element.checked;
      values_.allowFor(facts_.changes.within(id), element);
      values_.bind(loop.names.front().variable, std::move(element));
      values_.show(loop.names.front().variable);
      lowerBlock(loop.body);
      values_.endPass(loop);
    });
  }

  void lowerTry(SentenceId id, ir::StatementId statement) {
    const Sentence& sentence = tree_.sentences[id];
    llvm::SmallSetVector<ir::LocalId, 4> changed;
    for (const auto& change : facts_.changes.within(id))
      changed.insert(values_.rootOf(change.first));
    emitter_.beginTry(changed.getArrayRef(), builder_.addBlock("caught"));
    lowerBlock(sentence.body);
    ir::BlockId done = builder_.addBlock("tried");
    values_.enter(sentence);
    if (!builder_.isTerminated()) emitter_.leaveFor(done, emitter_.depth() - 1);
    emitter_.endTry();
    if (ir::Narrator& narrator = narration_.narrator(); narrator.showsStores()) {
      narrator.resume(statement);
      narrator.show({"an error is caught"});
      for (const auto& change : facts_.changes.within(id)) values_.show(change.first);
    }
    lowerBlock(sentence.otherwise);
    builder_.continueAt(done);
  }

  /// Scripts throw to backtrack, so this way to the handler is not a rare one.
  void lowerThrow(const Sentence& sentence) {
    constexpr uint32_t WordsBeforeReason = 4;
    if (emitter_.isCaught()) return builder_.jump(emitter_.handler().block);
    builder_.fail(tree_.text.spell(sentence.span.after(WordsBeforeReason)));
  }

  const Facts& facts_;
  const Tree& tree_;
  const Variant& variant_;
  const Function& title_;
  ir::Builder builder_;
  Rollback emitter_;
  Values values_;
  Narration& narration_ = values_.narration();
  llvm::SmallVector<ir::LocalId, 2> roots_;
  llvm::SmallVector<Loop> loops_;
  ir::BlockId leaving_; ///< Where a return from inside a `Try` goes, with its result in result_.
  ir::LocalId result_;
};

/// Stops at a title that has too many variants, and gives it.
FunctionId lowerInto(ir::Module& module, const Facts& facts) {
  ir::Builder start = beginScript(facts.tree, module);
  LoweringContext context{facts.tree, facts.vocabulary, start};
  Variants variants(facts, module);
  ir::FunctionId run = variants.get({facts.tree.start});
  while (const Variants::Entry* next = variants.takePending()) {
    if (variants.countOf(next->first.title) > MaxVariants) return next->first.title;
    FunctionLowering(context, facts, variants, *next).run();
  }
  start.call(run);
  start.ret();
  return {};
}

} // namespace

FunctionId findTitleOfTooManyVariants(const Facts& facts) {
  auto hasReference = [](const Function& title) {
    return llvm::any_of(title.parameters, [](const Parameter& each) { return each.isReference; });
  };
  ir::Module trial;
  return llvm::any_of(facts.tree.functions, hasReference) ? lowerInto(trial, facts) : FunctionId();
}

ir::Module lowerScript(const Facts& facts, ir::Detail detail) {
  ir::Module module = ir::makeModule(detail);
  lowerInto(module, facts);
  return module;
}

} // namespace motley::expressive::epl
