// These languages have no characters and no enumerations, so scripts use strings for both. This
// gives each variable that only holds such strings a second one, with an integer code. Comparisons
// use the codes, and a single code point goes from its code straight to where it is wanted. Often
// nothing then reads the string, and `simplify` drops it.
#include "Editing/Rewrite.h"
#include "Passes.h"
#include "ShortText.h"

namespace motley::passes {

using namespace ir;

namespace {

using CodeVariables = llvm::DenseMap<ShortVariables::Key, Variable>;

class Coder {
public:
  Coder(Module& module, FunctionId id, const ShortVariables& shortness, CodeVariables& variables)
      : module_(module), id_(id), builder_(module, id), shortness_(shortness),
        variables_(variables) {}

  void rewrite(BlockId block) {
    known_.clear();
    for (Instruction& instruction : builder_.reopen(block)) {
      builder_.setLoc(instruction.loc);
      switch (instruction.opcode) {
      case Opcode::Const: noteLiteral(instruction); break;
      case Opcode::Load: rewriteLoad(instruction); break;
      case Opcode::Store: storeCode(instruction); break;
      case Opcode::Compare: compareCodes(instruction); break;
      case Opcode::Concat:
      case Opcode::Write: formatCharacters(instruction); break;
      default: noteCharacter(instruction);
      }
      if (instruction.opcode != Opcode::Store || !isReplaced(instruction.variable()))
        builder_.keep(std::move(instruction));
    }
    removeDeadCode(builder_.function(), builder_.function().blocks[block]);
  }

private:
  /// A short text of this block.
  struct Known {
    StringId literal;
    ValueId code;      ///< If it is no literal.
    ValueId character; ///< If it is made by list_of_character: the operand.
  };

  bool isShort(Variable variable) const { return shortness_.of(id_, variable) != Shortness::Any; }

  /// Whether the code is all that it needs. Bytes would have to be allocated anew.
  bool isReplaced(Variable variable) const {
    return shortness_.of(id_, variable) == Shortness::Character &&
           module_.typeOf(builder_.function(), variable) == Chars;
  }

  Variable codeVariableOf(Variable variable) {
    Variable& code = variables_[ShortVariables::keyOf(id_, variable)];
    if (code) return code;
    std::string name = module_.nameOf(builder_.function(), variable) + ".code";
    auto addBeside = [&](auto& variables, auto id) {
      return variables.add(
          {.name = name, .type = I32, .label = variables[id].label, .isCode = true});
    };
    return code = variable.isGlobal()
                      ? Variable(addBeside(module_.globals, variable.global()))
                      : Variable(addBeside(builder_.function().locals, variable.local()));
  }

  ValueId codeOf(ValueId text) {
    const Known& known = known_.at(text);
    return known.literal ? builder_.i32(codeOfText(module_, known.literal)) : known.code;
  }

  void noteLiteral(const Instruction& constant) {
    if (const auto* literal = std::get_if<StringId>(&constant.attribute))
      known_[constant.result()] = {*literal};
  }

  void noteCharacter(const Instruction& call) {
    if (call.attribute != Attribute(Runtime::list_of_character)) return;
    ValueId code = builder_.binary(Opcode::Add, call.operands[0], builder_.i32(1));
    known_[call.result()] = {{}, code, call.operands[0]};
  }

  void rewriteLoad(Instruction& load) {
    if (!isShort(load.variable())) return;
    Known& known = known_[load.result()] = {{}, builder_.load(codeVariableOf(load.variable()))};
    if (!isReplaced(load.variable())) return;
    known.character = builder_.binary(Opcode::Sub, known.code, builder_.i32(1));
    load = {
        Opcode::CallRuntime, load.loc, Runtime::list_of_character, {known.character}, load.results};
  }

  void storeCode(const Instruction& store) {
    if (isShort(store.variable()))
      builder_.store(codeVariableOf(store.variable()), codeOf(store.operands[0]));
  }

  void compareCodes(Instruction& comparison) {
    ValueId one = comparison.operands[0];
    ValueId other = comparison.operands[1];
    if (known_.contains(one) && known_.contains(other)) {
      comparison.operands = {codeOf(one), codeOf(other)};
      return;
    }
    if (!known_.contains(one)) std::swap(one, other);
    if (ValueId character = known_.lookup(one).character)
      comparison.operands = {character, builder_.call(Runtime::list_sole_character, other)};
  }

  void formatCharacters(Instruction& user) {
    for (ValueId& piece : user.operands)
      if (ValueId character = known_.lookup(piece).character)
        piece = builder_.emit(Opcode::Format, Runtime::io_format_character, character, Text)[0];
  }

  Module& module_;
  FunctionId id_;
  Builder builder_;
  const ShortVariables& shortness_;
  CodeVariables& variables_;
  llvm::SmallDenseMap<ValueId, Known> known_;
};

} // namespace

void codeShortText(Module& module) {
  ShortVariables shortness(module);
  CodeVariables variables;
  for (FunctionId id : module.functions.ids()) {
    if (!usesCountedTypes(module.functions[id])) continue;
    Coder coder(module, id, shortness, variables);
    for (BlockId block : module.functions[id].blocks.ids()) coder.rewrite(block);
  }
}

} // namespace motley::passes
