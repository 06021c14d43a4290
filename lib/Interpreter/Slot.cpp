#include "motley/Interpreter/Slot.h"

#include "runtime/list/Buffer.h"

#include <array>

namespace motley::interpreter {
namespace {

struct Empty {
  rt::Buffer header{.layout = rt::Layout::Bytes1};
  std::array<char, rt::BufferSlack> slack{};
};
constexpr std::array<Empty, 2> Empties;
constexpr const Empty& Vacant = Empties[0];
constexpr const Empty& Made = Empties[1];

/// Calls `use` with a value of the C++ type that holds an IR type in memory.
template <typename Use>
auto withStorageOf(ir::Type type, Use use) {
  if (type == ir::Bool) return use(bool{});
  if (type == ir::I32 || type == ir::F32) return use(int32_t{});
  if (type == ir::Decimal || type == ir::BigInt) return use(Slot{});
  return type.isList() ? use(rt::List{}) : use(int64_t{});
}

} // namespace

Slot zeroSlot(ir::Type type) { return type.isList() ? Slot::of(&Vacant.header) : Slot{}; }

Slot emptyList() { return Slot::of(&Made.header); }

bool isVacant(Slot list) { return list.as<const rt::Buffer*>() == &Vacant.header; }

void retain(ir::Type type, Slot value) {
  if (type.isList()) rt::retain(value.as<rt::List>());
  if (type == ir::BigInt) rt::motley_bigint_retain(value.as<rt::BigInt>());
}

void release(ir::Type type, Slot value) {
  if (type.isList()) rt::release(value.as<rt::List>());
  if (type == ir::BigInt) rt::motley_bigint_release(value.as<rt::BigInt>());
}

Slot readSlot(const void* address, ir::Type type) {
  return withStorageOf(type,
                       [&]<typename T>(T) { return Slot::of(*static_cast<const T*>(address)); });
}

void writeSlot(void* address, ir::Type type, Slot value) {
  withStorageOf(type, [&]<typename T>(T) { *static_cast<T*>(address) = value.as<T>(); });
}

} // namespace motley::interpreter
