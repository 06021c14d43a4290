// Printing, reading, and letter case.
#include "Emitter.h"
#include "Operations.h"
#include "motley/Support/Characters.h"

#include <utf8proc.h>

#include <string>

namespace motley::expressive::op {
namespace {

using ir::Builder;
using ir::Runtime;
using ir::ValueId;

/// What `print` writes: a string if `form` is ir::Chars, and perhaps text if it is ir::Text.
ValueId show(Emitter& emitter, const Operand& operand, ir::Type form) {
  Builder& builder = emitter.builder();
  ValueId value = emitter.load(operand);
  Type type = operand.type;
  auto showAs = [&](Runtime formatter, Runtime listWriter) {
    return type.isList() ? builder.call(listWriter, {value, builder.i64(type.depth)})
                         : builder.format(formatter, value, form);
  };
  if (type.base == Base::Boolean)
    return showAs(emitter.dialect().formatBoolean, emitter.dialect().showBooleans);
  if (type.base == Base::Number)
    return showAs(Runtime::io_format_integer, Runtime::expressive_show_numbers);
  if (type.base == Base::Float)
    return showAs(Runtime::expressive_format_float, Runtime::expressive_show_floats);
  if (type.base == Base::Either)
    return showAs(Runtime::expressive_format_either, Runtime::expressive_show_eithers);
  if (type == String) return value;
  if (type.isList())
    return builder.call(Runtime::expressive_show_strings, {value, builder.i64(type.depth - 1)});
  return builder.format(Runtime::io_format_character, value, form);
}

Operand asString(Emitter& emitter, const Application& call) {
  return {String, show(emitter, call.subject(), ir::Chars)};
}

template <bool EndsLine>
Operand print(Emitter& emitter, const Application& call) {
  Builder& builder = emitter.builder();
  std::string fixed;
  for (const Operand& operand : call.operands) {
    if (operand.literal && operand.type == String)
      fixed = std::get<std::string>(operand.literal->value);
    else
      builder.write(show(emitter, operand, ir::Text));
  }
  if (EndsLine) fixed += '\n';
  if (!fixed.empty()) builder.write(builder.text(fixed));
  return {};
}

/// What a reader of the runtime has given.
Operand answerOf(const Builder& builder, ValueId value) {
  for (Type type : {Number, Float, Char, String})
    if (irTypeOf(type) == builder.typeOf(value)) return {type, value};
  return {Boolean, value};
}

Operand read(Emitter& emitter, const Application& call) {
  return answerOf(emitter.builder(), emitter.builder().call(call.detail<Runtime>()));
}

Operand ask(Emitter& emitter, const Application& call) {
  Builder& builder = emitter.builder();
  ValueId value = builder.call(call.detail<Runtime>(), builder.boolean(emitter.isCaught()));
  if (emitter.isCaught())
    emitter.require(builder.logicalNot(builder.call(Runtime::expressive_was_refused)), {});
  return answerOf(builder, value);
}

/// Each character beyond ASCII that changes, followed by what it becomes.
std::string pairsOf(utf8proc_int32_t (*change)(utf8proc_int32_t)) {
  constexpr utf8proc_int32_t EndOfCasedPlanes = 0x20000;
  constexpr utf8proc_int32_t SharpS = 0xDF; // utf8proc gives it a capital, but Unicode does not.
  std::string pairs;
  for (utf8proc_int32_t code = 0x80; code < EndOfCasedPlanes; ++code) {
    if (change(code) == code || code == SharpS) continue;
    appendCodePoint(pairs, code);
    appendCodePoint(pairs, change(code));
  }
  return pairs;
}

Operand changeCase(Emitter& emitter, const Application& call) {
  static const std::string ToUpper = pairsOf(utf8proc_toupper);
  static const std::string ToLower = pairsOf(utf8proc_tolower);
  Builder& builder = emitter.builder();
  auto function = call.detail<Runtime>();
  ValueId character = emitter.load(call.subject());
  ValueId pairs = builder.chars(function == Runtime::expressive_uppercase ? ToUpper : ToLower);
  return {Char, builder.call(function, {character, pairs})};
}

constexpr auto InputOrOutput = Operation::Effect::InputOrOutput;

} // namespace

constexpr Operation AsString{.compute = asString};
constexpr Operation Print{.compute = print<false>, .effect = InputOrOutput};
constexpr Operation PrintLine{.compute = print<true>, .effect = InputOrOutput};
constexpr Operation Read{.compute = read, .effect = InputOrOutput};
constexpr Operation Ask{.compute = ask, .effect = InputOrOutput};
constexpr Operation ChangeCase{.compute = changeCase};

} // namespace motley::expressive::op
