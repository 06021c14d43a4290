// The read-only data of a module: constants, literals, and the Program that the runtime starts.
#include "ModuleTranslator.h"
#include "motley/Support/Characters.h"

#include <llvm/IR/Constants.h>

namespace motley::backend {
namespace {

llvm::Constant* integer(llvm::LLVMContext& context, unsigned bits, uint64_t value) {
  return llvm::ConstantInt::get(llvm::Type::getIntNTy(context, bits), value);
}

} // namespace

Parts ModuleTranslator::constant(ir::Type type, const ir::Attribute& value) {
  if (const auto* text = std::get_if<ir::StringId>(&value)) return {literal(type, *text)};
  if (type.isList()) return {emptyList()};

  Parts parts;
  for (llvm::Type* part : partTypes(type)) parts.push_back(llvm::Constant::getNullValue(part));
  if (const auto* whole = std::get_if<int64_t>(&value))
    parts[0] = llvm::ConstantInt::getSigned(parts[0]->getType(), *whole);
  if (const auto* real = std::get_if<double>(&value))
    parts[0] = llvm::ConstantFP::get(parts[0]->getType(), *real);
  if (const auto* fixed = std::get_if<ir::Fixed>(&value))
    parts = {integer(context(), 64, fixed->coefficient), integer(context(), 64, fixed->scale)};
  return parts;
}

llvm::GlobalVariable* ModuleTranslator::addConstant(llvm::Constant* value,
                                                    const llvm::Twine& name) {
  auto* global = new llvm::GlobalVariable(target_, value->getType(), true,
                                          llvm::GlobalValue::PrivateLinkage, value, name);
  global->setUnnamedAddr(llvm::GlobalValue::UnnamedAddr::Global);
  return global;
}

/// An rt::Buffer with no references, which the runtime therefore neither changes nor frees.
llvm::Constant* ModuleTranslator::makeLiteral(llvm::Constant* elements, size_t length,
                                              rt::Layout layout) {
  auto* slack = llvm::ArrayType::get(llvm::Type::getInt8Ty(context()), rt::BufferSlack);
  llvm::Constant* buffer = llvm::ConstantStruct::getAnon(
      {integer(context(), 64, 0), integer(context(), 64, length), integer(context(), 64, length),
       integer(context(), 32, static_cast<uint32_t>(layout)), integer(context(), 32, 0), elements,
       llvm::Constant::getNullValue(slack)});
  llvm::GlobalVariable* global = addConstant(buffer, length == 0 ? "empty" : "literal");
  global->setAlignment(llvm::Align(alignof(int64_t)));
  return global;
}

llvm::Constant* ModuleTranslator::emptyList() {
  if (!emptyList_)
    emptyList_ = makeLiteral(llvm::ConstantDataArray::getString(context(), "", false), 0,
                             rt::Layout::Bytes1);
  return emptyList_;
}

llvm::Constant* ModuleTranslator::literal(ir::Type type, ir::StringId text) {
  const std::string& bytes = source_.string(text);
  if (bytes.empty()) return emptyList();
  llvm::Constant*& known = literals_[{text, type.scalar}];
  if (known) return known;
  if (type == ir::Text)
    return known = makeLiteral(llvm::ConstantDataArray::getString(context(), bytes, false),
                               bytes.size(), rt::Layout::Bytes1);

  std::vector<uint32_t> codePoints;
  for (size_t position = 0; position < bytes.size();)
    codePoints.push_back(decodeCodePoint(bytes, position));
  return known = makeLiteral(llvm::ConstantDataArray::get(context(), codePoints), codePoints.size(),
                             rt::Layout::Bytes4);
}

llvm::Constant* ModuleTranslator::location(SourceLoc loc) {
  if (loc) {
    const SourceFile& file = sources_.fileOf(loc);
    mentionedFiles_.try_emplace(file.base, &file);
  }
  return integer(context(), 32, loc.offset);
}

void ModuleTranslator::defineProgram() {
  auto string = [&](const std::string& text) {
    return addConstant(llvm::ConstantDataArray::getString(context(), text), "source");
  };
  llvm::SmallVector<llvm::Constant*> mailbox;
  for (ir::GlobalId id : source_.globals.ids())
    if (source_.globals[id].linkage == ir::Linkage::Exported) mailbox.push_back(globals_[id]);
  // A unit runs inside the interpreter, which has the text. A whole script needs its own name for
  // messages, even if no line of it can fail.
  if (!mailbox.empty())
    mentionedFiles_.clear();
  else if (!sources_.files().empty())
    location(sources_.files().front().locAt(0));

  llvm::SmallVector<llvm::Constant*> files;
  for (auto [base, file] : mentionedFiles_)
    files.push_back(llvm::ConstantStruct::getAnon({string(file->name), string(file->text),
                                                   integer(context(), 32, base),
                                                   integer(context(), 32, file->text.size())}));
  bool hasLargeFrames = runtimeFunctions_.contains(ir::Runtime::core_check_stack);
  llvm::Constant* program = llvm::ConstantStruct::getAnon(
      {functions_[source_.entry],
       addConstant(llvm::ConstantStruct::getAnon(context(), files), "sources"),
       integer(context(), 64, files.size()), integer(context(), 8, hasLargeFrames ? 1 : 0),
       addConstant(llvm::ConstantStruct::getAnon(context(), mailbox), "mailbox")});
  llvm::GlobalVariable* exported = addConstant(program, ProgramSymbol);
  exported->setLinkage(llvm::GlobalValue::ExternalLinkage);
  exported->setDSOLocal(true);
}

} // namespace motley::backend
