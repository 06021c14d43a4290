// Parses the text form of Motley IR. A first walk declares every name and a second reads the
// instructions, so a name may be used before its declaration.
#include "Reader.h"
#include "Spelling.h"
#include "motley/IR/Printing.h"

#include <llvm/ADT/STLFunctionalExtras.h>

namespace motley::ir {
namespace {

constexpr std::array Opcodes{
#define MOTLEY_OPCODE(name, spelling, attribute, effect) Opcode::name,
#include "motley/IR/Opcodes.def"
};

/// What the first walk learns of a function.
struct Outline {
  struct Line {
    BlockId block;
    size_t position;
  };
  Scope<LocalId> locals{"local"};
  Scope<BlockId> blocks{"block"};
  std::optional<Name> outer;
  std::vector<Line> instructions;
};

class Parser {
public:
  explicit Parser(Reader reader) : reader_(std::move(reader)) {}

  std::optional<Module> parseModule();

private:
  void parseSettings();
  void parseGlobal();
  void parseFunction();
  void parseLocal();
  void parseBody();
  Linkage parseLinkage();
  void parseParenthesised(llvm::function_ref<void()> parseItem);

  void parseInstructionsOf(FunctionId id);
  void parseInstruction(Block& block);
  void parseResults(Instruction& instruction);
  Opcode parseOpcode();
  void parseLeadingAttribute(Instruction& instruction);
  void parseArgument(Instruction& instruction, Block& block);
  ValueId parseValue();
  Variable parseVariable();
  Predicate parsePredicate();
  Runtime parseRuntimeFunction();

  Name parseNameAfter(std::string_view sigil) {
    reader_.expect(sigil);
    return reader_.readName();
  }
  Function& function() { return module_.functions[current_]; }
  Outline& outline() { return outlines_[current_]; }

  Reader reader_;
  Module module_;
  std::optional<Name> entry_;
  Scope<GlobalId> globals_{"global"};
  Scope<FunctionId> functions_{"function"};
  IdVector<FunctionId, Outline> outlines_;
  FunctionId current_;
  llvm::StringMap<ValueId> values_;
};

// module := settings? (global | function)*
std::optional<Module> Parser::parseModule() {
  if (reader_.accept("module")) parseSettings();
  while (!reader_.at(TokenKind::FileEnd)) {
    if (reader_.accept("global"))
      parseGlobal();
    else if (reader_.accept("func"))
      parseFunction();
    else
      reader_.failExpecting("'global' or 'func'");
  }
  if (entry_) module_.entry = functions_.find(reader_, *entry_);
  for (FunctionId id : module_.functions.ids()) parseInstructionsOf(id);
  if (reader_.hasFailed()) return std::nullopt;
  return std::move(module_);
}

// settings := 'module' 'open'? 'owned'? ('entry' '@' name)?
void Parser::parseSettings() {
  module_.isOpen = reader_.accept("open");
  module_.hasOwnership = reader_.accept("owned");
  if (reader_.accept("entry")) entry_ = parseNameAfter("@");
  reader_.endLine();
}

// global := 'global' 'pinned'? '@' name ':' type ('=' constant)? linkage
void Parser::parseGlobal() {
  bool isPinned = reader_.accept("pinned");
  Name name = parseNameAfter("@");
  reader_.expect(":");
  Global global{name.text.value_or(""), reader_.readType(), name.range.begin};
  if (reader_.accept("=")) global.initial = reader_.readConstant(module_, global.type);
  global.linkage = parseLinkage();
  global.isPinned = isPinned;
  reader_.endLine();
  globals_.declare(reader_, name, module_.globals.add(std::move(global)));
}

// function := 'func' '@' name '(' local,* ')' ('->' '(' type,* ')')?
//             'hot'? ('in' '@' name)? linkage body?
void Parser::parseFunction() {
  Name name = parseNameAfter("@");
  current_ = module_.functions.add({name.text.value_or(""), name.range.begin});
  outlines_.add({});
  functions_.declare(reader_, name, current_);
  if (!module_.entry && name.text == UsualEntryName) module_.entry = current_;

  parseParenthesised([&] { parseLocal(); });
  function().parameterCount = function().locals.size();
  if (reader_.accept("->"))
    parseParenthesised([&] { function().resultTypes.push_back(reader_.readType()); });
  function().isHot = reader_.accept("hot");
  if (reader_.accept("in")) outline().outer = parseNameAfter("@");
  function().linkage = parseLinkage();
  if (reader_.accept("{")) parseBody();
  reader_.endLine();
}

// local := 'borrowed'? 'pinned'? '%' name ':' type
void Parser::parseLocal() {
  bool isBorrowed = reader_.accept("borrowed");
  bool isPinned = reader_.accept("pinned");
  Name name = parseNameAfter("%");
  reader_.expect(":");
  Local local{name.text.value_or(""), reader_.readType(), {}, isBorrowed, isPinned};
  outline().locals.declare(reader_, name, function().locals.add(std::move(local)));
}

// body := '{' ('local' local)* (label ':' 'rare'? instruction*)* '}'
void Parser::parseBody() {
  reader_.endLine();
  auto atLabel = [&] {
    size_t length = reader_.peek(1).kind == TokenKind::Suffix ? 2 : 1;
    return !reader_.atValue() && reader_.at(":", length);
  };
  while (!atLabel() && reader_.accept("local")) {
    parseLocal();
    reader_.endLine();
  }
  while (atLabel()) {
    Name label = reader_.readLabel();
    reader_.expect(":");
    BlockId block =
        function().blocks.add({label.text ? module_.intern(*label.text) : StringId(),
                               reader_.accept("rare") ? Frequency::Rare : Frequency::Ordinary});
    outline().blocks.declare(reader_, label, block);
    reader_.endLine();
    for (; !atLabel() && reader_.at(TokenKind::Word); reader_.skipLine())
      outline().instructions.push_back({block, reader_.position()});
  }
  if (!reader_.accept("}")) reader_.failExpecting("a label or '}'");
}

// linkage := ('exported' | 'imported')?
Linkage Parser::parseLinkage() {
  if (reader_.accept("exported")) return Linkage::Exported;
  return reader_.accept("imported") ? Linkage::Imported : Linkage::Private;
}

void Parser::parseParenthesised(llvm::function_ref<void()> parseItem) {
  reader_.expect("(");
  if (reader_.accept(")")) return;
  do parseItem();
  while (reader_.accept(","));
  reader_.expect(")");
}

void Parser::parseInstructionsOf(FunctionId id) {
  current_ = id;
  values_ = llvm::StringMap<ValueId>();
  if (const std::optional<Name>& outer = outline().outer)
    function().outer = functions_.find(reader_, *outer);
  for (Outline::Line line : outline().instructions) {
    reader_.moveTo(line.position);
    parseInstruction(function().blocks[line.block]);
  }
}

// instruction := results? opcode leading-attribute? argument,*
void Parser::parseInstruction(Block& block) {
  Instruction instruction{.loc = reader_.peek().range.begin};
  if (reader_.atValue()) parseResults(instruction);
  instruction.opcode = parseOpcode();
  parseLeadingAttribute(instruction);
  if (!reader_.at(TokenKind::LineEnd)) {
    AttributeKind kind = describe(instruction.opcode).attribute;
    if (kind == AttributeKind::Variable || kind == AttributeKind::Number) reader_.expect(",");
    do parseArgument(instruction, block);
    while (reader_.accept(","));
  }
  reader_.endLine();
  block.instructions.push_back(std::move(instruction));
}

// results := (value ':' type),+ '='
void Parser::parseResults(Instruction& instruction) {
  do {
    ValueId result = parseValue();
    reader_.expect(":");
    function().valueTypes[result] = reader_.readType();
    instruction.results.push_back(result);
  } while (reader_.accept(","));
  reader_.expect("=");
}

Opcode Parser::parseOpcode() {
  for (Opcode opcode : Opcodes)
    if (reader_.accept(describe(opcode).spelling)) return opcode;
  reader_.failExpecting("an operation");
  return Opcode::Fail;
}

// leading-attribute := constant | variable | predicate | ('@' name | word) '(' value,* ')'
void Parser::parseLeadingAttribute(Instruction& instruction) {
  Attribute& attribute = instruction.attribute;
  auto parseOperand = [&] { instruction.operands.push_back(parseValue()); };
  switch (describe(instruction.opcode).attribute) {
  case AttributeKind::Constant:
    attribute = reader_.readConstant(
        module_, instruction.results.empty() ? I64 : function().valueTypes[instruction.result()]);
    break;
  case AttributeKind::Number: attribute = reader_.readConstant(module_, I64); break;
  case AttributeKind::Variable: attribute = parseVariable(); break;
  case AttributeKind::Predicate: attribute = parsePredicate(); break;
  case AttributeKind::Function:
    attribute = functions_.find(reader_, parseNameAfter("@"));
    parseParenthesised(parseOperand);
    break;
  case AttributeKind::Runtime:
    attribute = parseRuntimeFunction();
    parseParenthesised(parseOperand);
    break;
  case AttributeKind::Scale: attribute = Scale(); break;
  case AttributeKind::Message:
  case AttributeKind::None: break;
  }
}

// argument := value | (number ':')? label | 'scale' number | string
void Parser::parseArgument(Instruction& instruction, Block& block) {
  if (reader_.atValue()) {
    instruction.operands.push_back(parseValue());
  } else if (instruction.isTerminator()) {
    if (instruction.opcode == Opcode::Switch && !block.successors.empty()) {
      block.cases.push_back(reader_.readNumber(INT64_MIN, INT64_MAX));
      reader_.expect(":");
    }
    block.successors.push_back(outline().blocks.find(reader_, reader_.readLabel()));
  } else if (reader_.accept("scale")) {
    instruction.attribute = Scale{static_cast<uint8_t>(reader_.readNumber(0, UINT8_MAX))};
  } else if (reader_.at(TokenKind::String)) {
    instruction.attribute = reader_.readString(module_);
  } else {
    reader_.failExpecting("a value");
  }
}

// value := 'v' digits. Whether it is defined, and where, is for the verifier to say.
ValueId Parser::parseValue() {
  if (!reader_.atValue()) reader_.failExpecting("a value");
  ValueId& id = values_[reader_.next().text];
  if (!id) id = function().valueTypes.add({});
  return id;
}

// variable := ('%' | '@' | '^') name
Variable Parser::parseVariable() {
  if (reader_.accept("%")) return outline().locals.find(reader_, reader_.readName());
  if (reader_.accept("@")) return globals_.find(reader_, reader_.readName());
  if (function().outer && reader_.accept("^"))
    return Variable::outer(outlines_[function().outer].locals.find(reader_, reader_.readName()));
  reader_.failExpecting("a variable of this function");
  return {};
}

Predicate Parser::parsePredicate() {
  for (size_t index = 0; index < PredicateSpellings.size(); ++index)
    if (reader_.accept(PredicateSpellings[index])) return static_cast<Predicate>(index);
  reader_.failExpecting("a predicate");
  return {};
}

Runtime Parser::parseRuntimeFunction() {
  const Token& name = reader_.next();
  std::optional<Runtime> callee = runtimeFunctionNamed(name.text);
  if (!callee) reader_.fail(name.range, diag::Undeclared, "runtime function");
  return callee.value_or(Runtime());
}

} // namespace

std::optional<Module> parse(const SourceFile& file, DiagnosticEngine& diagnostics) {
  std::optional<std::vector<Token>> tokens = tokenise(file, diagnostics);
  if (!tokens) return std::nullopt;
  return Parser(Reader(std::move(*tokens), diagnostics)).parseModule();
}

} // namespace motley::ir
