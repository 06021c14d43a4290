#include "Heat.h"

#include "motley/Passes/Pipeline.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/SetVector.h>

namespace motley::tiers {

using interpreter::Frame;

namespace {

/// Below these is a recursion, which gets hot on its own.
constexpr size_t SampledFrames = 16;
/// How much dearer an outer unit may be, and still be compiled in place of a hot one inside it.
constexpr int64_t OuterPremium = 4;
/// After so many portions, more are likely to follow.
constexpr int64_t ManyPortions = 2;

/// All that a function may go on to do from a block, short of returning.
std::vector<ir::BlockId> restFrom(const ir::Function& function, ir::BlockId start) {
  llvm::SetVector<ir::BlockId> rest;
  rest.insert(start);
  for (size_t visited = 0; visited < rest.size(); ++visited)
    for (ir::BlockId next : function.blocks[rest[visited]].successors)
      if (function.blocks[next].terminator().opcode != ir::Opcode::Return) rest.insert(next);
  return {rest.begin(), rest.end()};
}

} // namespace

passes::Portion Heat::Spot::portion() const {
  return {entrance.function, entrance.block, loop != nullptr ? *loop : std::vector<ir::BlockId>(),
          entrance.calledAt};
}

std::optional<passes::Portion> Heat::sample(llvm::ArrayRef<Frame> frames, int64_t weight) {
  llvm::SmallVector<Spot*> spots = spotsAround(frames.take_back(SampledFrames));
  for (Spot* spot : spots) {
    spot->heat += weight;
    spot->heatSinceVisit += weight;
  }
  auto* hot = llvm::find_if(spots, [&](Spot* spot) { return isHot(*spot); });
  if (hot == spots.end()) return std::nullopt;

  Spot& chosen =
      **std::find_if(spots.begin(), hot, [&](Spot* outer) { return shouldTakeIn(*outer, **hot); });
  chosen.isTaken = true;
  // What is around it has to earn its heat anew, without this.
  for (Spot* spot : spots) spot->heat = 0;
  return portionFor(chosen);
}

void Heat::reopen(const Entrance& entrance) {
  Spot& spot = spots_.at(entrance);
  spot.isTaken = false;
  spot.heat = 0;
}

/// Loop after loop would each wait its turn, and compile the same callees again. So once as much
/// has been spent as the rest of the function would cost, that is compiled in one.
passes::Portion Heat::portionFor(Spot& spot) {
  passes::Portion portion = spot.portion();
  if (spot.isOutermost && portionCount_ >= ManyPortions && spent_ > 0) {
    passes::Portion rest = portion;
    rest.goesPastLoop = true;
    rest.blocks = restFrom(plain_.functions[rest.function], rest.start);
    if (priceOf(rest) <= spent_ + priceOf(spot)) portion = std::move(rest);
  }
  ++portionCount_;
  spent_ += priceOf(spot);
  return portion;
}

/// The outermost come first.
llvm::SmallVector<Heat::Spot*> Heat::spotsAround(llvm::ArrayRef<Frame> frames) {
  llvm::SmallVector<Spot*> spots;
  for (const Frame& frame : frames) {
    auto add = [&](ir::BlockId start, const std::vector<ir::BlockId>* loop, bool isOutermost) {
      Entrance entrance = Entrance::at(frame, start);
      Spot& spot = spots_.try_emplace(entrance, Spot{entrance, loop, isOutermost}).first->second;
      uint64_t visits = frame.routine->blocks[start].visits;
      if (std::exchange(spot.visits, visits) != visits) spot.heatSinceVisit = 0;
      if (!spot.isTaken && !llvm::is_contained(spots, &spot)) spots.push_back(&spot);
    };
    ir::FunctionId id = frame.routine->id;
    if (id != plain_.entry) add(ir::Function::Entry, nullptr, false);
    // A long script with no loop is not worth analysing.
    if (frame.routine->blocks[frame.block].visits < 2 && patience_.base > 0) continue;
    LoopNest& nest = nests_.try_emplace(id, plain_.functions[id]).first->second;
    for (auto [depth, loop] : llvm::enumerate(nest.around(frame.block)))
      add(loop.start, loop.blocks, depth == 0);
  }
  return spots;
}

int64_t Heat::priceOf(const passes::Portion& portion) const {
  auto size = static_cast<int64_t>(maker_.sizeOf(portion));
  return patience_.base + (patience_.perInstruction *
                           std::min<int64_t>(size, passes::MaxOptimisedSize + (size / 10)));
}

int64_t Heat::priceOf(Spot& spot) const {
  if (!spot.price) spot.price = priceOf(spot.portion());
  return *spot.price;
}

/// What has begun only once may never begin again.
bool Heat::isHot(Spot& spot) const {
  return spot.heat >= patience_.base && (spot.visits > 1 || patience_.base == 0) &&
         spot.heat >= priceOf(spot);
}

/// One unit for a whole nest saves compiling its parts twice, if it will soon be entered.
bool Heat::shouldTakeIn(Spot& outer, Spot& hot) const {
  return outer.visits > 1 && outer.heatSinceVisit < priceOf(hot) / 2 &&
         priceOf(outer) <= OuterPremium * priceOf(hot);
}

} // namespace motley::tiers
