#include "Target.h"

#include "motley/Support/Characters.h"

#include <llvm/IR/Instructions.h>
#include <llvm/IR/Module.h>
#include <llvm/MC/MCSubtargetInfo.h>
#include <llvm/MC/TargetRegistry.h>
#include <llvm/Support/CommandLine.h>
#include <llvm/Support/TargetSelect.h>
#include <llvm/TargetParser/Host.h>
#include <llvm/TargetParser/SubtargetFeature.h>

namespace motley::backend {
namespace {

/// Without it, one call of the runtime, however rare, has every call save eight vector registers.
constexpr const char* CallerSavesAll = "no_callee_saved_registers";

/// Turns on one of LLVM's own command-line options, if this LLVM has it.
void setSwitch(llvm::StringRef name) {
  if (llvm::cl::Option* option = llvm::cl::getRegisteredOptions().lookup(name))
    option->addOccurrence(0, name, "true");
}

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

llvm::Expected<Machine> createMachine(const std::string& wantedCpu, int level) {
  llvm::InitializeNativeTarget();
  llvm::InitializeNativeTargetAsmPrinter();
  // It moves bit masks into AVX-512's registers, and takes quadratic time to find none.
  setSwitch("disable-x86-domain-reassignment");
  // This one is quadratic in a block's size, and the processor reorders instructions itself.
  setSwitch("disable-post-ra");
  std::string triple = llvm::sys::getProcessTriple();
  std::string problem;
  const llvm::Target* target = llvm::TargetRegistry::lookupTarget(triple, problem);
  if (!target) return llvm::createStringError(problem);

  std::string cpu = wantedCpu;
  llvm::SubtargetFeatures features;
  if (cpu == "native") {
    cpu = llvm::sys::getHostCPUName();
    for (const auto& feature : llvm::sys::getHostCPUFeatures())
      features.AddFeature(feature.first(), feature.second);
  } else if (!cpu.empty()) {
    std::unique_ptr<llvm::MCSubtargetInfo> info(target->createMCSubtargetInfo(triple, "", ""));
    bool isKnown = info->isCPUStringValid(cpu);
    if (isKnown) {
      info.reset(target->createMCSubtargetInfo(triple, cpu, ""));
      isKnown = info->checkFeatures("+64bit");
    }
    if (!isKnown)
      return llvm::createStringError("there is no 64-bit CPU called " + quote(cpu) +
                                     "; try 'native'");
  }

  llvm::TargetOptions options;
  options.AllowFPOpFusion = llvm::FPOpFusion::Strict;
  options.UseInitArray = true;
  // Should a fault in the compiler ever lead there, the script stops and runs no stray code.
  options.TrapUnreachable = true;
  return Machine(target->createTargetMachine(
      triple, cpu, features.getString(), options, llvm::Reloc::PIC_, llvm::CodeModel::Small,
      level == 0 ? llvm::CodeGenOptLevel::None : llvm::CodeGenOptLevel::Default));
}

void returnResultsInRegisters(llvm::Module& module) {
  for (llvm::Function& function : module)
    if (function.hasLocalLinkage() && !function.hasOptNone() && hasManyResults(function) &&
        !function.hasAddressTaken())
      useRegCall(function);
}

} // namespace motley::backend
