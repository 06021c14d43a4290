// What each built-in function takes is known, so an operand of another sort is out of place.
#include "GreedyArguments.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>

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

class Argument {
public:
  Argument(const Tree& tree, const Expr& call, bool followsText)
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

} // namespace

const Expr* apparentEndOfNativeCall(const Tree& tree, const Expr& call, bool followsText) {
  return Argument(tree, call, followsText).apparentEnd();
}

} // namespace motley::fluentc
