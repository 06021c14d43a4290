// Lists and text. Elements are read and written here; the runtime grows and copies buffers.
#include "FunctionTranslator.h"

namespace motley::backend {

using ir::Runtime;

static Memory memoryOfElements(const llvm::Type* element) {
  return element->isPointerTy() ? Memory::ListElements : Memory::PlainElements;
}

llvm::Value* FunctionTranslator::headerField(llvm::Value* list, size_t offset) {
  llvm::LoadInst* field = builder_.CreateAlignedLoad(
      builder_.getInt64Ty(),
      builder_.CreateConstInBoundsGEP1_64(builder_.getInt8Ty(), list, offset),
      llvm::Align(alignof(rt::Buffer)));
  if (isHotBlock_) {
    module_.memory().confine(field, memoryOfField(offset));
    // Knowing that a length is not huge lets LLVM drop overflow tests on positions.
    llvm::MDNode* range = llvm::MDNode::get(
        module_.context(), {llvm::ConstantAsMetadata::get(builder_.getInt64(0)),
                            llvm::ConstantAsMetadata::get(builder_.getInt64(int64_t{1} << 56))});
    field->setMetadata(llvm::LLVMContext::MD_range, range);
  }
  return field;
}

llvm::Value* FunctionTranslator::length(llvm::Value* list) {
  return headerField(list, offsetof(rt::Buffer, length));
}

llvm::Value* FunctionTranslator::elementAddress(llvm::Value* list, ir::Type type,
                                                llvm::Value* position) {
  llvm::Value* elements =
      builder_.CreateConstInBoundsGEP1_64(builder_.getInt8Ty(), list, sizeof(rt::Buffer));
  return builder_.CreateInBoundsGEP(module_.storageType(type.element()), elements, position);
}

llvm::Value* FunctionTranslator::checkedAddress(llvm::Value* list, ir::Type type,
                                                llvm::Value* position, ir::StringId message) {
  Parts arguments{list, position, module_.literal(ir::Text, message)};
  if (isHotBlock_) {
    llvm::BasicBlock* next = unless(builder_.CreateICmpULT(position, length(list)));
    isHotBlock_ = false;
    callRuntime(Runtime::list_check_position, arguments);
    isHotBlock_ = true;
    builder_.CreateUnreachable();
    builder_.SetInsertPoint(next);
  } else {
    callRuntime(Runtime::list_check_position, arguments);
  }
  return elementAddress(list, type, position);
}

// A bool is a whole byte in a list, so that lists can be compared as bytes.
llvm::Value* FunctionTranslator::loadElement(llvm::Value* address, ir::Type element) {
  llvm::Type* type = element == ir::Bool ? builder_.getInt8Ty() : module_.storageType(element);
  llvm::LoadInst* value = builder_.CreateLoad(type, address);
  if (isHotBlock_) module_.memory().confine(value, memoryOfElements(type));
  return element == ir::Bool ? builder_.CreateIsNotNull(value) : value;
}

void FunctionTranslator::storeElement(llvm::Value* address, llvm::Value* value) {
  if (value->getType()->isIntegerTy(1)) value = builder_.CreateZExt(value, builder_.getInt8Ty());
  llvm::StoreInst* access = builder_.CreateStore(value, address);
  if (isHotBlock_) module_.memory().confine(access, memoryOfElements(value->getType()));
}

/// If the list is itself an element, `home` is its address there.
llvm::Value* FunctionTranslator::unshare(llvm::Value* list, ir::Type type, llvm::Value* home) {
  auto makeOwnCopy = [&] {
    llvm::Value* copy = callRuntime(Runtime::list_unshare, list, type)[0];
    if (home) storeElement(home, copy);
    return copy;
  };
  if (!isHotBlock_) return makeOwnCopy();

  llvm::Value* references = headerField(list, offsetof(rt::Buffer, references));
  llvm::BasicBlock* tested = builder_.GetInsertBlock();
  llvm::BasicBlock* next = unless(builder_.CreateICmpEQ(references, builder_.getInt64(1)));
  llvm::BasicBlock* copied = builder_.GetInsertBlock();
  isHotBlock_ = false;
  llvm::Value* copy = makeOwnCopy();
  isHotBlock_ = true;
  builder_.CreateBr(next);

  builder_.SetInsertPoint(next);
  llvm::PHINode* own = builder_.CreatePHI(builder_.getPtrTy(), 2);
  own->addIncoming(list, tested);
  own->addIncoming(copy, copied);
  return own;
}

llvm::Value* FunctionTranslator::get(const Instruction& instruction) {
  ir::ValueId list = instruction.operands[0];
  llvm::Value* address = checkedAddress(scalar(list), typeOf(list), scalar(instruction.operands[1]),
                                        instruction.get<ir::StringId>());
  return loadElement(address, typeOf(list).element());
}

llvm::Value* FunctionTranslator::set(const Instruction& instruction) {
  ir::Type type = typeOf(instruction.result());
  llvm::Value* outermost = scalar(instruction.operands[0]);
  bool mayBeShared = instruction.opcode == ir::Opcode::Set;
  if (mayBeShared) outermost = unshare(outermost, type);

  llvm::Value* address = nullptr;
  for (ir::ValueId position : llvm::drop_begin(instruction.operands, 2)) {
    llvm::Value* list = address ? loadElement(address, type) : outermost;
    if (address && mayBeShared) list = unshare(list, type, address);
    address = checkedAddress(list, type, scalar(position), instruction.get<ir::StringId>());
    type = type.element();
  }
  llvm::Value* replaced = type.isList() ? loadElement(address, type) : nullptr;
  storeElement(address, scalar(instruction.operands[1]));
  if (replaced) callRuntime(Runtime::list_release, replaced);
  return outermost;
}

llvm::Value* FunctionTranslator::push(const Instruction& instruction) {
  ir::Type type = typeOf(instruction.result());
  llvm::Value* list = scalar(instruction.operands[0]);
  llvm::Value* position = length(list);
  llvm::Value* extended = callRuntime(Runtime::list_extend, list, type)[0];
  storeElement(elementAddress(extended, type, position), scalar(instruction.operands[1]));
  return extended;
}

/// The ownership pass has made the first operand a list of the right type that may be consumed.
llvm::Value* FunctionTranslator::concat(const Instruction& instruction) {
  ir::Type type = typeOf(instruction.result());
  llvm::Value* joined = scalar(instruction.operands[0]);
  for (ir::ValueId next : llvm::drop_begin(instruction.operands)) {
    Runtime append = typeOf(next) == type ? Runtime::list_append : Runtime::list_append_text;
    if (llvm::Value* number = formattedBy(Runtime::io_format_integer, next))
      joined = callRuntime(Runtime::list_append_integer, {joined, number}, type)[0];
    else if (llvm::Value* character = formattedBy(Runtime::io_format_character, next);
             character && type == ir::Chars)
      joined = callRuntime(Runtime::list_append_character, {joined, character})[0];
    else
      joined = callRuntime(append, {joined, piece(next)}, type)[0];
  }
  return joined;
}

void FunctionTranslator::write(ir::ValueId text) {
  if (llvm::Value* number = formattedBy(Runtime::io_format_integer, text))
    callRuntime(Runtime::io_write_integer, number);
  else if (llvm::Value* character = formattedBy(Runtime::io_format_character, text))
    callRuntime(Runtime::io_write_character, character);
  else
    callRuntime(typeOf(text) == ir::Text ? Runtime::io_write_text : Runtime::io_write_chars,
                piece(text));
}

/// The operand, if the text is a Format by that function. It then need never be on the stack.
llvm::Value* FunctionTranslator::formattedBy(Runtime formatter, ir::ValueId text) {
  const Instruction* format = formats_.lookup(text);
  return format && format->get<Runtime>() == formatter ? scalar(format->operands[0]) : nullptr;
}

/// An operand of Concat or Write. If it is a Format, the text lasts only until the next one.
llvm::Value* FunctionTranslator::piece(ir::ValueId value) {
  const Instruction* format = formats_.lookup(value);
  if (!format) return scalar(value);

  auto field = [&](size_t offset) {
    return builder_.CreateConstInBoundsGEP1_64(builder_.getInt8Ty(), scratch_, offset);
  };
  if (!scratch_) {
    llvm::IRBuilder<> entry(&target_.getEntryBlock(), target_.getEntryBlock().begin());
    size_t bytes = sizeof(rt::Buffer) + rt::ScratchCapacity + rt::BufferSlack;
    scratch_ = entry.CreateAlloca(llvm::ArrayType::get(entry.getInt64Ty(), bytes / sizeof(int64_t)),
                                  nullptr, "scratch");
  }
  Parts arguments{field(sizeof(rt::Buffer))};
  arguments.append(partsOf(format->operands));
  llvm::Value* count = callRuntime(format->get<Runtime>(), arguments)[0];
  builder_.CreateStore(builder_.getInt64(0), field(offsetof(rt::Buffer, references)));
  builder_.CreateStore(count, field(offsetof(rt::Buffer, length)));
  return scratch_;
}

} // namespace motley::backend
