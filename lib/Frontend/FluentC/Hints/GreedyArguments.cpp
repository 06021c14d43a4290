// Finds where a call's last argument was meant to end, if it runs on past that.
#include "Diagnostics.h"
#include "Warnings.h"
#include "motley/Support/Characters.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>

#include <set>

namespace motley::fluentc {
namespace {

using Kind = Expr::Kind;

/// Whether the text reads as what follows a length, and not as more of what is measured.
bool startsWithUnit(llvm::StringRef text) {
  if (!text.consume_front(" ")) return false;
  llvm::StringRef word = text.take_while(llvm::isAlpha);
  word.consume_back_insensitive("s");
  return llvm::is_contained({"byte", "char", "character", "digit", "letter", "long", "symbol"},
                            word.lower());
}

/// What each built-in function takes is known, so an operand of another sort is out of place.
class NativeArgument {
public:
  NativeArgument(const Tree& tree, const Expr& call, bool followsText)
      : tree_(tree), call_(call), whole_(tree.expressions[call.operands.back().value]),
        followsText_(followsText) {}

  const Expr* apparentEnd() const {
    if (!isOpenChain(whole_)) return nullptr;
    Native native = nativeOf(call_);
    bool isPrompt = native == Native::AskNumber || native == Native::AskString;
    for (size_t at = 0; at < whole_.operands.size(); ++at) {
      // `Ask me for a number "Price" * 2 + 1`
      if (native == Native::AskNumber && isOpenChain(operand(at)) && start(at).kind == Kind::String)
        return &start(at);
      if (at == 0) continue;
      if (native == Native::Length ? endsMeasured(at) : isPrompt ? endsPrompt(at) : endsIndex(at))
        return &operand(at - 1);
    }
    return nullptr;
  }

private:
  const Expr& operand(size_t at) const { return tree_.expressions[whole_.operands[at].value]; }
  /// The first factor, if the operand is a product.
  const Expr& start(size_t at) const {
    const Expr& value = operand(at);
    return isOpenChain(value) ? tree_.expressions[value.operands[0].value] : value;
  }
  Native nativeOf(const Expr& value) const {
    return value.callee ? tree_.functions[value.callee].native : Native::None;
  }
  bool isText(size_t at) const {
    return operand(at).kind == Kind::String && !operand(at).text.empty();
  }

  /// `s + 1`, `s + Give me the length of t` and `s + " letters"`, but not `first + " " + last`,
  /// `name + " Smith"` or `"" + 100`, which counts digits.
  bool endsMeasured(size_t at) const {
    if (operand(at - 1).kind == Kind::String && !isText(at - 1)) return false;
    Native inner = nativeOf(operand(at));
    if (operand(at).kind == Kind::Number || inner == Native::Length || inner == Native::AskNumber)
      return true;
    if (!isText(at) || call_.isParenthesised) return false;
    return followsText_ || (whole_.operands.size() == 2 && startsWithUnit(operand(at).text));
  }

  /// A second question, or arithmetic on the words of the first. `"Item " + n + 1` is a prompt.
  bool endsPrompt(size_t at) const {
    Native inner = start(at).isParenthesised ? Native::None : nativeOf(start(at));
    if (inner == Native::AskNumber || inner == Native::AskString) return true;
    if (!isText(at - 1)) return false;
    // `"Guess from 1 to " + 100` is a prompt that goes on.
    if (whole_.operands[at].op == Operator::Add && operand(at - 1).text.ends_with(' '))
      return false;
    if (followsText_ && !call_.isParenthesised && isText(at)) return true;
    bool isLast = at + 1 == whole_.operands.size();
    return nativeOf(call_) == Native::AskNumber && (whole_.operands[at].op != Operator::Add ||
                                                    (isLast && operand(at).kind == Kind::Number));
  }

  /// A string in an index or a length can only fail.
  bool endsIndex(size_t at) const {
    Native inner = nativeOf(operand(at));
    bool isString = operand(at).kind == Kind::String || inner == Native::PartOfLength ||
                    inner == Native::PartToIndex || inner == Native::AskString;
    return isString && call_.operands.back().parameter > 0;
  }

  const Tree& tree_;
  const Expr& call_;
  const Expr& whole_;
  bool followsText_;
};

class Warner {
public:
  Warner(const Tree& tree, const InferredKinds& inferred, const Callees& callees,
         const SourceManager& sources, DiagnosticEngine& diagnostics)
      : tree_(tree), inferred_(inferred), callees_(callees), sources_(sources),
        diagnostics_(diagnostics) {}

  void run() {
    for (const Expr& expression : tree_.expressions)
      if (expression.kind == Expr::Kind::Chain) noteWhatFollowsText(expression);
    for (const Expr& expression : tree_.expressions)
      if (expression.kind == Expr::Kind::Call) checkArgument(expression);
  }

private:
  const Expr& expr(ExprId id) const { return tree_.expressions[id]; }
  /// A file is in the tree once for each function that runs it, but gets each warning once.
  bool isFirstAt(SourceLoc loc) { return warned_.insert(loc).second; }

  bool isOpenComparison(const Expr& value) const {
    return isOpenChain(value) && isComparison(value.operands[1].op);
  }

  void noteWhatFollowsText(const Expr& chain) {
    for (auto [before, operand] : llvm::zip(chain.operands, llvm::drop_begin(chain.operands)))
      if (operand.op == Operator::Add && expr(before.value).kind == Expr::Kind::String)
        followsText_.insert(operand.value);
  }

  /// The part of a call's last argument that its writer seems to take for all of it, if any.
  const Expr* apparentArgument(const Expr& call) const {
    const Function& callee = tree_.functions[call.callee];
    const Expr& argument = expr(call.operands.back().value);
    if (!isOpenChain(argument)) return nullptr;
    NameId parameter = callee.parameters[call.operands.back().parameter];
    // `f n > 5`
    if (isOpenComparison(argument)) {
      bool takesConditions = callees_[call.callee].conditions.contains(parameter) ||
                             llvm::any_of(llvm::drop_end(call.operands), [&](const Operand& other) {
                               return isOpenComparison(expr(other.value));
                             });
      return takesConditions ? nullptr : &expr(argument.operands[0].value);
    }
    if (call.isParenthesised) return nullptr;
    // `f n + " dollars"`
    auto string = llvm::find_if(argument.operands, [&](const Operand& operand) {
      return expr(operand.value).kind == Expr::Kind::String;
    });
    if (string != argument.operands.end() && string != argument.operands.begin() &&
        callees_[call.callee].numbers.contains(parameter))
      return &expr(string[-1].value);
    if (call.operands.size() > 1) return nullptr;
    // `f (n - 1) + 2`
    const Expr* first = &argument;
    while (isOpenChain(*first)) first = &expr(first->operands[0].value);
    if (first->isParenthesised && !isWrittenWithWith(call, *first)) return first;
    // `f n + f m`
    const Expr& last = expr(argument.operands.back().value);
    bool repeats = last.callee == call.callee && !last.isParenthesised;
    return repeats ? &expr(argument.operands.rbegin()[1].value) : nullptr;
  }

  bool isWrittenWithWith(const Expr& call, const Expr& argument) const {
    return llvm::StringRef(sources_.textOf({call.loc, argument.range.begin})).contains(" with");
  }

  /// Whether inference, or the look of it, leaves no doubt.
  bool isString(ExprId id) const {
    const Expr& value = expr(id);
    if (value.name) return inferred_.reads[id].found().among(AnyValue) == fluentc::Kind::String;
    if (!value.callee) return value.kind == Expr::Kind::String;
    const Function& callee = tree_.functions[value.callee];
    if (!callee.isNative())
      return inferred_.functions[value.callee].result == fluentc::Kind::String;
    return callee.native != Native::Length && callee.native != Native::AskNumber;
  }

  /// `copies of ".", gap + figure`, where the function counts with its last parameter.
  const Operand* findStringAfterNumber(const Expr& call) const {
    const Function& callee = tree_.functions[call.callee];
    const Expr& argument = expr(call.operands.back().value);
    if (call.isParenthesised || !isOpenChain(argument) || isOpenComparison(argument))
      return nullptr;
    uint32_t position = call.operands.back().parameter;
    const CalleeSummary& summary = callees_[call.callee];
    bool wantsNumber = callee.isNative() ? position > 0
                                         : summary.numbers.contains(callee.parameters[position]) ||
                                               summary.counts.contains(callee.parameters[position]);
    auto string = llvm::find_if(argument.operands,
                                [&](const Operand& operand) { return isString(operand.value); });
    bool isJoined = string != argument.operands.begin() && string != argument.operands.end() &&
                    string->op == Operator::Add;
    return wantsNumber && isJoined ? &*string : nullptr;
  }

  void checkArgument(const Expr& call) {
    const Function& callee = tree_.functions[call.callee];
    if (!callee.isValued || call.operands.empty()) return;
    const Expr* apparent =
        callee.isNative()
            ? NativeArgument(tree_, call, followsText_.contains(tree_.idOf(call))).apparentEnd()
            : apparentArgument(call);
    const Operand* string = apparent == nullptr ? findStringAfterNumber(call) : nullptr;
    if (string != nullptr) apparent = &expr(string[-1].value);
    if (apparent == nullptr || !isFirstAt(call.loc)) return;
    SourceRange whole = expr(call.operands.back().value).range;
    auto text = [&](SourceLoc begin, SourceLoc end) { return sources_.textOf({begin, end}); };
    std::string argument = abbreviate(text(whole.begin, whole.end));
    if (string == nullptr)
      diagnostics_.report(whole, diag::GreedyArgument, tree_.spelling(callee.name), argument);
    else
      diagnostics_.report(whole, diag::StringInArgument, tree_.spelling(callee.name), argument,
                          abbreviate(sources_.textOf(expr(string->value).range)));
    if (!fitsSuggestion(text(call.loc, whole.end))) {
      diagnostics_.report({call.loc, call.loc}, diag::GroupingStarts);
      SourceLoc end = apparent->range.end;
      return diagnostics_.report({end, end}, diag::GroupingEnds);
    }
    diagnostics_.report(
        call.range, diag::EitherGrouping,
        format("({}){}", text(call.loc, apparent->range.end), text(apparent->range.end, whole.end)),
        format("{}({})", text(call.loc, whole.begin), text(whole.begin, whole.end)));
  }

  const Tree& tree_;
  const InferredKinds& inferred_;
  const Callees& callees_;
  const SourceManager& sources_;
  DiagnosticEngine& diagnostics_;
  llvm::DenseSet<ExprId> followsText_;
  std::set<SourceLoc> warned_;
};

} // namespace

void warnOfGreedyArguments(const Tree& tree, const InferredKinds& inferred, const Callees& callees,
                           const SourceManager& sources, DiagnosticEngine& diagnostics) {
  Warner(tree, inferred, callees, sources, diagnostics).run();
}

} // namespace motley::fluentc
