// A numeral stays an integer through copies and comparisons, and becomes digits only where it is
// written out or joined to other text.
#include "Emitter.h"

#include "Diagnostics.h"
#include "JoinedNumeral.h"

#include <llvm/ADT/STLExtras.h>

namespace motley::blandfruit {
namespace {

using ir::Predicate;
using ir::Runtime;

/// Whether its bytes are at hand with no test of a tag and no formatting.
bool isText(const Piece& piece) { return piece.fact.constant || !piece.fact.mayBe(form::Numeral); }

} // namespace

Emitter::Emitter(Flow& flow, ir::Builder& builder, bool traces)
    : context_(flow.context()), builder_(builder), storage_(flow, builder), traces_(traces) {
  for (const Command& command : context_.tree.commands) {
    if (command.literal.size() <= Constants::MaxLength) continue;
    std::string_view& longest = longLiterals_[std::to_address(command.literal.end())].text;
    if (command.literal.size() > longest.size()) longest = command.literal;
  }
}

void Emitter::begin(const Command& command) {
  narration_.end();
  builder_.setLoc(command.loc);
  narration_.begin(command);
  if (traces_) untraced_ += static_cast<char>(command.operation);
}

/// Commands are reported in batches: each before anything that can be seen, wait or fail.
void Emitter::sendTrace() {
  if (untraced_.empty()) return;
  builder_.call(Runtime::blandfruit_trace, builder_.text(untraced_));
  untraced_.clear();
}

void Emitter::finishBlock() {
  narration_.end();
  sendTrace();
  storage_.flush();
}

void Emitter::fail(const std::string& reason) {
  narration_.abandon();
  finishBlock();
  narration_.keepSuspect();
  builder_.fail(reason);
}

void Emitter::forbid(VariableId variable, Forms forms, const std::string& reason) {
  sendTrace();
  // Undefined has been ruled out by the time that a string is.
  builder_.check(forms == form::String ? storage_.hasForm(variable, form::Integer)
                                       : builder_.logicalNot(storage_.hasForm(variable, forms)),
                 reason);
  narration_.keepSuspect();
}

// Pieces

ir::ValueId Emitter::textOf(const Piece& piece) {
  if (piece.fact.constant) return builder_.text(context_.constants.textOf(piece.fact));
  if (piece.literal) return textOfLiteral(context_.tree.commands[piece.literal].literal);
  return builder_.load(storage_.text(piece.variable));
}

ir::ValueId Emitter::textOfLiteral(std::string_view literal) {
  LongLiteral& longest = longLiterals_[std::to_address(literal.end())];
  if (!longest.string) longest.string = builder_.module().intern(longest.text);
  ir::ValueId whole = builder_.constant(ir::Text, longest.string);
  if (literal.size() == longest.text.size()) return whole;
  return builder_.call(Runtime::list_slice,
                       {whole, builder_.i64(literal.begin() - longest.text.begin()),
                        builder_.i64(std::ssize(longest.text))});
}

ir::ValueId Emitter::integerOf(const Piece& piece) {
  if (piece.fact.constant)
    if (std::optional<int64_t> number = Constants::numberOf(context_.constants.textOf(piece.fact)))
      return builder_.constant(ir::BigInt, *number);
  return storage_.loadInteger(piece.variable);
}

void Emitter::forEachForm(const Piece& piece, llvm::function_ref<void(const Piece&)> use) {
  if (!piece.fact.isMixed()) {
    use(piece);
    return;
  }
  builder_.ifElse(
      storage_.hasForm(piece.variable, form::Numeral),
      [&] { use({{form::Numeral}, piece.variable}); },
      [&] { use({{form::Text}, piece.variable}); });
}

// Changing strings

void Emitter::assign(VariableId variable, llvm::ArrayRef<Piece> pieces, Fact result) {
  if (!result.constant && result.mayBe(form::Numeral))
    copy(variable, pieces.front());
  else if (!result.constant)
    setText(variable, pieces);
  if (!result.isMixed()) storage_.become(variable, result);
}

/// Copies a string that may be a numeral, in the form that it has.
void Emitter::copy(VariableId variable, const Piece& source) {
  storage_.storeInteger(variable, integerOf(source));
  if (!source.fact.isMixed()) return;
  builder_.store(storage_.text(variable), textOf(source));
  storage_.storeTag(variable, storage_.loadTag(source.variable));
}

void Emitter::setText(VariableId variable, llvm::ArrayRef<Piece> pieces) {
  if (pieces.size() == 1 && isText(pieces.front())) {
    builder_.store(storage_.text(variable), textOf(pieces.front()));
    return;
  }
  // Emptying it first keeps its buffer.
  builder_.store(storage_.text(variable), builder_.zero(ir::Text));
  appendText(variable, pieces);
}

void Emitter::joinDigits(VariableId variable, llvm::ArrayRef<Piece> pieces) {
  JoinedNumeral joined(builder_, integerOf(pieces.front()));
  for (const Piece& piece : pieces.drop_front()) {
    if (piece.fact.constant)
      joined.append(context_.constants.textOf(piece.fact));
    else
      joined.append(integerOf(piece));
  }
  builder_.ifElse(
      joined.isExact(),
      [&] {
        storage_.storeInteger(variable, builder_.widen(joined.value(), ir::BigInt));
        storage_.storeTag(variable, storage_.tagOf(form::Numeral));
      },
      [&] {
        setText(variable, pieces);
        storage_.storeInteger(variable, builder_.zero(ir::BigInt));
        storage_.storeTag(variable, storage_.tagOf(form::Text));
      });
}

void Emitter::append(Piece target, llvm::ArrayRef<Piece> pieces) {
  if (!isText(target))
    forEachForm(target, [&](const Piece& current) {
      if (!isText(current)) spellInteger(target.variable);
    });
  appendText(target.variable, pieces);
  storage_.become(target.variable, {form::Text});
}

void Emitter::appendText(VariableId variable, llvm::ArrayRef<Piece> pieces) {
  ir::LocalId text = storage_.text(variable);
  while (!pieces.empty()) {
    llvm::SmallVector<ir::ValueId> run;
    for (; !pieces.empty() && isText(pieces.front()); pieces = pieces.drop_front())
      run.push_back(textOf(pieces.front()));
    appendValues(text, run);
    if (pieces.empty()) break;

    forEachForm(pieces.front(), [&](const Piece& piece) {
      if (isText(piece)) {
        appendValues(text, textOf(piece));
        return;
      }
      ir::ValueId integer = integerOf(piece);
      builder_.store(text, builder_.call(Runtime::bigint_append, {builder_.load(text), integer}));
    });
    pieces = pieces.drop_front();
  }
}

void Emitter::appendValues(ir::LocalId text, llvm::ArrayRef<ir::ValueId> values) {
  if (values.empty()) return;
  llvm::SmallVector<ir::ValueId> operands{builder_.load(text)};
  llvm::append_range(operands, values);
  builder_.store(text, builder_.concat(ir::Text, operands));
}

/// Sets a variable's text to the digits of its integer.
void Emitter::spellInteger(VariableId variable) {
  setText(variable, Piece{{form::Numeral}, variable});
}

// Input and output

void Emitter::read(bool appends) {
  sendTrace();
  ir::ValueId character = builder_.call(Runtime::blandfruit_read_character);
  if (appends)
    appendValues(storage_.text(WorkingSpace), character);
  else
    builder_.store(storage_.text(WorkingSpace), character);
  storage_.become(WorkingSpace, {form::Text});
}

void Emitter::write(llvm::ArrayRef<Piece> pieces) {
  sendTrace();
  for (const Piece& each : pieces)
    forEachForm(each, [&](const Piece& piece) {
      if (isText(piece))
        builder_.write(textOf(piece));
      else
        builder_.call(Runtime::bigint_write, integerOf(piece));
    });
}

// Integers

void Emitter::toInteger(Piece subject) {
  VariableId variable = subject.variable;
  auto parse = [&] {
    std::string complaint =
        motley::format(fault::NotIntegerText, shownName(context_.tree, variable));
    storage_.storeInteger(variable, builder_.call(Runtime::blandfruit_parse_integer,
                                                  {textOf(subject), builder_.text(complaint)}));
  };
  if (subject.fact.mayBe(form::Text)) {
    sendTrace();
    if (subject.fact.isMixed())
      builder_.ifThen(storage_.hasForm(variable, form::Text), parse);
    else
      parse();
  } else if (subject.fact.constant) {
    storage_.storeInteger(variable, integerOf(subject));
  }
  storage_.become(variable, {form::Integer});
}

void Emitter::toString(Piece subject, Forms result) {
  VariableId variable = subject.variable;
  if (result == form::Text) {
    if (subject.fact.isMixed())
      builder_.ifThen(storage_.hasForm(variable, form::Integer), [&] { spellInteger(variable); });
    else
      spellInteger(variable);
  } else if (subject.fact.mayBe(form::Text)) {
    ir::ValueId isText = storage_.hasForm(variable, form::Text);
    storage_.storeTag(variable, builder_.select(isText, storage_.tagOf(form::Text),
                                                storage_.tagOf(form::Numeral)));
    return;
  }
  storage_.become(variable, {result});
}

void Emitter::add(VariableId variable, int64_t amount) { storage_.add(variable, amount); }

// Comparing

void Emitter::branch(const Exit& exit, ir::BlockId ifEqual, ir::BlockId otherwise) {
  Piece subject = exit.subject;
  if (subject.fact.mayBe(form::Integer)) {
    builder_.continueIf(builder_.logicalNot(storage_.hasForm(subject.variable, form::Integer)),
                        "compare", otherwise);
    subject.fact = subject.fact.within(form::String);
  }

  const Pieces& pieces = exit.workingSpace;
  Piece joined = pieces.size() == 1 ? pieces.front() : Piece{factOfJoined(pieces), WorkingSpace};
  if (pieces.size() > 1) {
    if (isText(subject) && llvm::all_of(pieces, isText))
      builder_.continueIf(haveSameLength(subject, pieces), "compare", otherwise);
    setText(WorkingSpace, pieces);
  }

  forEachForm(subject, [&](const Piece& left) {
    forEachForm(joined, [&](const Piece& right) {
      builder_.branch(areEqual(left, right), ifEqual, otherwise);
    });
    if (!builder_.isTerminated()) builder_.jump(otherwise);
  });
  if (!builder_.isTerminated()) builder_.jump(otherwise);
}

ir::ValueId Emitter::haveSameLength(const Piece& subject, llvm::ArrayRef<Piece> pieces) {
  ir::ValueId total = builder_.length(textOf(pieces.front()));
  for (const Piece& piece : pieces.drop_front())
    total = builder_.binary(ir::Opcode::Add, total, builder_.length(textOf(piece)));
  return builder_.compare(Predicate::Eq, total, builder_.length(textOf(subject)));
}

ir::ValueId Emitter::areEqual(const Piece& left, const Piece& right) {
  bool areNumerals = left.fact.isOnly(form::Numeral) && right.fact.isOnly(form::Numeral);
  if (areNumerals || (isText(left) && isText(right))) {
    ir::ValueId first = areNumerals ? integerOf(left) : textOf(left);
    return builder_.compare(Predicate::Eq, first, areNumerals ? integerOf(right) : textOf(right));
  }
  const Piece& numeral = isText(left) ? right : left;
  const Piece& text = isText(left) ? left : right;
  return builder_.call(Runtime::bigint_is_spelt, {integerOf(numeral), textOf(text)});
}

} // namespace motley::blandfruit
