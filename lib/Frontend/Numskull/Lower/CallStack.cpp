// Compiles a script as one function. A call pushes the number of its return site and jumps, and
// `>` pops a number and switches on it.
#include "Calls.h"
#include "Diagnostics.h"
#include "Lines.h"
#include "motley/Support/Limits.h"

namespace motley::numskull {
namespace {

using ir::BlockId;
using ir::Builder;
using ir::Frequency;
using ir::Runtime;
using ir::ValueId;

class CallStack final : public LineLowering {
public:
  CallStack(const AnalysedScript& script, Memory& memory, Builder& main)
      : LineLowering(script, memory), main_(main), depth_(main.addLocal("depth", ir::I64)),
        site_(main.addLocal("site", ir::I64)), callee_(main.addLocal("callee", ir::I64)) {}

  void lower() {
    main_.call(Runtime::numskull_reserve_return_sites, main_.i64(MaxPendingCalls));
    if (narrator_.isOn())
      narrator_.legend().ownStack = {narrator_.partIn(depth_), Runtime::numskull_return_site};
    for (LineId id : script().definitions())
      bodies_.push_back({.start = main_.addBlock(functionName(id))});
    lowerLines(main_);
    // Only now is every return site known.
    lowerReturns();
    if (dispatch_) lowerDispatch();
  }

private:
  struct Body {
    BlockId start;
    BlockId end;   ///< Pops the site, and still lacks its switch.
    BlockId after; ///< Where the definition goes on.
    SourceLoc endLoc;
    std::vector<Builder::Case> directSites;
  };

  void beginBody(LineId definition) override {
    Body& body = bodies_[positionOf(definition)];
    body.after = main_.addBlock("defined");
    main_.jump(body.after);
    main_.moveTo(body.start);
  }

  void endBody(LineId definition) override {
    ValueId depth = main_.load(depth_);
    if (!script().functions.areWellNested())
      main_.check(main_.compare(ir::Predicate::Gt, depth, main_.i64(0)), diag::ReturnWithoutCall);
    depth = main_.binary(ir::Opcode::Sub, depth, main_.i64(1));
    main_.store(depth_, depth);
    main_.store(site_, main_.call(Runtime::numskull_return_site, depth));

    Body& body = bodies_[positionOf(definition)];
    body.end = main_.block();
    body.endLoc = main_.loc();
    main_.moveTo(body.after);
  }

  void callFunction(LineId definition, BlockId after) override {
    Body& body = bodies_[positionOf(definition)];
    body.directSites.push_back(push(after));
    main_.jump(body.start);
  }

  /// The value is checked here, not in the shared switch, so that an error names this line.
  void callValue(ValueId value, BlockId after) override {
    if (!dispatch_) {
      dispatch_ = main_.addBlock("dispatch", Frequency::Rare);
      finder_ = addEntrySwitch("find_function", ir::I64, [](Builder& helper, size_t position) {
        helper.ret(helper.i64(static_cast<int64_t>(position)));
      });
    }
    if (!blockOf(main_.block()).isRare()) blockOf(dispatch_).frequency = Frequency::Ordinary;
    main_.store(callee_, main_.call(finder_, value).front());
    push(after);
    main_.jump(dispatch_);
  }

  Builder::Case push(BlockId after) {
    if (sites_.empty() || sites_.back().target != after) {
      sites_.push_back({static_cast<int64_t>(sites_.size()), after});
      if (narrator_.isOn()) narrator_.legend().ownStack->sites.push_back(main_.loc());
    }
    ValueId depth = main_.load(depth_);
    main_.check(main_.compare(ir::Predicate::Lt, depth, main_.i64(MaxPendingCalls)), TooManyCalls);
    main_.call(Runtime::numskull_set_return_site, {depth, main_.i64(sites_.back().value)});
    main_.store(depth_, main_.binary(ir::Opcode::Add, depth, main_.i64(1)));
    return sites_.back();
  }

  /// Each `>` tries the direct calls of its own function, then a switch that all of them share.
  void lowerReturns() {
    bool isUsual =
        !script().functions.areWellNested() || (dispatch_ && !blockOf(dispatch_).isRare());
    BlockId anySite = main_.addBlock("return", isUsual ? Frequency::Ordinary : Frequency::Rare);
    for (const Body& body : bodies_) {
      main_.moveTo(body.end);
      main_.setLoc(body.endLoc);
      main_.switchOn(main_.load(site_), anySite, body.directSites);
    }
    main_.moveTo(anySite);
    switchAmong(site_, sites_);
  }

  void lowerDispatch() {
    std::vector<Builder::Case> starts;
    for (const Body& body : bodies_)
      starts.push_back({static_cast<int64_t>(starts.size()), body.start});
    main_.moveTo(dispatch_);
    switchAmong(callee_, starts);
  }

  /// The variable is sure to match a case, so the last serves as the default.
  void switchAmong(ir::LocalId variable, llvm::ArrayRef<Builder::Case> cases) {
    if (cases.empty()) return main_.ret();
    main_.switchOn(main_.load(variable), cases.back().target, cases.drop_back());
  }

  ir::Block& blockOf(BlockId id) { return main_.function().blocks[id]; }

  Builder& main_;
  ir::Narrator narrator_{main_};
  ir::LocalId depth_;
  ir::LocalId site_;
  ir::LocalId callee_;
  std::vector<Body> bodies_; ///< One for each definition.
  std::vector<Builder::Case> sites_;
  BlockId dispatch_;
  ir::FunctionId finder_;
};

} // namespace

void lowerWithCallStack(const AnalysedScript& script, Memory& memory, Builder& main) {
  CallStack(script, memory, main).lower();
}

} // namespace motley::numskull
