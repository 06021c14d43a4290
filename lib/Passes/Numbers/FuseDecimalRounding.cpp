// Finds where a script rounds a decimal. It can do so only by multiplying by 10^-n, which pushes
// digits past the last place, and dividing again: two steps at 28 digits, after a third if it was a
// quotient that needed rounding. The runtime gets the same answer from one division of integers.
#include "Analysis/BlockValues.h"
#include "Editing/Rewrite.h"
#include "Floors.h"
#include "Passes.h"

#include <llvm/ADT/DenseSet.h>
#include <llvm/ADT/STLExtras.h>

namespace motley::passes {

using namespace ir;

namespace {

bool isRounding(const Instruction& instruction) {
  return instruction.attribute == Attribute(Runtime::decimal_round);
}

class Rounder {
public:
  Rounder(Module& module, FunctionId id) : builder_(module, id) {}

  /// `x * 10^-n / 10^-n` is x rounded to 28 - n places. Gives whether the block has any.
  bool findRoundings(BlockId block) {
    std::vector<Instruction> code = builder_.reopen(block);
    BlockValues values(code);
    llvm::SmallDenseSet<ValueId> spentProducts;
    bool hasFound = false;
    for (Instruction& instruction : code) {
      if (std::optional<Rounding> rounding = roundingOf(instruction, values)) {
        hasFound = true;
        if (values.usesOf(instruction.operands[0]).size() == 1)
          spentProducts.insert(instruction.operands[0]);
        builder_.setLoc(instruction.loc);
        becomeCall(instruction, Runtime::decimal_round,
                   {rounding->number, builder_.i64(rounding->places)});
      }
      builder_.keep(instruction);
    }
    // A product with so small a factor cannot overflow, though removeDeadCode would not know.
    llvm::erase_if(builder_.function().blocks[block].instructions, [&](const Instruction& each) {
      return each.opcode == Opcode::Mul && spentProducts.contains(each.result());
    });
    return hasFound;
  }

  /// A quotient that is rounded once, and otherwise only compared, need not be worked out.
  void skipQuotients(BlockId block) {
    std::vector<Instruction> code = builder_.reopen(block);
    BlockValues values(code);
    Roundings roundings = findSkippableQuotients(code, values);
    auto isSkipped = [&](ValueId value) { return roundings.contains(value); };
    for (Instruction instruction : code) {
      builder_.setLoc(instruction.loc);
      if (isRounding(instruction) && isSkipped(instruction.operands[0])) continue;
      if (instruction.opcode == Opcode::Div && isSkipped(instruction.result())) {
        // It happens here, so that a division by zero fails when and where it would have.
        const Instruction& rounding = *roundings.at(instruction.result());
        ValueId places =
            builder_.constant(I64, values.definitionOf(rounding.operands[1]).attribute);
        becomeCall(instruction, Runtime::decimal_round_quotient,
                   {instruction.operands[0], instruction.operands[1], places});
        instruction.results = rounding.results;
      } else if (instruction.opcode == Opcode::Compare) {
        for (size_t side : {0, 1})
          if (ValueId operand = instruction.operands[side]; isSkipped(operand))
            compareWithQuotient(instruction, side, values.definitionOf(operand));
      }
      builder_.keep(std::move(instruction));
    }
    removeDeadCode(builder_.function(), builder_.function().blocks[block]);
  }

private:
  struct Rounding {
    ValueId number;
    int64_t places;
  };
  /// The rounding of each of some values.
  using Roundings = llvm::SmallDenseMap<ValueId, const Instruction*>;

  static std::optional<Rounding> roundingOf(const Instruction& division,
                                            const BlockValues& values) {
    if (division.opcode != Opcode::Div || !values.is(division.operands[0], Opcode::Mul))
      return std::nullopt;
    const Attribute& divisor = values.definitionOf(division.operands[1]).attribute;
    const auto* unit = std::get_if<Fixed>(&divisor);
    if (unit == nullptr || unit->coefficient != 1) return std::nullopt;
    const auto& factors = values.definitionOf(division.operands[0]).operands;
    for (size_t side : {0, 1})
      if (values.definitionOf(factors[side]).attribute == divisor)
        return Rounding{factors[1 - side], MaxDecimalScale - unit->scale};
    return std::nullopt;
  }

  static Roundings findSkippableQuotients(llvm::ArrayRef<Instruction> code,
                                          const BlockValues& values) {
    auto isQuotient = [&](ValueId value) { return values.is(value, Opcode::Div); };
    Roundings roundings;
    llvm::SmallDenseSet<ValueId> needed;
    for (const Instruction& user : code) {
      if (user.opcode == Opcode::Compare && !llvm::all_of(user.operands, isQuotient)) continue;
      for (ValueId operand : llvm::make_filter_range(user.operands, isQuotient))
        if (!isRounding(user) || !roundings.try_emplace(operand, &user).second)
          needed.insert(operand);
    }
    for (ValueId quotient : needed) roundings.erase(quotient);
    return roundings;
  }

  /// `a / b < c` becomes `decimal_compare_quotient(a, b, c) < 0`.
  void compareWithQuotient(Instruction& comparison, size_t side, const Instruction& division) {
    ValueId& other = comparison.operands[1 - side];
    comparison.operands[side] = builder_.call(Runtime::decimal_compare_quotient,
                                              {division.operands[0], division.operands[1], other});
    other = builder_.i64(0);
  }

  static void becomeCall(Instruction& instruction, Runtime callee,
                         llvm::ArrayRef<ValueId> arguments) {
    instruction.opcode = Opcode::CallRuntime;
    instruction.attribute = callee;
    instruction.operands.assign(arguments.begin(), arguments.end());
  }

  Builder builder_;
};

} // namespace

void fuseDecimalRounding(Module& module) {
  auto isDivision = [](const Instruction& each) { return each.opcode == Opcode::Div; };
  bool hasFloors = false;
  for (FunctionId id : module.functions.ids()) {
    const Function& function = module.functions[id];
    if (!llvm::is_contained(function.valueTypes, Decimal)) continue;
    Rounder rounder(module, id);
    for (BlockId block : function.blocks.ids())
      if (llvm::any_of(function.blocks[block].instructions, isDivision) &&
          rounder.findRoundings(block)) {
        hasFloors |= fuseFloor(module, id, block);
        rounder.skipQuotients(block);
      }
  }
  if (hasFloors) simplify(module);
}

} // namespace motley::passes
