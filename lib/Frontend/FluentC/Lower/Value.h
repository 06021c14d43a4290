// A FluentC value in Motley IR: a few IR values side by side, and only those that its kinds need.
#pragma once

#include "Analysis/Kinds.h"
#include "motley/IR/Builder.h"

#include <array>

namespace motley::fluentc {

/// The tag says which of the other parts count. A value of one known kind has no tag.
enum class Part : uint8_t { Tag, Number, String, Condition };
inline constexpr size_t PartCount = 4;

llvm::SmallVector<Part, PartCount> partsOf(Kinds kinds);
ir::Type typeOf(Part part);
llvm::SmallVector<ir::Type, PartCount> typesOf(Kinds kinds);
/// What one part of a variable is called: the variable's own name, if it is the only payload.
std::string nameOf(std::string_view variable, Part part, Kinds kinds);

struct Value {
  Kinds kinds;
  std::array<ir::ValueId, PartCount> parts{};

  static Value of(Kind kind, ir::ValueId payload) { return assemble(kind, payload); }
  /// From one IR value for each of `partsOf(kinds)`.
  static Value assemble(Kinds kinds, llvm::ArrayRef<ir::ValueId> parts);

  ir::ValueId& operator[](Part part) { return parts[static_cast<size_t>(part)]; }
  ir::ValueId operator[](Part part) const { return parts[static_cast<size_t>(part)]; }
  /// The same value, where it is known to be of one kind.
  Value as(Kind kind) const { return {kind, parts}; }
};

ir::ValueId tagOf(ir::Builder& builder, Kind kind);
/// One part of the value, or a zero if it has no use for that part.
ir::ValueId partOf(ir::Builder& builder, const Value& value, Part part);
/// The inverse of `Value::assemble`, for a place that holds `kinds`.
ir::Builder::Values takeApart(ir::Builder& builder, const Value& value, Kinds kinds);

/// Adds the parameters that receive a value.
void addParameters(llvm::SmallVectorImpl<ir::Local>& parameters, std::string_view name, Kinds kinds,
                   SourceLoc declaredAt = {});

} // namespace motley::fluentc
