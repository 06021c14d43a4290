#include "Lists.h"

#include "motley/IR/Layout.h"
#include "motley/Interpreter/Image.h"
#include "motley/Interpreter/RuntimeCalls.h"
#include "runtime/list/Buffer.h"

#include <array>

namespace motley::interpreter {

using namespace ir;

namespace {

char* checkedAddress(const Frame& frame, rt::List list, Type type, int64_t position) {
  if (position < 0 || position >= list->length)
    rt::motley_list_check_position(list, position, messageOf(frame), frame.loc().offset);
  return rt::addressOf(list, position, layoutOf(type));
}

/// An operand of Concat or Write. If it is a Format, the text lasts only until the next one.
rt::List pieceOf(const Frame& frame, size_t index) {
  static struct {
    rt::Buffer header{.layout = rt::Layout::Bytes1};
    std::array<char, rt::ScratchCapacity + rt::BufferSlack> bytes{};
  } scratch;
  std::optional<Runtime> formatter =
      frame.routine->homes[frame.instruction().operands[index]].formatter;
  if (!formatter) return frame.operand(index).as<rt::List>();
  scratch.header.length = callFormatter(*formatter, frame.operand(index), scratch.bytes.data());
  return &scratch.header;
}

} // namespace

rt::Text messageOf(const Frame& frame) {
  return frame.routine->image->literal(Text, frame.instruction().get<StringId>());
}

Slot get(const Frame& frame) {
  Type type = frame.operandType();
  auto* list = frame.operand(0).as<rt::List>();
  return readSlot(checkedAddress(frame, list, type, frame.operand(1).low), type.element());
}

void set(const Frame& frame) {
  bool mayBeShared = frame.instruction().opcode == Opcode::Set;
  Type type = frame.operandType();
  // The operand may be used again, and must then still be the list as it was.
  auto* list = frame.operand(0).as<rt::List>();
  if (mayBeShared) list = rt::motley_list_unshare(list, layoutOf(type), frame.loc().offset);
  char* address = checkedAddress(frame, list, type, frame.operand(2).low);
  type = type.element();
  for (size_t index = 3; index < frame.instruction().operands.size(); ++index) {
    rt::List& row = *reinterpret_cast<rt::List*>(address);
    if (mayBeShared) row = rt::motley_list_unshare(row, layoutOf(type), frame.loc().offset);
    address = checkedAddress(frame, row, type, frame.operand(index).low);
    type = type.element();
  }
  Slot replaced = readSlot(address, type);
  writeSlot(address, type, frame.operand(1));
  release(type, replaced);
  frame.result() = Slot::of(list);
}

void push(const Frame& frame) {
  Type type = frame.resultType();
  rt::List list =
      rt::motley_list_extend(frame.operand(0).as<rt::List>(), layoutOf(type), frame.loc().offset);
  writeSlot(rt::addressOf(list, list->length - 1, layoutOf(type)), type.element(),
            frame.operand(1));
  frame.result() = Slot::of(list);
}

/// Counting references has made the first operand a list of the right type that may be consumed.
void concat(const Frame& frame) {
  Type type = frame.resultType();
  rt::Where where = frame.loc().offset;
  Slot joined = frame.operand(0);
  for (size_t index = 1; index < frame.instruction().operands.size(); ++index) {
    auto* list = joined.as<rt::List>();
    joined =
        Slot::of(frame.operandType(index) == type
                     ? rt::motley_list_append(list, pieceOf(frame, index), layoutOf(type), where)
                     : rt::motley_list_append_text(list, pieceOf(frame, index), where));
  }
  frame.result() = joined;
}

Slot clear(const Frame& frame) {
  return Slot::of(
      rt::motley_list_clear(frame.operand().as<rt::List>(), layoutOf(frame.resultType())));
}

void write(const Frame& frame) {
  if (frame.operandType() == Text)
    rt::motley_io_write_text(pieceOf(frame, 0));
  else
    rt::motley_io_write_chars(pieceOf(frame, 0));
}

} // namespace motley::interpreter
