#include "FastPaths.h"

#include "runtime/Bitcode.h"

#include <llvm/Bitcode/BitcodeReader.h>
#include <llvm/IR/Instructions.h>
#include <llvm/IR/Module.h>
#include <llvm/Linker/Linker.h>
#include <llvm/Transforms/Utils/Cloning.h>

namespace motley::backend {
namespace {

/// Brings in the bodies of the functions that the module declares, and reads no others.
void linkBitcode(llvm::Module& module) {
  llvm::MemoryBufferRef bytes(rt::fastPathBitcode(), "runtime");
  std::unique_ptr<llvm::Module> runtime =
      llvm::cantFail(llvm::getLazyBitcodeModule(bytes, module.getContext()));
  runtime->setTargetTriple(module.getTargetTriple());
  llvm::cantFail(runtime->materializeMetadata());
  for (const char* name : {"llvm.module.flags", "llvm.ident"})
    if (llvm::NamedMDNode* clangsOwn = runtime->getNamedMetadata(name))
      clangsOwn->eraseFromParent();
  if (llvm::Linker::linkModules(module, std::move(runtime), llvm::Linker::LinkOnlyNeeded))
    llvm::report_fatal_error("the runtime's bitcode does not link");
}

} // namespace

void inlineFastPaths(llvm::Module& module, llvm::ArrayRef<llvm::CallInst*> calls) {
  if (calls.empty()) return;
  linkBitcode(module);

  for (llvm::CallInst* call : calls) {
    llvm::Function* callee = call->getCalledFunction();
    if (!callee || callee->isDeclaration() || callee->hasFnAttribute(llvm::Attribute::NoInline))
      continue;
    llvm::InlineFunctionInfo info;
    llvm::InlineFunction(*call, info);
  }

  for (llvm::Function& function : module) {
    if (function.hasExternalLinkage() && !function.isDeclaration()) function.deleteBody();
    // What is left of the runtime here is compiled for the same CPU as the script.
    for (const char* attribute : {"target-cpu", "target-features", "tune-cpu"})
      function.removeFnAttr(attribute);
  }
}

} // namespace motley::backend
