// Compiles well-nested bodies as ordinary functions.
#include "Calls.h"
#include "Lines.h"

#include <deque>

namespace motley::numskull {
namespace {

class NativeCalls final : public LineLowering {
public:
  NativeCalls(const AnalysedScript& script, Memory& memory, ir::Builder& main)
      : LineLowering(script, memory), main_(main) {}

  void lower() {
    for (LineId id : script().definitions())
      functions_.push_back(
          ir::addFunction(main_.module(), functionName(id), script().tree[id].loc));
    lowerLines(main_);
  }

private:
  void beginBody(LineId definition) override {
    use(openBodies_.emplace_back(main_.module(), functions_[positionOf(definition)]));
  }

  void endBody(LineId /*definition*/) override {
    builder().ret();
    openBodies_.pop_back();
    use(openBodies_.empty() ? main_ : openBodies_.back());
  }

  void callFunction(LineId definition, ir::BlockId after) override {
    builder().call(functions_[positionOf(definition)]);
    builder().jump(after);
  }

  void callValue(ir::ValueId value, ir::BlockId after) override {
    if (!dispatcher_)
      dispatcher_ = addEntrySwitch("call_value", {}, [&](ir::Builder& helper, size_t position) {
        helper.call(functions_[position]);
        helper.ret();
      });
    builder().call(dispatcher_, value);
    builder().jump(after);
  }

  ir::Builder& main_;
  std::vector<ir::FunctionId> functions_; ///< One for each definition.
  std::deque<ir::Builder> openBodies_;    ///< The innermost is last.
  ir::FunctionId dispatcher_;
};

} // namespace

void lowerWithNativeCalls(const AnalysedScript& script, Memory& memory, ir::Builder& main) {
  NativeCalls(script, memory, main).lower();
}

} // namespace motley::numskull
