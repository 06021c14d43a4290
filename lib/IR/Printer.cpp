// Prints Motley IR as text.
#include "Printer.h"

#include "Spelling.h"
#include "motley/IR/Printing.h"
#include "motley/Support/Characters.h"
#include "motley/Support/Format.h"

#include <llvm/ADT/StringExtras.h>

namespace motley::ir {
namespace {

using Words = llvm::SmallVector<std::string, 4>;

/// Where the comment with an instruction's line and column starts.
constexpr size_t CommentColumn = 50;

template <typename IdType, typename Named>
Spellings<IdType> spellAll(const IdVector<IdType, Named>& items) {
  Speller speller;
  Spellings<IdType> spellings;
  for (const Named& item : items) spellings.add(speller.spell(item.name));
  return spellings;
}

template <typename IdType>
std::string lookUp(const Spellings<IdType>& spellings, IdType id) {
  return spellings.contains(id) ? spellings[id] : format("?{}", id.index);
}

std::string spellConstant(const Module& module, const Attribute& constant, bool isBool) {
  if (const auto* integer = std::get_if<int64_t>(&constant)) {
    if (isBool && (*integer == 0 || *integer == 1)) return *integer == 1 ? "true" : "false";
    return std::to_string(*integer);
  }
  if (const auto* real = std::get_if<double>(&constant)) return spellFloat(*real);
  if (const auto* fixed = std::get_if<Fixed>(&constant)) return spellFixed(*fixed);
  const auto* text = std::get_if<StringId>(&constant);
  return text && module.hasString(*text) ? quote(module.string(*text)) : "?";
}

std::string_view spellLinkage(Linkage linkage) {
  if (linkage == Linkage::Private) return "";
  return linkage == Linkage::Exported ? " exported" : " imported";
}

/// Prints a whole module, with the script's lines among the instructions if it has them.
class ModulePrinter {
public:
  ModulePrinter(const Module& module, Dump dump, const SourceManager* sources)
      : module_(module), names_(module), dump_(dump), sources_(sources) {}

  void print() {
    printSettings();
    if (!module_.globals.empty()) startParagraph();
    for (GlobalId id : module_.globals.ids()) printGlobal(id);
    for (FunctionId id : module_.functions.ids()) printFunction(id);
  }

private:
  void startParagraph() {
    if (std::exchange(hasPrinted_, true)) out_ << '\n';
  }

  void printSettings() {
    std::string settings;
    if (module_.isOpen) settings += " open";
    if (module_.hasOwnership) settings += " owned";
    std::string entry = lookUp(names_.functions, module_.entry);
    if (module_.entry && entry != UsualEntryName) settings += " entry @" + entry;
    if (settings.empty()) return;
    startParagraph();
    out_ << "module" << settings << '\n';
  }

  void printGlobal(GlobalId id) {
    const Global& global = module_.globals[id];
    out_ << (global.isPinned ? "global pinned @" : "global @") << names_.globals[id] << ": "
         << nameOf(global.type);
    if (!std::holds_alternative<std::monostate>(global.initial))
      out_ << " = " << spellConstant(module_, global.initial, global.type == Bool);
    out_ << spellLinkage(global.linkage) << '\n';
  }

  void printFunction(FunctionId id) {
    const Function& function = module_.functions[id];
    FunctionPrinter printer(module_, names_, id);
    startParagraph();
    out_ << printer.header();
    if (function.blocks.empty() && function.locals.size() <= function.parameterCount) {
      out_ << '\n';
      return;
    }
    out_ << " {\n";
    shownLine_ = nullptr;
    for (LocalId local : function.locals.ids())
      if (!function.isParameter(local)) out_ << "  local " << printer.local(local) << '\n';
    for (BlockId blockId : function.blocks.ids()) {
      const Block& block = function.blocks[blockId];
      out_ << printer.label(blockId) << '\n';
      for (const Instruction& instruction : block.instructions)
        printLocated(printer.instruction(block, instruction), instruction.loc);
    }
    out_ << "}\n";
  }

  void printLocated(const std::string& code, SourceLoc loc) {
    if (!sources_ || !loc) {
      out_ << "  " << code << '\n';
      return;
    }
    SourcePlace place = sources_->placeOf(loc);
    if (std::exchange(shownLine_, place.lineText.data()) != place.lineText.data())
      printLine(loc, place);
    dump_.lineFor(loc) << "  " << code;
    out_.indent(CommentColumn - std::min(CommentColumn, code.size()));
    out_ << " ; " << place.line << ':' << place.column << '\n';
  }

  void printLine(SourceLoc loc, const SourcePlace& place) {
    dump_.lineFor(loc) << "  ; ";
    if (place.file != &sources_->files().front()) out_ << escapeControls(place.file->name) << ':';
    std::string_view line = llvm::StringRef(place.lineText).ltrim();
    out_ << place.line << " | " << escapeControls(abbreviate(line)) << '\n';
  }

  const Module& module_;
  ModuleNames names_;
  Dump dump_;
  llvm::raw_ostream& out_ = dump_.stream();
  const SourceManager* sources_;
  const char* shownLine_ = nullptr;
  bool hasPrinted_ = false;
};

} // namespace

ModuleNames::ModuleNames(const Module& module)
    : globals(spellAll(module.globals)), functions(spellAll(module.functions)) {
  for (const Function& function : module.functions) locals.add(spellAll(function.locals));
}

FunctionPrinter::FunctionPrinter(const Module& module, const ModuleNames& names,
                                 FunctionId function)
    : module_(module), names_(names), id_(function), function_(module.functions[function]),
      renumbered_(function_.valueTypes.size()) {
  Speller speller;
  size_t valueCount = 0;
  for (const Block& block : function_.blocks) {
    blocks_.add(module.hasString(block.name) ? speller.spell(module.string(block.name))
                                             : speller.spellUnnamed());
    for (const Instruction& instruction : block.instructions)
      for (ValueId result : instruction.results)
        if (renumbered_.contains(result) && !renumbered_[result])
          renumbered_[result] = ValueId(valueCount++);
  }
}

std::string FunctionPrinter::header() const {
  Words parameters;
  for (LocalId id : function_.locals.ids())
    if (function_.isParameter(id)) parameters.push_back(local(id));
  std::string text = format("func @{}({})", names_.functions[id_], llvm::join(parameters, ", "));

  Words types;
  for (Type type : function_.resultTypes) types.push_back(nameOf(type));
  if (!types.empty()) text += format(" -> ({})", llvm::join(types, ", "));
  if (function_.isHot) text += " hot";
  if (function_.outer) text += " in @" + lookUp(names_.functions, function_.outer);
  return text.append(spellLinkage(function_.linkage));
}

std::string FunctionPrinter::local(LocalId id) const {
  const Local& local = function_.locals[id];
  return format("{}{}{}: {}", local.isBorrowed ? "borrowed " : "", local.isPinned ? "pinned " : "",
                variable(id), nameOf(local.type));
}

std::string FunctionPrinter::label(BlockId id) const {
  return blocks_[id] + (function_.blocks[id].isRare() ? ": rare" : ":");
}

std::string FunctionPrinter::instruction(const Block& block, const Instruction& instruction) const {
  std::string text = results(instruction).append(describe(instruction.opcode).spelling);
  std::string rest = arguments(block, instruction);
  return rest.empty() ? text : text + ' ' + rest;
}

std::string FunctionPrinter::value(ValueId id) const {
  if (!renumbered_.contains(id) || !renumbered_[id]) return format("v?{}", id.index);
  return 'v' + std::to_string(renumbered_[id].index);
}

std::string FunctionPrinter::variable(Variable variable) const {
  if (variable.isGlobal()) return '@' + lookUp(names_.globals, variable.global());
  if (variable.isLocal()) return '%' + lookUp(names_.locals[id_], variable.local());
  if (!names_.locals.contains(function_.outer)) return "^?";
  return '^' + lookUp(names_.locals[function_.outer], variable.local());
}

std::string FunctionPrinter::results(const Instruction& instruction) const {
  Words results;
  for (ValueId id : instruction.results)
    results.push_back(value(id) + ": " +
                      (renumbered_.contains(id) ? nameOf(function_.valueTypes[id]) : "?"));
  return results.empty() ? "" : llvm::join(results, ", ") + " = ";
}

/// Empty if there is nothing to say.
std::string FunctionPrinter::attribute(const Instruction& instruction) const {
  const Attribute& held = instruction.attribute;
  if (std::holds_alternative<std::monostate>(held))
    return instruction.opcode == Opcode::Const ? "[]" : "";
  if (const auto* named = std::get_if<Variable>(&held)) return variable(*named);
  if (const auto* predicate = std::get_if<Predicate>(&held))
    return std::string(PredicateSpellings[static_cast<size_t>(*predicate)]);
  if (const auto* scale = std::get_if<Scale>(&held))
    return scale->digits == 0 ? "" : format("scale {}", scale->digits);
  if (const auto* callee = std::get_if<FunctionId>(&held))
    return '@' + lookUp(names_.functions, *callee);
  if (const auto* callee = std::get_if<Runtime>(&held)) return std::string(describe(*callee).name);

  bool isBool = !instruction.results.empty() && renumbered_.contains(instruction.result()) &&
                function_.valueTypes[instruction.result()] == Bool;
  return spellConstant(module_, held, isBool);
}

std::string FunctionPrinter::arguments(const Block& block, const Instruction& instruction) const {
  Words words;
  for (ValueId operand : instruction.operands) words.push_back(value(operand));
  if (&instruction == &block.terminator())
    for (auto [position, successor] : llvm::enumerate(block.successors)) {
      bool isCase = position > 0 && position <= block.cases.size();
      words.push_back((isCase ? format("{}: ", block.cases[position - 1]) : "") +
                      lookUp(blocks_, successor));
    }

  std::string fixedPart = attribute(instruction);
  if (fixedPart.empty()) return llvm::join(words, ", ");
  switch (describe(instruction.opcode).attribute) {
  case AttributeKind::Function:
  case AttributeKind::Runtime: return fixedPart + '(' + llvm::join(words, ", ") + ')';
  case AttributeKind::Predicate: return fixedPart + ' ' + llvm::join(words, ", ");
  case AttributeKind::Number:
  case AttributeKind::Variable: words.insert(words.begin(), fixedPart); break;
  default: words.push_back(fixedPart);
  }
  return llvm::join(words, ", ");
}

void print(const Module& module, Dump dump, const SourceManager* sources) {
  ModulePrinter(module, dump, sources).print();
}

} // namespace motley::ir
