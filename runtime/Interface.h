// What compiled code and the runtime agree on: the shapes of values, and the table of functions.
#pragma once

#include <cstddef>
#include <cstdint>

namespace motley::rt {

/// How a list holds its elements.
enum class Layout : uint32_t {
  Bytes1 = 1,
  Bytes4 = 4,
  Bytes8 = 8,
  Lists = sizeof(void*) | 0x100, ///< Each is a counted reference to another buffer.
};
constexpr int64_t elementSize(Layout layout) { return static_cast<uint32_t>(layout) & 0xFF; }
/// Layout::Lists on a machine whose pointers may be of another size.
constexpr Layout layoutOfLists(uint32_t pointerSize) { return Layout{pointerSize | 0x100}; }

/// The header of a list or a text; the elements follow it. It slides along its block as elements
/// are added or dropped at the front, and so may lie at any address.
struct [[gnu::packed]] Buffer {
  /// Zero in a literal, which is read-only and never freed.
  int64_t references;
  int64_t length;
  int64_t capacity;
  /// Not meaningful when the capacity is zero: one empty literal serves every type.
  Layout layout : 10;
  uint32_t sizeClass : 6; ///< The allocator's own.
  uint64_t gap : 48;      ///< How many bytes of its block lie before it.
};
static_assert(sizeof(Buffer) == 32, "compiled code expects this on every target");

/// Every buffer has this many spare bytes after its capacity, so that a short piece can be copied
/// by one move of fixed size.
inline constexpr int64_t BufferSlack = 32;
/// The most that a formatter writes.
inline constexpr int64_t ScratchCapacity = 64;

/// A System.Decimal. If the coefficient fits an int64_t, that is `low` and `high` is just the
/// scale; so all zeros is 0. Any other value has a `high` that is no scale: see decimal/.
struct Decimal {
  int64_t low;
  int64_t high;
};

/// An integer of any size: `small` if it fits, and then `digits` is null. Else `small` is 0.
struct BigInt {
  int64_t small;
  Buffer* digits;
};

/// A result of two values.
struct I64AndF64 {
  int64_t first;
  double second;
};

/// A file of the script, kept so that a run-time error can show its line.
struct Source {
  const char* name;
  const char* text;
  uint32_t base; ///< The location of text[0].
  uint32_t size;
};

/// What a compiled module exports.
struct Program {
  void (*entry)();
  const Source* sources;
  uint64_t sourceCount;
  bool hasLargeFrames;  ///< Whether a recursion may need more than the usual stack.
  void* const* mailbox; ///< The address of each global that the module exports.
};

// The words of the table. An Owned parameter takes over the caller's reference and any other only
// borrows it; a result always belongs to the caller.
using Void = void;
using Bool = bool;
using I32 = int32_t;
using I64 = int64_t;
using F32 = float;
using F64 = double;
using Text = Buffer*;
using OwnedText = Buffer*;
using Chars = Buffer*;
using OwnedChars = Buffer*;
using Numbers = Buffer*; ///< list<i64>
using List = Buffer*;
using OwnedList = Buffer*;
/// A place in the script: an offset into Program::sources, or zero for nowhere.
using Where = uint32_t;
/// Where a formatter writes. It returns the number of bytes.
using Scratch = char*;

// A definition that disagrees with the table does not compile. Each target's C convention has its
// own way with a small struct; Swift's passes and returns one as its fields everywhere, and is
// otherwise the same.
extern "C" {
#define MOTLEY_FUNCTION(name, effect, result, ...)                                                 \
  [[clang::swiftcall]] result motley_##name(__VA_ARGS__);
#include "runtime/Functions.def"

/// Runs a script on a stack of its own, with its flags after arguments[0], and gives its exit
/// status: 1 after a run-time error, which it has reported.
int motley_run(const Program* program, int argumentCount, const char* const* arguments);
}

} // namespace motley::rt
