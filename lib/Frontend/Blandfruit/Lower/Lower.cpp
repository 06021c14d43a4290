// Lays out the blocks of a script, twice: as it runs normally, and as it runs under `--debug`.
#include "Lower.h"

#include "Diagnostics.h"
#include "Emitter.h"
#include "motley/Support/Format.h"

namespace motley::blandfruit {
namespace {

class Lowering {
public:
  Lowering(Flow& flow, ir::Builder& builder, bool traces)
      : flow_(flow), tree_(flow.context().tree), blocks_(flow.context().blocks), builder_(builder),
        emitter_(flow, builder, traces), labels_(blocks_.size()) {}

  void run() {
    if (!tree_.start.command) {
      builder_.ret();
      return;
    }
    for (size_t index = 0; index < blocks_.size(); ++index)
      if (flow_.stateAt(index) != nullptr)
        labels_[index] = builder_.addBlock(nameOf(tree_.commands[blocks_[index].front()]));

    Simulator start(flow_.context(), initialState(flow_.context()), emitter_);
    goTo(start, tree_.start, tree_.commands[tree_.start.command]);
    for (size_t index = 0; index < blocks_.size(); ++index)
      if (const State* state = flow_.stateAt(index)) lowerBlock(index, *state);
  }

private:
  static std::string nameOf(const Command& first) {
    return format("{}{}", first.position < 0 ? "before" : "at", std::abs(first.position));
  }

  void lowerBlock(size_t index, const State& state) {
    builder_.moveTo(labels_[index]);
    Simulator simulator(flow_.context(), state, emitter_);
    std::optional<Exit> exit = simulator.run(blocks_[index]);
    if (!exit) return;
    emitter_.finishBlock();

    const Command& last = tree_.commands[blocks_[index].back()];
    if (exit->otherwise == nullptr) {
      tellOfJump(last, *exit->target);
      goTo(simulator, *exit->target, last);
      return;
    }
    ir::BlockId ifEqual = edgeTo(simulator, *exit->target, last);
    ir::BlockId otherwise = edgeTo(simulator, *exit->otherwise, last);
    emitter_.branch(*exit, ifEqual, otherwise);
  }

  const State& stateAt(const Target& target) const {
    return *flow_.stateAt(blocks_.startedBy(target.command));
  }
  ir::BlockId labelOf(const Target& target) const {
    return labels_[blocks_.startedBy(target.command)];
  }

  /// Only on its way out is it known where an `x` jumps.
  void tellOfJump(const Command& origin, const Target& target) {
    if (origin.operation == Operation::Branch && target.command)
      narrator_.jumpTo(tree_.commands[target.command].loc);
  }

  void goTo(Simulator& simulator, const Target& target, const Command& origin) {
    if (target.isFault()) {
      builder_.fail(describeFault(origin, target));
    } else if (!target.command) {
      builder_.ret();
    } else {
      if (simulator.mustStoreFor(target, stateAt(target))) simulator.storeFor(stateAt(target));
      emitter_.finishBlock();
      builder_.jump(labelOf(target));
    }
  }

  /// A block that leads to the target: its own, unless there is work to do on the way.
  ir::BlockId edgeTo(Simulator& simulator, const Target& target, const Command& origin) {
    if (target.command && !narrator_.isOn() && !simulator.mustStoreFor(target, stateAt(target)))
      return labelOf(target);
    ir::BlockId from = builder_.block();
    ir::BlockId edge = target.isFault() ? builder_.addBlock("fault", ir::Frequency::Rare)
                                        : builder_.addBlock(target.command ? "edge" : "end");
    builder_.moveTo(edge);
    tellOfJump(origin, target);
    goTo(simulator, target, origin);
    builder_.moveTo(from);
    return edge;
  }

  Flow& flow_;
  const Tree& tree_;
  const Blocks& blocks_;
  ir::Builder& builder_;
  ir::Narrator narrator_{builder_};
  Emitter emitter_;
  std::vector<ir::BlockId> labels_;
};

} // namespace

ir::Module lowerScript(Flow& flow, SourceLoc start, bool mayBeTraced, ir::Detail detail) {
  ir::Module module = ir::makeModule(detail);
  if (module.legend) module.legend->lineEndsMatter = true;
  module.entry = ir::addFunction(module, "main", start);
  ir::FunctionId traced;
  if (mayBeTraced) {
    traced = ir::addFunction(module, "traced", start);
    ir::Builder tracing(module, traced);
    Lowering(flow, tracing, true).run();
  }

  ir::Builder main(module, module.entry);
  ir::ValueId wantsTrace = main.call(ir::Runtime::blandfruit_take_flags);
  auto runTraced = [&] {
    main.call(traced);
    main.ret();
  };
  // The traced version is called from a rare block, so no time is spent on optimising it.
  if (mayBeTraced) main.ifThen(wantsTrace, runTraced, ir::Frequency::Rare);
  Lowering(flow, main, false).run();
  return module;
}

} // namespace motley::blandfruit
