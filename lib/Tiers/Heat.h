// Chooses what to compile, from samples of the pending calls.
#pragma once

#include "LoopNest.h"
#include "motley/Tiers/Tiers.h"

#include <map>

namespace motley::tiers {

/// Where a unit is entered. A helper has a unit for each place that calls it, since its errors are
/// reported there.
struct Entrance {
  ir::FunctionId function;
  ir::BlockId block;
  SourceLoc calledAt;

  static Entrance at(const interpreter::Frame& frame, ir::BlockId block) {
    return {frame.routine->id, block, frame.function().loc ? SourceLoc() : frame.calledAt};
  }
  auto operator<=>(const Entrance&) const = default;
};

/// The heat of a loop or a call is the number of instructions interpreted inside it.
class Heat {
public:
  Heat(const ir::Module& plain, const passes::UnitMaker& maker, Patience patience)
      : plain_(plain), maker_(maker), patience_(patience) {}

  /// Takes the frames to have stood so for a number of instructions. Gives a portion if one is now
  /// worth compiling, and gives none again until it is reopened.
  std::optional<passes::Portion> sample(llvm::ArrayRef<interpreter::Frame> frames, int64_t weight);
  void reopen(const Entrance& entrance);

private:
  struct Spot {
    Entrance entrance;
    const std::vector<ir::BlockId>* loop = nullptr; ///< Null for a call.
    bool isOutermost = false;
    int64_t heat = 0;
    uint64_t visits = 0;
    int64_t heatSinceVisit = 0;
    std::optional<int64_t> price;
    bool isTaken = false;

    passes::Portion portion() const;
  };

  llvm::SmallVector<Spot*> spotsAround(llvm::ArrayRef<interpreter::Frame> frames);
  passes::Portion portionFor(Spot& spot);
  int64_t priceOf(const passes::Portion& portion) const;
  int64_t priceOf(Spot& spot) const;
  bool isHot(Spot& spot) const;
  bool shouldTakeIn(Spot& outer, Spot& hot) const;

  const ir::Module& plain_;
  const passes::UnitMaker& maker_;
  Patience patience_;
  std::map<ir::FunctionId, LoopNest> nests_;
  std::map<Entrance, Spot> spots_;
  int64_t portionCount_ = 0;
  int64_t spent_ = 0; ///< The prices of those portions.
};

} // namespace motley::tiers
