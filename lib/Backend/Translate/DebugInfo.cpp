#include "DebugInfo.h"

#include "motley/Support/Characters.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/BinaryFormat/Dwarf.h>
#include <llvm/IR/DIBuilder.h>
#include <llvm/IR/Module.h>
#include <llvm/Support/FileSystem.h>

namespace motley::backend {

namespace dwarf = llvm::dwarf;

namespace {

constexpr uint64_t WordBits = 64;

/// A variable's name as it can be typed in a C expression: `grand total` is grand_total, and `10`
/// is _10.
std::string identifierFor(std::string_view name) {
  auto isLetter = [](char byte) { return llvm::isAlpha(byte) || !llvm::isASCII(byte); };
  std::string identifier = escapeControls(name);
  if (identifier.empty() || (!isLetter(identifier.front()) && identifier.front() != '_'))
    identifier.insert(0, "_");
  for (char& byte : identifier)
    if (!isLetter(byte) && !llvm::isDigit(byte)) byte = '_';
  return identifier;
}

} // namespace

DebugInfo::DebugInfo(llvm::Module& target, const SourceManager& sources, bool isOptimised)
    : sources_(sources), isOptimised_(isOptimised),
      pointerBits_(target.getDataLayout().getPointerSizeInBits()),
      builder_(std::make_unique<llvm::DIBuilder>(target)) {
  target.addModuleFlag(llvm::Module::Warning, "Debug Info Version", llvm::DEBUG_METADATA_VERSION);
  target.addModuleFlag(llvm::Module::Max, "Dwarf Version", 4);
  // No debugger knows these languages, and every one can evaluate C.
  unit_ = builder_->createCompileUnit(dwarf::DW_LANG_C99, describeFile(sources.files().front()),
                                      "motley", isOptimised, "", 0);
}

DebugInfo::~DebugInfo() = default;

void DebugInfo::finish() { builder_->finalize(); }

llvm::DIFile* DebugInfo::describeFile(const SourceFile& file) {
  llvm::DIFile*& known = files_[&file];
  if (!known) {
    llvm::SmallString<128> folder;
    if (llvm::sys::fs::current_path(folder)) folder = ".";
    known = builder_->createFile(file.name, folder);
  }
  return known;
}

/// A record of 64-bit words, followed by any number of `element`s.
llvm::DIType* DebugInfo::describeRecord(ir::Type type, llvm::ArrayRef<llvm::StringRef> words,
                                        llvm::DIType* element) {
  llvm::SmallVector<llvm::Metadata*> members;
  auto addMember = [&](llvm::StringRef name, uint64_t bits, llvm::DIType* memberType) {
    members.push_back(builder_->createMemberType(unit_, name, nullptr, 0, bits, 0,
                                                 WordBits * members.size(), llvm::DINode::FlagZero,
                                                 memberType));
  };
  for (llvm::StringRef word : words) addMember(word, WordBits, describeType(ir::I64));
  if (element)
    addMember("elements", 0,
              builder_->createArrayType(
                  0, 0, element, builder_->getOrCreateArray(builder_->getOrCreateSubrange(0, -1))));
  return builder_->createStructType(unit_, ir::nameOf(type), nullptr, 0, WordBits * words.size(), 0,
                                    llvm::DINode::FlagZero, nullptr,
                                    builder_->getOrCreateArray(members));
}

llvm::DIType* DebugInfo::describeType(ir::Type type) {
  if (auto known = types_.find(type); known != types_.end()) return known->second;
  auto basic = [&](uint64_t bits, unsigned encoding) {
    return builder_->createBasicType(ir::nameOf(type), bits, encoding);
  };
  llvm::DIType* described = nullptr;
  if (type.isList())
    described = builder_->createPointerType(
        describeRecord(type, {"references", "length", "capacity", "layout"},
                       describeType(type.element())),
        pointerBits_);
  else if (type == ir::Decimal)
    described = describeRecord(type, {"coefficient", "scale"});
  else if (type == ir::BigInt)
    described = describeRecord(type, {"small", "digits"});
  else if (type.isFloat() || type.isInteger())
    described = basic(type == ir::I32 || type == ir::F32 ? 32 : WordBits,
                      type.isFloat() ? dwarf::DW_ATE_float : dwarf::DW_ATE_signed);
  else
    described = basic(8, type == ir::Bool ? dwarf::DW_ATE_boolean : dwarf::DW_ATE_unsigned_char);
  return types_[type] = described;
}

void DebugInfo::describeGlobal(const ir::Global& global, llvm::GlobalVariable& storage) {
  // The JIT tells a debugger where it has put each section, except those that are all zeros.
  storage.setSection(".data");
  SourcePlace place = sources_.placeOf(global.loc);
  storage.addDebugInfo(builder_->createGlobalVariableExpression(
      unit_, identifierFor(global.name), "", describeFile(*place.file), place.line,
      describeType(global.type), true));
}

void DebugInfo::describeFunction(const ir::Function& function, llvm::Function& code) {
  if (!function.loc) return;
  SourcePlace place = sources_.placeOf(function.loc);
  llvm::DIFile* file = describeFile(*place.file);
  code.setSubprogram(builder_->createFunction(
      file, escapeControls(function.name), "", file, place.line,
      builder_->createSubroutineType(builder_->getOrCreateTypeArray({})), place.line,
      llvm::DINode::FlagZero, llvm::DISubprogram::toSPFlags(true, true, isOptimised_)));
}

void DebugInfo::describeLocal(const ir::Function& function, ir::LocalId id, llvm::Value* address,
                              llvm::BasicBlock& entry) {
  llvm::DISubprogram* scope = entry.getParent()->getSubprogram();
  if (!scope) return;
  const ir::Local& local = function.locals[id];
  SourcePlace place = sources_.placeOf(local.loc);
  std::string name = identifierFor(local.name);
  llvm::DIFile* file = describeFile(*place.file);
  llvm::DIType* type = describeType(local.type);
  llvm::DILocalVariable* variable =
      function.isParameter(id)
          ? builder_->createParameterVariable(scope, name, id.index + 1, file, place.line, type)
          : builder_->createAutoVariable(scope, name, file, place.line, type);
  builder_->insertDeclare(address, variable, builder_->createExpression(),
                          llvm::DILocation::get(scope->getContext(), place.line, 0, scope), &entry);
}

llvm::DebugLoc DebugInfo::locate(SourceLoc loc, const llvm::Function& code) {
  llvm::DILocalScope* scope = code.getSubprogram();
  if (!scope) return {};
  if (!loc) return llvm::DILocation::get(code.getContext(), 0, 0, scope);
  SourcePlace place = sources_.placeOf(loc);
  llvm::DIFile* file = describeFile(*place.file);
  if (file != scope->getFile()) scope = builder_->createLexicalBlockFile(scope, file);
  // With columns, a debugger would stop once for each operand.
  return llvm::DILocation::get(code.getContext(), place.line, 0, scope);
}

} // namespace motley::backend
