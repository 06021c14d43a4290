// A module in the interpreter's memory: its globals, functions and literals.
#pragma once

#include "motley/Interpreter/Frame.h"
#include "runtime/Interface.h"

#include <llvm/ADT/StringMap.h>
#include <llvm/Support/Allocator.h>

#include <deque>

namespace motley::interpreter {

/// What outlives a module: the globals that the entries at a prompt share by name, and the literals
/// that those may hold.
struct Lasting {
  struct Global {
    ir::Type type;
    Slot value;
  };
  llvm::StringMap<Global> globals;
  llvm::StringMap<rt::List> texts;
  llvm::StringMap<rt::List> charLists;
  llvm::BumpPtrAllocator literals;
};

class Image {
public:
  /// The module imports no function.
  Image(ir::Module module, Lasting& lasting);

  const ir::Module& module() const { return module_; }
  Slot& global(ir::GlobalId id) const { return *globals_[id]; }
  Routine& routine(ir::FunctionId id) { return routines_[id]; }

  Slot constant(ir::Type type, const ir::Attribute& value);
  /// Text or a list<i32>, which has no count.
  rt::List literal(ir::Type type, ir::StringId text);

private:
  ir::Module module_;
  IdVector<ir::GlobalId, Slot*> globals_;
  IdVector<ir::FunctionId, Routine> routines_;
  std::deque<Slot> privateGlobals_;
  IdVector<ir::StringId, rt::List> texts_;
  IdVector<ir::StringId, rt::List> charLists_;
  Lasting& lasting_;
};

inline Slot Image::constant(ir::Type type, const ir::Attribute& value) {
  if (const auto* whole = std::get_if<int64_t>(&value)) return Slot::of(*whole);
  if (const auto* real = std::get_if<double>(&value))
    return type == ir::F32 ? Slot::of(static_cast<float>(*real)) : Slot::of(*real);
  if (const auto* fixed = std::get_if<ir::Fixed>(&value))
    return Slot::of(rt::Decimal{fixed->coefficient, fixed->scale});
  if (const auto* text = std::get_if<ir::StringId>(&value)) return Slot::of(literal(type, *text));
  return type.isList() ? emptyList() : Slot{};
}

} // namespace motley::interpreter
