// Small typed indices, and vectors that only they can index.
#pragma once

#include <llvm/ADT/DenseMapInfo.h>
#include <llvm/ADT/SmallVector.h>

#include <cassert>
#include <compare>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace motley {

/// An index into a vector of one kind of thing. A default one refers to nothing.
template <typename Tag>
struct Id {
  static constexpr uint32_t None = UINT32_MAX;
  uint32_t index = None;

  constexpr Id() = default;
  constexpr explicit Id(size_t position) : index(static_cast<uint32_t>(position)) {}
  constexpr explicit operator bool() const { return index != None; }
  constexpr auto operator<=>(const Id&) const = default;
};

/// The ids from zero up to a count, for range-based loops.
template <typename IdType>
struct IdRange {
  struct Iterator {
    IdType id;
    IdType operator*() const { return id; }
    void operator++() { ++id.index; }
    bool operator==(const Iterator&) const = default;
  };
  size_t count;
  Iterator begin() const { return {IdType(0)}; }
  Iterator end() const { return {IdType(count)}; }
};

template <typename IdType, typename T>
class IdVector {
public:
  IdVector() = default;
  explicit IdVector(size_t count, const T& value = T()) : items_(count, value) {}

  IdType add(T item) {
    items_.push_back(std::move(item));
    return IdType(items_.size() - 1);
  }
  decltype(auto) operator[](IdType id) {
    assert(id.index < items_.size());
    return items_[id.index];
  }
  decltype(auto) operator[](IdType id) const {
    assert(id.index < items_.size());
    return items_[id.index];
  }

  bool contains(IdType id) const { return id.index < items_.size(); }
  size_t size() const { return items_.size(); }
  bool empty() const { return items_.empty(); }
  void resize(size_t count, const T& value = T()) { items_.resize(count, value); }
  /// The ids that exist now; a loop over them does not see what it adds.
  IdRange<IdType> ids() const { return {items_.size()}; }

  auto begin() { return items_.begin(); }
  auto end() { return items_.end(); }
  auto begin() const { return items_.begin(); }
  auto end() const { return items_.end(); }

private:
  // As it grows, a std::vector would copy any item whose move is not marked noexcept.
  llvm::SmallVector<T, 0> items_;
};

} // namespace motley

/// Lets an id be a key of LLVM's maps and sets.
template <typename Tag>
struct llvm::DenseMapInfo<motley::Id<Tag>> {
  using Key = motley::Id<Tag>;
  static Key getEmptyKey() { return Key(Key::None - 1); }
  static Key getTombstoneKey() { return Key(Key::None - 2); }
  static unsigned getHashValue(Key key) { return DenseMapInfo<uint32_t>::getHashValue(key.index); }
  static bool isEqual(Key left, Key right) { return left == right; }
};
