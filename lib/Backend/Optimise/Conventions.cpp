#include "Conventions.h"

#include <llvm/IR/Instructions.h>
#include <llvm/IR/Module.h>

namespace motley::backend {
namespace {

/// Without it, one call of the runtime, however rare, has every call save eight vector registers.
constexpr const char* CallerSavesAll = "no_callee_saved_registers";

bool hasManyResults(const llvm::Function& function) {
  const auto* results = llvm::dyn_cast<llvm::StructType>(function.getReturnType());
  return results && results->getNumElements() > 2;
}

void useRegCall(llvm::Function& function) {
  function.setCallingConv(llvm::CallingConv::X86_RegCall);
  function.addFnAttr(CallerSavesAll);
  // No caller saves its own frame pointer, so that register must still be preserved.
  function.addFnAttr("frame-pointer", "all");
  for (llvm::User* user : function.users()) {
    auto* call = llvm::cast<llvm::CallInst>(user);
    call->setCallingConv(llvm::CallingConv::X86_RegCall);
    call->addFnAttr(llvm::Attribute::get(call->getContext(), CallerSavesAll));
    // After a tail call, nothing would restore what the caller's own caller expects.
    call->setTailCall(false);
  }
}

} // namespace

void returnResultsInRegisters(llvm::Module& module) {
  for (llvm::Function& function : module)
    if (function.hasLocalLinkage() && !function.hasOptNone() && hasManyResults(function) &&
        !function.hasAddressTaken())
      useRegCall(function);
}

} // namespace motley::backend
