#include "FastPaths.h"

#include "CallFrequency.h"
#include "Translate/MemoryKinds.h"

#include <llvm/Bitcode/BitcodeReader.h>
#include <llvm/IR/InstIterator.h>
#include <llvm/IR/Instructions.h>
#include <llvm/IR/Module.h>
#include <llvm/Linker/Linker.h>
#include <llvm/Transforms/Utils/Cloning.h>

#include <map>

namespace motley::backend {
namespace {

/// Brings in the bodies of the functions that the module declares, and reads no others.
void linkBitcode(llvm::Module& module, llvm::MemoryBufferRef bitcode) {
  std::unique_ptr<llvm::Module> runtime =
      llvm::cantFail(llvm::getLazyBitcodeModule(bitcode, module.getContext()));
  runtime->setTargetTriple(module.getTargetTriple());
  llvm::cantFail(runtime->materializeMetadata());
  for (const char* name : {"llvm.module.flags", "llvm.ident"})
    if (llvm::NamedMDNode* clangsOwn = runtime->getNamedMetadata(name))
      clangsOwn->eraseFromParent();
  if (llvm::Linker::linkModules(module, std::move(runtime), llvm::Linker::LinkOnlyNeeded))
    llvm::report_fatal_error("the runtime's bitcode does not link");
}

/// The calls that can be inlined. If not all fit the budget, those likely to run most often.
std::vector<llvm::CallInst*> choose(llvm::Module& module, std::vector<llvm::CallInst*> calls,
                                    size_t budget) {
  auto sizeOf = [](llvm::CallInst* call) {
    return call->getCalledFunction()->getInstructionCount();
  };
  llvm::erase_if(calls,
                 [&](llvm::CallInst* call) { return sizeOf(call) == 0 || call->isNoInline(); });
  size_t total = 0;
  for (llvm::CallInst* call : calls) total += sizeOf(call);
  if (total <= budget) return calls;

  auto frequencies = estimateCallFrequencies(module);
  std::multimap<double, llvm::CallInst*, std::greater<>> ranked;
  for (llvm::CallInst* call : calls) ranked.emplace(frequencies.lookup(call), call);
  std::vector<llvm::CallInst*> chosen;
  for (llvm::CallInst* call : llvm::make_second_range(ranked)) {
    if (sizeOf(call) > budget) break;
    budget -= sizeOf(call);
    chosen.push_back(call);
  }
  return chosen;
}

} // namespace

void inlineFastPaths(llvm::Module& module, llvm::MemoryBufferRef bitcode,
                     std::vector<llvm::CallInst*> calls, size_t budget) {
  if (calls.empty()) return;
  linkBitcode(module, bitcode);

  for (llvm::CallInst* call : choose(module, std::move(calls), budget)) {
    llvm::InlineFunctionInfo info;
    llvm::InlineFunction(*call, info);
  }

  // Only now, since inlining gives a callee's scopes new identities.
  MemoryKinds memory(module.getContext());
  for (llvm::Function& function : module) {
    for (llvm::Instruction& instruction : llvm::instructions(function))
      memory.confineField(&instruction);
    if (function.hasExternalLinkage() && !function.isDeclaration()) function.deleteBody();
    // What is left of the runtime here is compiled for the same CPU as the script.
    for (const char* attribute : {"target-cpu", "target-features", "tune-cpu"})
      function.removeFnAttr(attribute);
  }
}

} // namespace motley::backend
