// What every variable may hold at one point of a function. It keeps a trail of its changes, so a
// block costs as much as it changes, however many variables there are.
#pragma once

#include "Kinds.h"

namespace motley::fluentc {

class FlowState {
public:
  /// A name, and whether it is the global behind a function's own variable.
  using Key = uint64_t;
  static Key own(NameId name) { return Key{name.index} << 1; }
  static Key outer(NameId name) { return own(name) | 1; }

  struct Entry {
    Key key;
    Kinds kinds;
  };

  Kinds operator[](Key key) const {
    auto found = held_.find(key);
    if (found != held_.end()) return found->second;
    return (key & 1) != 0 ? Kind::Inherited : Kind::Absent;
  }

  void set(Key key, Kinds kinds) {
    Kinds old = (*this)[key];
    if (old == kinds) return;
    trail_.push_back({key, old});
    held_[key] = kinds;
  }
  void add(Key key, Kinds kinds) { set(key, (*this)[key].with(kinds)); }

  size_t mark() const { return trail_.size(); }

  /// Goes back to a mark, and gives what the variables that have changed since then held.
  llvm::SmallVector<Entry> rewind(size_t mark) {
    llvm::SmallVector<Entry> changed;
    for (const Entry& change : llvm::ArrayRef(trail_).drop_front(mark))
      changed.push_back({change.key, held_[change.key]});
    while (trail_.size() > mark) {
      Entry change = trail_.pop_back_val();
      held_[change.key] = change.kinds;
    }
    return changed;
  }

private:
  llvm::DenseMap<Key, Kinds> held_;
  llvm::SmallVector<Entry, 0> trail_;
};

} // namespace motley::fluentc
