// A module in the interpreter's memory: its globals, functions and literals.
#pragma once

#include "motley/Interpreter/Frame.h"
#include "runtime/Interface.h"

#include <llvm/ADT/StringMap.h>
#include <llvm/Support/Allocator.h>

#include <deque>

namespace motley::interpreter {

/// What the entries at a prompt share, by name.
struct Exports {
  llvm::StringMap<Slot> globals;
  llvm::StringMap<Routine> functions;
};

class Image {
public:
  /// Takes from `exports` what the module imports, and adds what it exports.
  Image(ir::Module module, Exports& exports);

  const ir::Module& module() const { return module_; }
  Slot& global(ir::GlobalId id) const { return *globals_[id]; }
  Routine& routine(ir::FunctionId id) const { return *routines_[id]; }

  Slot constant(ir::Type type, const ir::Attribute& value);
  /// Text or a list<i32>, which has no count and lives as long as the image.
  rt::List literal(ir::Type type, ir::StringId text);

private:
  ir::Module module_;
  IdVector<ir::GlobalId, Slot*> globals_;
  IdVector<ir::FunctionId, Routine*> routines_;
  std::deque<Slot> privateGlobals_;
  std::deque<Routine> privateRoutines_;
  IdVector<ir::StringId, rt::List> texts_;
  IdVector<ir::StringId, rt::List> charLists_;
  llvm::BumpPtrAllocator literals_;
};

inline Slot Image::constant(ir::Type type, const ir::Attribute& value) {
  if (const auto* whole = std::get_if<int64_t>(&value)) return Slot::of(*whole);
  if (const auto* real = std::get_if<double>(&value))
    return type == ir::F32 ? Slot::of(static_cast<float>(*real)) : Slot::of(*real);
  if (const auto* fixed = std::get_if<ir::Fixed>(&value))
    return Slot::of(rt::Decimal{fixed->coefficient, fixed->scale});
  if (const auto* text = std::get_if<ir::StringId>(&value)) return Slot::of(literal(type, *text));
  return zeroSlot(type);
}

} // namespace motley::interpreter
