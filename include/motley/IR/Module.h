// Motley IR: functions of basic blocks. A value is defined once and used only in its own block;
// variables carry data between blocks. So front ends build no SSA, and passes copy blocks freely.
#pragma once

#include "motley/IR/RuntimeFunctions.h"
#include "motley/IR/Type.h"
#include "motley/Support/Id.h"
#include "motley/Support/Source.h"

#include <llvm/ADT/SmallVector.h>

#include <memory>
#include <string>
#include <string_view>
#include <unordered_map>
#include <variant>
#include <vector>

namespace motley::ir {

using ValueId = Id<struct ValueTag>;
using BlockId = Id<struct BlockTag>;
using FunctionId = Id<struct FunctionTag>;
using LocalId = Id<struct LocalTag>;
using GlobalId = Id<struct GlobalTag>;
using StringId = Id<struct StringTag>;
using LabelId = Id<struct LabelTag>;

struct Legend;

enum class Opcode : uint8_t {
#define MOTLEY_OPCODE(name, spelling, attribute, effect) name,
#include "motley/IR/Opcodes.def"
};

enum class AttributeKind : uint8_t {
  None,
  Constant,
  Variable,
  Predicate,
  Scale,
  Message,
  Function,
  Runtime,
  Number,
};
enum class OpcodeEffect : uint8_t { None, IfDecimal, IfImpure, Visible, Terminator };

struct OpcodeInfo {
  std::string_view spelling;
  AttributeKind attribute;
  OpcodeEffect effect;
};
const OpcodeInfo& describe(Opcode opcode);

enum class Predicate : uint8_t { Eq, Ne, Lt, Le, Gt, Ge };

inline constexpr uint8_t MaxDecimalScale = 28;

/// A decimal constant: coefficient / 10^scale.
struct Fixed {
  int64_t coefficient;
  uint8_t scale;
  bool operator==(const Fixed&) const = default;
};

struct Scale {
  uint8_t digits = 0;
  bool operator==(const Scale&) const = default;
};

/// What Load, Store and Take name.
struct Variable {
  enum class Kind : uint8_t {
    Local,
    Global,
    Outer, ///< A local of the function that this one is a piece of.
  };
  Kind kind = Kind::Local;
  uint32_t index = LocalId::None;

  Variable() = default;
  Variable(LocalId id) : index(id.index) {}
  Variable(GlobalId id) : kind(Kind::Global), index(id.index) {}
  static Variable outer(LocalId id) {
    Variable variable(id);
    variable.kind = Kind::Outer;
    return variable;
  }

  explicit operator bool() const { return index != LocalId::None; }
  auto operator<=>(const Variable&) const = default;
  bool isLocal() const { return kind == Kind::Local; }
  bool isGlobal() const { return kind == Kind::Global; }
  LocalId local() const { return LocalId(index); }
  GlobalId global() const { return GlobalId(index); }
};

/// The part of an instruction that is fixed at compile time. A message is a StringId.
using Attribute = std::variant<std::monostate, int64_t, double, Fixed, StringId, Variable,
                               Predicate, Scale, FunctionId, Runtime>;

struct Instruction {
  Opcode opcode;
  SourceLoc loc;
  Attribute attribute;
  llvm::SmallVector<ValueId, 2> operands;
  llvm::SmallVector<ValueId, 2> results;

  template <typename T>
  const T& get() const {
    assert(std::holds_alternative<T>(attribute));
    return *std::get_if<T>(&attribute);
  }
  Variable variable() const { return get<Variable>(); }
  /// What a Load, Store or Take names; nothing for any other instruction.
  Variable accessed() const {
    const auto* variable = std::get_if<Variable>(&attribute);
    return variable != nullptr ? *variable : Variable();
  }
  /// The same, if that is a local of the instruction's own function.
  LocalId accessedLocal() const { return accessed().isLocal() ? accessed().local() : LocalId(); }
  FunctionId callee() const { return get<FunctionId>(); }
  ValueId result() const { return results.front(); }
  bool isTerminator() const { return describe(opcode).effect == OpcodeEffect::Terminator; }
};

/// A rare block is one that correct, ordinary runs hardly reach. Code is laid out, and guesses
/// are made, as if it never ran.
enum class Frequency : uint8_t { Ordinary, Rare };

struct Block {
  StringId name; ///< A hint for the reader of a dump; it may be absent, and need not be unique.
  Frequency frequency = Frequency::Ordinary;
  std::vector<Instruction> instructions; ///< The last is the only terminator.
  llvm::SmallVector<BlockId, 2> successors;
  std::vector<int64_t> cases; ///< Of a Switch: cases[i] leads to successors[i + 1].

  bool isRare() const { return frequency == Frequency::Rare; }
  const Instruction& terminator() const { return instructions.back(); }
};

/// A local starts each call as zero, false or empty, unless it is a parameter.
struct Local {
  std::string name; ///< Any text, and not necessarily unique.
  Type type;
  SourceLoc loc;           ///< Set only if the script itself declares it: a debugger shows those.
  bool isBorrowed = false; ///< A counted parameter whose reference stays with the caller.
  bool isPinned = false;   ///< It stays in memory: the back end tries no register for it.
  LabelId label;           ///< Set if the legend refers to it.
  bool isCode = false;     ///< It holds `codeOfText` of the text that has its label.
};

/// How a global or a function of an open module is shared with the modules run after it. A closed
/// module may only export globals, which whoever runs it can set before and read after.
enum class Linkage : uint8_t {
  Private,
  Exported, ///< Defined here, by its name. A function replaces any earlier one of that name.
  Imported, ///< Exported by an earlier module. A function has no blocks.
};

struct Global {
  std::string name;
  Type type;
  SourceLoc loc;     ///< As for a local.
  Attribute initial; ///< As for Const, but not for counted types. If absent: zero, false or empty.
  Linkage linkage = Linkage::Private;
  // As for a local.
  bool isPinned = false;
  LabelId label;
  bool isCode = false;
};

/// Whether a local or a global must be stored even if it is never read, for an error to show.
bool isKeptForShow(const auto& variable) { return variable.label && !variable.type.isCounted(); }

struct Function {
  std::string name;
  SourceLoc loc;               ///< Nowhere, for a helper that the script did not write.
  uint32_t parameterCount = 0; ///< The parameters are the first locals.
  llvm::SmallVector<Type, 2> resultTypes;
  IdVector<LocalId, Local> locals;
  IdVector<ValueId, Type> valueTypes;
  IdVector<BlockId, Block> blocks; ///< It starts at the first, which no block leads to.
  Linkage linkage = Linkage::Private;
  FunctionId outer;   ///< The function that this is a piece of, and its only caller.
  bool isHot = false; ///< Whether it is worth the optimiser's time.
  FunctionId origin;  ///< The number that it was made with, which passes may since have changed.

  static constexpr BlockId Entry{0};
  bool isParameter(LocalId id) const { return id.index < parameterCount; }
  size_t instructionCount() const;
};

class Module {
public:
  IdVector<FunctionId, Function> functions;
  IdVector<GlobalId, Global> globals;
  FunctionId entry; ///< Takes and returns nothing, and nothing calls it.
  /// A closed module is a whole script. An open one is an entry at a prompt: later modules use
  /// what it exports, and Ctrl-C can stop it.
  bool isOpen = false;
  /// Whether references are counted explicitly. Until then, lists are plain values.
  bool hasOwnership = false;
  /// Only a module that will be interpreted may have one.
  std::shared_ptr<Legend> legend;

  StringId intern(std::string_view text);
  const std::string& string(StringId id) const { return strings_[id]; }
  bool hasString(StringId id) const { return strings_.contains(id); }

  Type typeOf(const Function& function, Variable variable) const;
  const std::string& nameOf(const Function& function, Variable variable) const;
  bool isPinned(const Function& function, Variable variable) const;

private:
  IdVector<StringId, std::string> strings_;
  std::unordered_map<std::string, StringId> stringIds_;
};

/// Whether an instruction must run even if nothing uses its results.
bool hasEffect(const Function& function, const Instruction& instruction);

/// Whether an instruction takes over the reference of that operand, rather than only reading it.
/// It knows the operations that exist before references are counted.
bool consumes(const Module& module, const Instruction& instruction, size_t operand);

/// The attribute of the Const that gives a type's zero, false or empty value.
Attribute zeroOf(Module& module, Type type);

/// A number for a literal: zero for the empty text, which variables start as, and one more than the
/// code point for one character. Any other literal has a negative code of its own.
int32_t codeOfText(const Module& module, StringId literal);
std::string textOfCode(const Module& module, int32_t code);

} // namespace motley::ir

template <>
struct llvm::DenseMapInfo<motley::ir::Variable> {
  using Key = motley::ir::Variable;
  using Local = DenseMapInfo<motley::ir::LocalId>;
  static Key getEmptyKey() { return Local::getEmptyKey(); }
  static Key getTombstoneKey() { return Local::getTombstoneKey(); }
  static unsigned getHashValue(Key key) {
    return Local::getHashValue(key.local()) + static_cast<unsigned>(key.kind);
  }
  static bool isEqual(Key left, Key right) { return left == right; }
};
