// Which parts each kind needs.
#include "Value.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::fluentc {

llvm::SmallVector<Part, PartCount> partsOf(Kinds kinds) {
  llvm::SmallVector<Part, PartCount> parts;
  if (kinds.isMixed()) parts.push_back(Part::Tag);
  if (kinds.mayBe(Kinds(Kind::Number).with(Kind::StringAndRun))) parts.push_back(Part::Number);
  if (kinds.mayBe(Kinds(Kind::String).with(Kind::StringAndRun))) parts.push_back(Part::String);
  if (kinds.mayBe(Kind::Condition)) parts.push_back(Part::Condition);
  return parts;
}

ir::Type typeOf(Part part) {
  static constexpr std::array Types{ir::I32, ir::Decimal, ir::Chars, ir::Bool};
  return Types[static_cast<size_t>(part)];
}

llvm::SmallVector<ir::Type, PartCount> typesOf(Kinds kinds) {
  llvm::SmallVector<ir::Type, PartCount> types;
  for (Part part : partsOf(kinds)) types.push_back(typeOf(part));
  return types;
}

std::string nameOf(std::string_view variable, Part part, Kinds kinds) {
  static constexpr std::array Suffixes{".kind", ".number", ".string", ".condition"};
  bool isOnlyPayload = part != Part::Tag && !kinds.among(AnyValue).isMixed();
  return std::string(variable) + (isOnlyPayload ? "" : Suffixes[static_cast<size_t>(part)]);
}

Value Value::assemble(Kinds kinds, llvm::ArrayRef<ir::ValueId> parts) {
  Value value{kinds};
  for (auto [part, id] : llvm::zip(partsOf(kinds), parts)) value[part] = id;
  return value;
}

ir::ValueId tagOf(ir::Builder& builder, Kind kind) {
  return builder.i32(static_cast<int32_t>(kind));
}

ir::ValueId partOf(ir::Builder& builder, const Value& value, Part part) {
  if (llvm::is_contained(partsOf(value.kinds), part)) return value[part];
  if (part == Part::Tag && !value.kinds.isEmpty()) return tagOf(builder, value.kinds.first());
  return builder.zero(typeOf(part));
}

ir::Builder::Values takeApart(ir::Builder& builder, const Value& value, Kinds kinds) {
  ir::Builder::Values parts;
  for (Part part : partsOf(kinds)) parts.push_back(partOf(builder, value, part));
  return parts;
}

void addParameters(llvm::SmallVectorImpl<ir::Local>& parameters, std::string_view name, Kinds kinds,
                   SourceLoc declaredAt) {
  for (Part part : partsOf(kinds))
    parameters.push_back({nameOf(name, part, kinds), typeOf(part), declaredAt});
}

} // namespace motley::fluentc
