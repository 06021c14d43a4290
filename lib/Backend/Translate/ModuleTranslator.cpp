#include "ModuleTranslator.h"

#include "FunctionTranslator.h"
#include "motley/IR/Layout.h"
#include "motley/Support/Budget.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/TargetParser/Triple.h>

namespace motley::backend {
namespace {

/// LLVM's inliner takes quadratic time on a long chain of calls.
constexpr size_t MaxFunctionsToInline = 100;
/// LLVM's code generator takes quadratic time on a long list of arguments.
constexpr Budget MaxDirectParameters{32};

/// A script's name as a symbol that no assembler misreads and no library has.
std::string symbolFor(std::string_view prefix, std::string_view name) {
  std::string symbol(prefix);
  for (char byte : name) {
    if (llvm::isAlnum(byte) || byte == '_' || byte == '.' || byte == '-')
      symbol += byte;
    else
      symbol += byte == ' ' ? "$" : "$$" + llvm::toHex(llvm::StringRef(&byte, 1));
  }
  return symbol;
}

} // namespace

ModuleTranslator::ModuleTranslator(const ir::Module& source, const SourceManager& sources,
                                   const Options& options, llvm::Module& target)
    : source_(source), sources_(sources), options_(options), target_(target) {
  if (options.debugInfo && !sources.files().empty())
    debugInfo_ = std::make_unique<DebugInfo>(target, sources, options.optimisationLevel > 0);
}

std::vector<llvm::CallInst*> ModuleTranslator::run() {
  // At a prompt the globals outlive an error, so a store to one must not move past a failing call.
  if (!source_.isOpen && options_.optimisationLevel > 0) memory_ = MemoryKinds(context());
  layOutFrames();
  for (ir::GlobalId id : source_.globals.ids()) declareGlobal(id);
  for (ir::FunctionId id : source_.functions.ids()) declareFunction(id);
  for (ir::FunctionId id : source_.functions.ids()) FunctionTranslator(*this, id).run();
  defineProgram();
  if (debugInfo_) debugInfo_->finish();
  return std::move(fastPathCalls_);
}

llvm::SmallVector<llvm::Type*, 2> ModuleTranslator::partTypes(ir::Type type) const {
  llvm::Type* pointer = llvm::PointerType::getUnqual(context());
  llvm::Type* word = llvm::Type::getInt64Ty(context());
  if (type.isList()) return {pointer};
  switch (type.scalar) {
  case ir::Scalar::Bool: return {llvm::Type::getInt1Ty(context())};
  case ir::Scalar::Byte: return {llvm::Type::getInt8Ty(context())};
  case ir::Scalar::I32: return {llvm::Type::getInt32Ty(context())};
  case ir::Scalar::I64: return {word};
  case ir::Scalar::F32: return {llvm::Type::getFloatTy(context())};
  case ir::Scalar::F64: return {llvm::Type::getDoubleTy(context())};
  case ir::Scalar::Decimal: return {word, word};
  case ir::Scalar::BigInt: break;
  }
  return {word, pointer};
}

llvm::Type* ModuleTranslator::storageType(ir::Type type) const { return resultType(type); }

rt::Layout ModuleTranslator::layoutOf(ir::Type list) const {
  return list.element().isList() ? rt::layoutOfLists(target_.getDataLayout().getPointerSize())
                                 : ir::layoutOf(list);
}

llvm::Type* ModuleTranslator::resultType(llvm::ArrayRef<ir::Type> results) const {
  llvm::SmallVector<llvm::Type*> parts;
  for (ir::Type type : results) parts.append(partTypes(type));
  if (parts.empty()) return llvm::Type::getVoidTy(context());
  return parts.size() == 1 ? parts.front() : llvm::StructType::get(context(), parts);
}

void ModuleTranslator::declareGlobal(ir::GlobalId id) {
  const ir::Global& global = source_.globals[id];
  llvm::Type* type = storageType(global.type);
  llvm::SmallVector<llvm::Constant*, 2> parts;
  for (llvm::Value* part : constant(global.type, global.initial))
    parts.push_back(llvm::cast<llvm::Constant>(part));
  llvm::Constant* initial =
      parts.size() == 1 ? parts.front() : llvm::ConstantStruct::getAnon(parts);
  globals_.add(new llvm::GlobalVariable(target_, type, false, llvm::GlobalValue::InternalLinkage,
                                        initial, symbolFor("global.", global.name)));
  if (debugInfo_ && global.loc) debugInfo_->describeGlobal(global, *globals_[id]);
}

bool ModuleTranslator::takesLocation(ir::FunctionId id) const {
  const ir::Function& function = source_.functions[id];
  return !function.loc && id != source_.entry;
}

bool ModuleTranslator::takesArray(ir::FunctionId id) const {
  return source_.functions[id].parameterCount > MaxDirectParameters;
}

llvm::FunctionType* ModuleTranslator::signature(ir::FunctionId id) const {
  const ir::Function& function = source_.functions[id];
  llvm::SmallVector<llvm::Type*> parameters;
  if (takesArray(id)) {
    parameters.push_back(llvm::PointerType::getUnqual(context()));
  } else {
    for (size_t index = 0; index < function.parameterCount; ++index)
      parameters.append(partTypes(function.locals[ir::LocalId(index)].type));
  }
  if (function.outer) parameters.push_back(llvm::PointerType::getUnqual(context()));
  if (takesLocation(id)) parameters.push_back(llvm::Type::getInt32Ty(context()));
  return llvm::FunctionType::get(resultType(function.resultTypes), parameters, false);
}

void ModuleTranslator::declareFunction(ir::FunctionId id) {
  const ir::Function& function = source_.functions[id];
  llvm::Function* declared = llvm::Function::Create(signature(id), llvm::Function::InternalLinkage,
                                                    symbolFor("script.", function.name), target_);
  functions_.add(declared);
  declared->setDoesNotThrow();
  if (debugInfo_) declared->setUWTableKind(llvm::UWTableKind::Async);
  if (!function.isHot) declared->addFnAttr(llvm::Attribute::OptimizeNone);
  // Motley has inlined all that is worth it, except under -g.
  bool mayBeInlined = debugInfo_ && source_.functions.size() <= MaxFunctionsToInline;
  if (!function.isHot || function.outer || !mayBeInlined)
    declared->addFnAttr(llvm::Attribute::NoInline);
  // A frame larger than the stack's guard could step right over it. For Windows, LLVM always
  // probes.
  if (llvm::Triple(target_.getTargetTriple()).isOSLinux())
    declared->addFnAttr("probe-stack", "inline-asm");
}

void ModuleTranslator::layOutFrames() {
  frames_.resize(source_.functions.size());
  for (const ir::Function& piece : source_.functions) {
    if (!piece.outer) continue;
    FrameLayout& frame = frames_[piece.outer];
    for (const ir::Block& block : piece.blocks) {
      for (const ir::Instruction& instruction : block.instructions) {
        ir::Variable variable = instruction.accessed();
        if (!variable || variable.kind != ir::Variable::Kind::Outer) continue;
        if (frame.offsets.try_emplace(variable.local(), frame.size).second)
          frame.size += sizeof(int64_t) * partTypes(source_.typeOf(piece, variable)).size();
      }
    }
  }
}

llvm::Function* ModuleTranslator::runtimeFunction(ir::Runtime id) {
  llvm::Function*& declared = runtimeFunctions_[id];
  if (declared) return declared;

  const ir::RuntimeFunction& row = ir::describe(id);
  auto typeOf = [](const ir::RuntimeSlot& slot) {
    using Kind = ir::RuntimeSlot::Kind;
    if (slot.kind == Kind::Value) return slot.type;
    return slot.kind == Kind::Where || slot.kind == Kind::Layout ? ir::I32 : ir::Text;
  };
  llvm::SmallVector<llvm::Type*> parameters;
  for (const ir::RuntimeSlot& slot : row.parameters) parameters.append(partTypes(typeOf(slot)));
  llvm::SmallVector<ir::Type> results;
  for (const ir::RuntimeSlot& slot : row.results) results.push_back(typeOf(slot));

  declared = llvm::Function::Create(llvm::FunctionType::get(resultType(results), parameters, false),
                                    llvm::Function::ExternalLinkage,
                                    "motley_" + llvm::StringRef(row.name), target_);
  declared->setDoesNotThrow();
  declared->setCallingConv(llvm::CallingConv::Swift); // See runtime/Interface.h.
  if (row.effect == ir::RuntimeEffect::Exits) {
    declared->setDoesNotReturn();
    declared->addFnAttr(llvm::Attribute::Cold);
  }
  return declared;
}

void ModuleTranslator::noteRuntimeCall(llvm::CallInst* call, bool deservesFastPath) {
  memory_.exclude(call, Memory::Variables);
  if (deservesFastPath) fastPathCalls_.push_back(call);
}

} // namespace motley::backend
