// Literals, variables, calls and places.
#include "Values.h"

#include "Diagnostics.h"
#include "motley/Support/Characters.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::expressive {
namespace {

using ir::ValueId;
using Kind = Reading::Kind;

/// From this length on, a list of constants is built once, before the script starts.
constexpr size_t FewestTableItems = 4;

template <typename T>
void appendBytesOf(T value, std::string& bytes) {
  bytes.append(reinterpret_cast<const char*>(&value), sizeof value);
}

/// At the start of a sentence it may be written with a capital.
bool isTrue(const Token& token) { return token.text == "true" || token.text == "True"; }

/// Of a number or a float.
float floatOf(const Literal& literal) {
  const auto* number = std::get_if<int64_t>(&literal.value);
  return number ? static_cast<float>(*number) : std::get<float>(literal.value);
}

} // namespace

void ValueLowering::enter(const Sentence& sentence) {
  sentence_ = &sentence;
  builder_.setLoc(tree_.text.rangeOf(sentence.span).begin);
}

void ValueLowering::locate(const Reading& reading) {
  // An error names the line on which its sentence starts.
  if (sentence_->isWrapped) return;
  bool followsArgument = reading.phrase && phraseOf(reading).startsWithGap();
  uint32_t firstWord =
      followsArgument ? tree_.readings[reading.arguments.front()].span.end : reading.span.begin;
  builder_.setLoc(tree_.text[firstWord].range.begin);
}

ValueId ValueLowering::lower(ReadingId id) {
  const Reading& reading = tree_.withoutParentheses(id);
  if (reading.kind == Kind::Literal) return lowerLiteral(reading);
  locate(reading);
  if (reading.kind == Kind::Variable) return read({reading.variable});
  const PreludeRow* row = phraseOf(reading).row;
  return row ? row->lower(*this, reading) : callFunction(reading);
}

ValueId ValueLowering::lowerAs(ReadingId id, Type type) {
  if (const Literal* literal = tree_.literalOf(id); literal && type == Float)
    return builder_.f32(floatOf(*literal));
  return helpers().widen(builder_, lower(id), typeOf(id), type);
}

ValueId ValueLowering::lowerLiteral(const Reading& reading) {
  const Token& token = tree_.text[reading.span.begin];
  if (reading.type == Boolean) return builder_.boolean(isTrue(token));
  const Literal& literal = tree_.text.literals[token.literal];
  if (literal.type == String) return builder_.chars(std::get<std::string>(literal.value));
  if (literal.type == Float) return builder_.f32(floatOf(literal));
  return builder_.constant(irTypeOf(literal.type), std::get<int64_t>(literal.value));
}

// No value can change a variable, so variables may be loaded after the other arguments. That makes
// `L` the last use of its list in `L with the length of L added at the end`, which then moves.
ir::Builder::Values ValueLowering::lowerArguments(const Reading& call, llvm::ArrayRef<Type> types) {
  auto wanted = [&](size_t index) {
    return index < types.size() ? types[index] : typeOf(call.arguments[index]);
  };
  ir::Builder::Values values(call.arguments.size());
  for (auto [index, id] : llvm::enumerate(call.arguments)) {
    const Reading& argument = tree_.withoutParentheses(id);
    if (argument.variable && argument.type == wanted(index)) {
      locate(argument);
      checkHasValue(argument.variable);
    } else {
      values[index] = lowerAs(id, wanted(index));
    }
  }
  locate(call);
  for (auto [value, id] : llvm::zip(values, call.arguments))
    if (!value) value = builder_.load(localOf(tree_.withoutParentheses(id).variable));
  return values;
}

ValueId ValueLowering::callFunction(const Reading& call) {
  const Phrase& phrase = phraseOf(call);
  llvm::SmallVector<Type> types;
  for (GapRule gap : phrase.gaps) types.push_back(gap.parameter);
  ir::Builder::Values results =
      builder_.call(context_.functions[phrase.function], lowerArguments(call, types));
  return results.empty() ? ValueId() : results.front();
}

ValueId ValueLowering::lowerListLiteral(const Sentence& sentence, Type type) {
  auto isConstant = [&](const Value& item) {
    return tree_.withoutParentheses(item.reading).kind == Kind::Literal;
  };
  if (sentence.values.size() < FewestTableItems || !llvm::all_of(sentence.values, isConstant))
    return pushItems(sentence, type);

  ir::Builder& start = context_.start;
  ir::GlobalId table = start.module().globals.add({"table", irTypeOf(type)});
  // Strings are buffers of their own, so only other items can be copied as bytes.
  start.store(table, type.depth > 1
                         ? ValueLowering(context_, start).pushItems(sentence, type)
                         : start.call(ir::Runtime::expressive_unpack,
                                      {start.zero(irTypeOf(type)),
                                       start.text(packItems(sentence, type.element()))}));
  return builder_.load(table);
}

ValueId ValueLowering::pushItems(const Sentence& sentence, Type type) {
  ValueId empty = builder_.zero(irTypeOf(type));
  if (sentence.values.empty()) return empty;
  ir::LocalId items = builder_.addLocal("items", irTypeOf(type));
  builder_.store(items, empty);
  for (const Value& value : sentence.values) {
    ValueId item = lowerAs(value.reading, type.element());
    builder_.store(items, builder_.push(builder_.load(items), item));
  }
  return builder_.load(items);
}

/// Constant items as they lie in a list's buffer.
std::string ValueLowering::packItems(const Sentence& sentence, Type element) const {
  std::string bytes;
  for (const Value& value : sentence.values) {
    const Literal* literal = tree_.literalOf(value.reading);
    if (!literal)
      appendBytesOf(isTrue(tree_.text[tree_.withoutParentheses(value.reading).span.begin]), bytes);
    else if (element == Float)
      appendBytesOf(floatOf(*literal), bytes);
    else if (element == Char)
      appendBytesOf(static_cast<int32_t>(std::get<int64_t>(literal->value)), bytes);
    else
      appendBytesOf(std::get<int64_t>(literal->value), bytes);
  }
  return bytes;
}

ValueLowering::Storage ValueLowering::storageOf(VariableId id) {
  auto [entry, isNew] = variables_.try_emplace(id);
  if (isNew) {
    const Variable& variable = tree_.variables[id];
    entry->second.value =
        builder_.addLocal(variable.name, irTypeOf(variable.type), variable.declaredAt.begin);
    entry->second.hasValue = builder_.addLocal(variable.name + ".set", ir::Bool);
  }
  return entry->second;
}

void ValueLowering::adopt(VariableId variable, ir::LocalId parameter, Type parameterType) {
  if (tree_.variables[variable].type == parameterType)
    variables_[variable] = {parameter};
  else
    assign(variable, builder_.load(parameter), parameterType);
}

void ValueLowering::assign(VariableId variable, ValueId value, Type type) {
  Storage storage = storageOf(variable);
  builder_.store(storage.value,
                 helpers().widen(builder_, value, type, tree_.variables[variable].type));
  if (storage.hasValue) builder_.store(storage.hasValue, builder_.boolean(true));
}

void ValueLowering::checkHasValue(VariableId variable) {
  if (ir::LocalId flag = storageOf(variable).hasValue)
    builder_.check(builder_.load(flag),
                   format(diag::NoValueYet, abbreviate(tree_.variables[variable].name)));
}

Place ValueLowering::lowerPlace(ReadingId id) {
  const Reading& reading = tree_.withoutParentheses(id);
  if (reading.variable) return {reading.variable, {}, reading.type};
  Place place = lowerPlace(reading.arguments.front());
  place.path.push_back(lower(reading.arguments.back()));
  place.type = reading.type;
  return place;
}

ValueId ValueLowering::read(const Place& place) {
  checkHasValue(place.variable);
  ValueId value = builder_.load(localOf(place.variable));
  for (ValueId position : place.path) value = builder_.get(value, position, diag::OutsideList);
  return value;
}

void ValueLowering::write(const Place& place, ValueId value) {
  ir::LocalId local = localOf(place.variable);
  if (!place.path.empty())
    value = builder_.set(builder_.load(local), place.path, value, diag::OutsideList);
  builder_.store(local, value);
}

void ValueLowering::update(const Place& place, llvm::function_ref<ValueId(ValueId)> change) {
  ValueId old = read(place);
  if (place.type.isList() && !place.path.empty()) write(place, builder_.zero(irTypeOf(place.type)));
  write(place, change(old));
}

} // namespace motley::expressive
