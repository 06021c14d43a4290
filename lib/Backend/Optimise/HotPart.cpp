#include "HotPart.h"

#include "motley/Support/Budget.h"

#include <llvm/IR/Instructions.h>
#include <llvm/IR/Module.h>
#include <llvm/Transforms/Utils/Cloning.h>

namespace motley::backend {
namespace {

/// In LLVM's instructions. Below it, the optimiser's view of the whole module is worth more.
constexpr Budget MuchColdCode{20'000};

bool isHot(const llvm::Function& function) {
  return !function.isDeclaration() && !function.hasOptNone();
}

bool isUsedOnlyByHotCode(const llvm::Function& function) {
  return llvm::all_of(function.users(), [](const llvm::User* user) {
    const auto* instruction = llvm::dyn_cast<llvm::Instruction>(user);
    return instruction && isHot(*instruction->getFunction());
  });
}

void share(llvm::GlobalValue& value) {
  if (!value.hasLocalLinkage()) return;
  value.setLinkage(llvm::GlobalValue::ExternalLinkage);
  value.setVisibility(llvm::GlobalValue::HiddenVisibility);
}

/// The JIT may map the two parts further apart than a 32-bit offset reaches. What is not known to
/// be near is reached through a table of addresses, which a linker bypasses where it can.
void reachFromAfar(llvm::Module& part) {
  for (llvm::GlobalValue& value : part.global_values()) {
    if (!value.isDeclaration()) continue;
    value.setVisibility(llvm::GlobalValue::DefaultVisibility);
    value.setDSOLocal(false);
  }
}

} // namespace

bool hasMuchColdCode(const llvm::Module& module) {
  size_t count = 0;
  for (const llvm::Function& function : module)
    if (function.hasOptNone()) count += function.getInstructionCount();
  return count > MuchColdCode;
}

std::unique_ptr<llvm::Module> extractHotPart(llvm::Module& module) {
  for (llvm::GlobalVariable& variable : module.globals())
    if (!variable.isConstant()) share(variable);
  for (llvm::Function& function : module)
    if (!isHot(function) || !isUsedOnlyByHotCode(function)) share(function);

  // Each part has its own copy of the literals, so that the optimiser can read them.
  llvm::ValueToValueMapTy copies;
  auto hot = llvm::CloneModule(module, copies, [](const llvm::GlobalValue* value) {
    const auto* function = llvm::dyn_cast<llvm::Function>(value);
    return function ? isHot(*function) : value->hasLocalLinkage();
  });
  for (llvm::Function& function : module)
    if (isHot(function)) function.deleteBody();
  reachFromAfar(*hot);
  reachFromAfar(module);
  return hot;
}

} // namespace motley::backend
