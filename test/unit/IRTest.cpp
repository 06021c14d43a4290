// What no IR text can show: exact constants and names, and modules too broken to be written down.
#include "motley/IR/Builder.h"
#include "motley/IR/Printing.h"
#include "motley/IR/Verifier.h"
#include "motley/Support/Diagnostics.h"
#include "motley/Support/Rendering.h"

#include <gtest/gtest.h>
#include <llvm/Support/raw_ostream.h>

#include <bit>
#include <random>

namespace motley::ir {
namespace {

class IRTest : public testing::Test {
protected:
  static FunctionId addEntry(Module& module) {
    return module.entry = addFunction(module, "main", {});
  }

  std::string text() const {
    std::string text;
    llvm::raw_string_ostream out(text);
    print(module, out);
    return text;
  }

  Module parsedBack() const {
    SourceManager sources;
    DiagnosticEngine diagnostics;
    std::optional<Module> parsed = parse(*sources.add("ir", text(), diagnostics), diagnostics);
    EXPECT_EQ(render(diagnostics, sources, true, false), "");
    return parsed.value_or(Module());
  }

  /// A broken module must also still print.
  void expectViolation(const std::string& words, const std::string& printed = "func @main") {
    if (!builder.isTerminated()) builder.ret();
    EXPECT_PRED_FORMAT2(testing::IsSubstring, words, verify(module).value_or(Violation()).message);
    EXPECT_PRED_FORMAT2(testing::IsSubstring, printed, text());
  }

  static const std::vector<Instruction>& codeOf(const Module& module) {
    return module.functions[module.entry].blocks[Function::Entry].instructions;
  }
  Block& entryBlock() { return builder.function().blocks[Function::Entry]; }

  Module module;
  Builder builder{module, addEntry(module)};
};

TEST_F(IRTest, EveryBitOfAFloatParsesBack) {
  std::vector<uint64_t> patterns{0, 1};
  std::mt19937_64 random(1);
  // Each sign and exponent, the NaNs' among them, with no fraction and with a random one.
  for (uint64_t top = 0; top < 4096; ++top)
    patterns.insert(patterns.end(), {top << 52, top << 52 | random() >> 12});
  for (uint64_t bits : patterns) builder.f64(std::bit_cast<double>(bits));

  Module parsed = parsedBack();
  for (size_t index = 0; index < patterns.size(); ++index)
    ASSERT_EQ(std::bit_cast<uint64_t>(codeOf(parsed).at(index).get<double>()), patterns[index]);
}

TEST_F(IRTest, AnyBytesParseBackInStringsAndNames) {
  std::string bytes = "\u00e9\u2028\ufeff\r\n";
  for (int byte = 0; byte < 256; ++byte) bytes += static_cast<char>(byte);
  builder.text(bytes);
  LocalId first = builder.addLocal(bytes, I64);
  LocalId second = builder.addLocal(bytes, F64);

  Module parsed = parsedBack();
  EXPECT_EQ(parsed.string(codeOf(parsed).at(0).get<StringId>()), bytes);
  EXPECT_EQ(parsed.functions[parsed.entry].locals[first].name, bytes);
  EXPECT_EQ(parsed.functions[parsed.entry].locals[second].name, bytes);
}

TEST_F(IRTest, MissingLocal) {
  builder.emit(Opcode::Load, Variable(LocalId(7)), {}, I64);
  expectViolation("'load' names a variable that does not exist", "load %?7");
}

TEST_F(IRTest, MissingGlobal) {
  builder.emit(Opcode::Load, Variable(GlobalId(0)), {}, I64);
  expectViolation("'load' names a variable that does not exist", "load @?0");
}

TEST_F(IRTest, OuterVariableOutsideAPiece) {
  builder.emit(Opcode::Load, Variable::outer(builder.addLocal("x", I64)), {}, I64);
  expectViolation("names an outer variable, but is not in a piece", "load ^?");
}

TEST_F(IRTest, MissingCallee) {
  builder.emit(Opcode::Call, FunctionId(3), {}, {});
  expectViolation("names a function that does not exist", "call @?3()");
}

TEST_F(IRTest, MissingMessage) {
  builder.emit(Opcode::Check, StringId(99), builder.boolean(true), {});
  expectViolation("has a message that does not exist", "check v0, ?");
}

TEST_F(IRTest, MissingSuccessor) {
  builder.jump(BlockId(5));
  expectViolation("leads to a block that does not exist", "jump ?5");
}

TEST_F(IRTest, MissingOperand) {
  builder.emit(Opcode::Write, {}, ValueId(40), {});
  expectViolation("uses a value that is not defined", "write v?40");
}

TEST_F(IRTest, ValueWithoutAType) {
  builder.i64(1);
  entryBlock().instructions.front().results.front() = ValueId(9);
  expectViolation("defines a value that has no type", "v?9: ? = const 1");
}

TEST_F(IRTest, CasesWithoutASwitch) {
  entryBlock().cases.push_back(1);
  expectViolation("has cases, but is no switch");
}

TEST_F(IRTest, TooManyParameters) {
  module.functions[addFunction(module, "f", {})].parameterCount = 2;
  expectViolation("has more parameters than locals");
}

TEST_F(IRTest, LoneBytes) {
  Type byte = Text.element();
  builder.get(builder.text("a"), builder.i64(0), "outside");
  expectViolation("'get' gives a lone byte");
  addFunction(module, "f", {}, {}, byte);
  expectViolation("returns a lone byte");
  builder.addLocal("b", byte);
  expectViolation("has a local that is a lone byte");
  module.globals.add({"g", byte});
  expectViolation("global \"g\" is a lone byte");
}

} // namespace
} // namespace motley::ir
