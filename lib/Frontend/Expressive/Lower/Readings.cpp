#include "Readings.h"

#include "runtime/expressive/Either.h"

#include <llvm/ADT/STLExtras.h>

#include <string>

namespace motley::expressive {
namespace {

using ir::ValueId;

constexpr size_t FewestTableItems = 4;

template <typename T>
void appendBytesOf(T value, std::string& bytes) {
  bytes.append(reinterpret_cast<const char*>(&value), sizeof value);
}

/// At the start of a sentence it may be written with a capital.
bool isTrue(const Token& token) { return token.text == "true" || token.text == "True"; }

} // namespace

ir::Builder beginScript(const Tree& tree, ir::Module& module) {
  SourceLoc runTitle = tree.text.rangeOf(tree.functions[tree.start].title).begin;
  module.entry = ir::addFunction(module, "main", runTitle);
  ir::Builder start(module, module.entry);
  start.call(ir::Runtime::core_take_no_flags);
  return start;
}

void ReadingLowering::enter(const Sentence& sentence) {
  sentence_ = &sentence;
  builder_.setLoc(tree_.text.rangeOf(sentence.span).begin);
}

ir::StatementId ReadingLowering::begin(const Sentence& sentence) {
  enter(sentence);
  return narration_.begin(sentence.span);
}

void ReadingLowering::endPass(const Sentence& loop) {
  if (narration_.narrator().showsScopes() && !builder_.isTerminated()) begin(loop);
}

void ReadingLowering::locate(const Reading& reading) {
  // An error names the line on which its sentence starts.
  if (sentence_->isWrapped) return;
  bool followsArgument = reading.phrase && phraseOf(reading).startsWithGap();
  uint32_t firstWord =
      followsArgument ? tree_.readings[reading.arguments.front()].span.end : reading.span.begin;
  builder_.setLoc(tree_.text[firstWord].range.begin);
}

Operand ReadingLowering::lowerLiteral(const Reading& reading) {
  const Token& token = tree_.text[reading.span.begin];
  if (reading.type == Boolean) return {Boolean, builder_.boolean(isTrue(token))};
  return {.type = reading.type, .literal = &tree_.text.literals[token.literal]};
}

Operand ReadingLowering::lowerShortCircuit(const Reading& call,
                                           llvm::function_ref<Operand(ReadingId)> lowerSide) {
  bool isOr = std::get<ir::Opcode>(phraseOf(call).row->detail) == ir::Opcode::Or;
  ir::LocalId outcome = builder_.addLocal(isOr ? "either" : "both", ir::Bool);
  ValueId left = emitter_.load(lowerSide(call.arguments.front()));
  builder_.store(outcome, left);
  builder_.ifThen(isOr ? builder_.logicalNot(left) : left, [&] {
    builder_.store(outcome, emitter_.load(lowerSide(call.arguments.back())));
  });
  return {Boolean, builder_.load(outcome)};
}

Operand ReadingLowering::applyRow(const Reading& call, llvm::SmallVector<Operand, 3> arguments,
                                  Type result) {
  const Phrase& phrase = phraseOf(call);
  llvm::SmallVector<std::pair<ReadingId, Operand>, 2> changed;
  for (auto [gap, id, argument] : llvm::zip(phrase.gaps, call.arguments, arguments))
    if (gap.isReference) changed.emplace_back(id, argument);
  phrase.putSubjectFirst(arguments);
  if (phrase.gaps.empty() || !phrase.gaps[phrase.subject()].isReference)
    return emitter_.compute({*phrase.row, std::move(arguments), result});
  Type place = arguments.front().type;
  emitter_.change({*phrase.row, std::move(arguments), place});
  for (const auto& [id, operand] : changed) narration_.show(id, operand);
  return {};
}

std::optional<Operand> ReadingLowering::lowerTable(const Sentence& sentence, Type type) {
  auto isConstant = [&](const Value& item) {
    const Literal* literal = tree_.literalOf(item.reading);
    if (literal && literal->type == Number && type.base == Base::Either)
      return !rt::either::isReal(std::get<int64_t>(literal->value));
    return tree_.withoutParentheses(item.reading).kind == Reading::Kind::Literal;
  };
  if (sentence.values.size() < FewestTableItems || !llvm::all_of(sentence.values, isConstant))
    return std::nullopt;

  ir::Builder& start = context_.start;
  ValueId items = start.zero(irTypeOf(type));
  // Strings are buffers of their own, so only other items can be copied as bytes.
  if (type.depth > 1)
    for (const Value& item : sentence.values)
      items = start.push(items,
                         start.chars(std::get<std::string>(tree_.literalOf(item.reading)->value)));
  else
    items = start.call(ir::Runtime::expressive_unpack,
                       {items, start.text(packItems(sentence, type.element()))});
  ir::GlobalId table = start.module().globals.add({"table", irTypeOf(type)});
  start.store(table, items);
  return Operand{type, builder_.load(table)};
}

/// Constant items as they lie in a list's buffer.
std::string ReadingLowering::packItems(const Sentence& sentence, Type element) const {
  std::string bytes;
  for (const Value& value : sentence.values) {
    const Literal* literal = tree_.literalOf(value.reading);
    if (!literal)
      appendBytesOf(isTrue(tree_.text[tree_.withoutParentheses(value.reading).span.begin]), bytes);
    else if (element == Float)
      appendBytesOf(literal->real(), bytes);
    else if (element == Char)
      appendBytesOf(static_cast<int32_t>(std::get<int64_t>(literal->value)), bytes);
    else if (literal->type == Float)
      appendBytesOf(rt::either::fromReal(literal->real()), bytes);
    else
      appendBytesOf(std::get<int64_t>(literal->value), bytes);
  }
  return bytes;
}

} // namespace motley::expressive
