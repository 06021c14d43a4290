// A fixed-point solver for forward flow analyses, in the passes and the front ends.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <queue>
#include <utility>
#include <vector>

namespace motley {

/// Nodes that are waiting for a visit, each held once, lowest first. Number the nodes in the
/// order that facts flow, and most are visited only once or twice.
class Worklist {
public:
  explicit Worklist(size_t nodeCount) : waiting_(nodeCount) {}

  void push(size_t node) {
    if (waiting_[node]) return;
    waiting_[node] = true;
    queue_.push(node);
  }
  size_t pop() {
    size_t node = queue_.top();
    queue_.pop();
    waiting_[node] = false;
    return node;
  }
  bool empty() const { return queue_.empty(); }

private:
  std::vector<bool> waiting_;
  std::priority_queue<size_t, std::vector<size_t>, std::greater<>> queue_;
};

/// Finds the state that holds on arrival at each node of a graph. `State` needs
/// `bool join(const State&)`, which weakens it to cover another and says whether it changed.
template <typename State>
class DataFlow {
public:
  explicit DataFlow(size_t nodeCount) : states_(nodeCount), worklist_(nodeCount) {}

  /// Says that control can arrive at `node` in `state`.
  void flowTo(size_t node, const State& state) {
    std::optional<State>& known = states_[node];
    if (!known)
      known = state;
    else if (!known->join(state))
      return;
    worklist_.push(node);
  }

  /// Calls `transfer(node, copyOfItsState)`, which calls flowTo, until nothing changes.
  template <typename Transfer>
  void solve(Transfer transfer) {
    while (!worklist_.empty()) {
      size_t node = worklist_.pop();
      transfer(node, State(*stateAt(node)));
    }
  }

  /// Null if control never arrives there.
  const State* stateAt(size_t node) const {
    const std::optional<State>& known = states_[node];
    return known ? &*known : nullptr;
  }

private:
  std::vector<std::optional<State>> states_;
  Worklist worklist_;
};

} // namespace motley
