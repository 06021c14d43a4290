#include "Machine.h"

#include "Startup.h"
#include "motley/Support/Characters.h"
#include "motley/Support/Format.h"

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

const llvm::Target& codeGeneratorFor(const Target& target) {
  if (llvm::Triple(target.triple).isX86()) {
    llvm::InitializeNativeTarget();
    llvm::InitializeNativeTargetAsmPrinter();
  } else {
    startOtherCodeGenerators();
  }
  std::string problem;
  const llvm::Target* generator = llvm::TargetRegistry::lookupTarget(target.triple, problem);
  if (generator == nullptr) llvm::report_fatal_error(problem.c_str());
  return *generator;
}

bool hasCpu(const Target& target, const std::string& cpu) {
  const llvm::Target& generator = codeGeneratorFor(target);
  std::unique_ptr<llvm::MCSubtargetInfo> info(
      generator.createMCSubtargetInfo(target.triple, "", ""));
  if (!info->isCPUStringValid(cpu)) return false;
  info.reset(generator.createMCSubtargetInfo(target.triple, cpu, ""));
  return !info->getTargetTriple().isX86() || info->checkFeatures("+64bit");
}

llvm::Error refuseCpu(const Target& target, const std::string& cpu) {
  if (cpu == "native")
    return llvm::createStringError(
        format("this machine's CPU cannot run {}; leave out --cpu native", target.name));
  for (const Target& other : targets())
    if (hasCpu(other, cpu))
      return llvm::createStringError(
          format("{} is a CPU for --target {}, not for {}", quote(cpu), other.name, target.name));
  return llvm::createStringError(
      target.isNative() ? format("there is no 64-bit CPU called {}; try 'native'", quote(cpu))
                        : format("{} has no CPU called {}", target.name, quote(cpu)));
}

} // namespace

llvm::Expected<Machine> createMachine(const Target& target, const std::string& wantedCpu,
                                      int level) {
  const llvm::Target& generator = codeGeneratorFor(target);
  // It moves bit masks into AVX-512's registers, and takes quadratic time to find none.
  setSwitch("disable-x86-domain-reassignment");
  // This one is quadratic in a block's size, and the processor reorders instructions itself.
  setSwitch("disable-post-ra");

  llvm::Triple triple(target.triple);
  std::string cpu = wantedCpu;
  llvm::SubtargetFeatures features(target.features);
  if (cpu == "native" && triple.isX86()) {
    cpu = llvm::sys::getHostCPUName();
    for (const auto& feature : llvm::sys::getHostCPUFeatures())
      features.AddFeature(feature.first(), feature.second);
  } else if (!cpu.empty() && !hasCpu(target, cpu)) {
    return refuseCpu(target, cpu);
  }

  llvm::TargetOptions options;
  options.AllowFPOpFusion = llvm::FPOpFusion::Strict;
  options.UseInitArray = true;
  // Should a fault in the compiler ever lead there, the script stops and runs no stray code.
  options.TrapUnreachable = true;
  return Machine(generator.createTargetMachine(
      target.triple, cpu, features.getString(), options,
      triple.isWasm() ? llvm::Reloc::Static : llvm::Reloc::PIC_, llvm::CodeModel::Small,
      level == 0 ? quickestLevelFor(triple) : llvm::CodeGenOptLevel::Default));
}

llvm::CodeGenOptLevel quickestLevelFor(const llvm::Triple& triple) {
  // With less, each value gets a local of its own, and a recursion soon fills the engine's stack.
  return triple.isWasm() ? llvm::CodeGenOptLevel::Less : llvm::CodeGenOptLevel::None;
}

void returnResultsInRegisters(llvm::Module& module) {
  // Arm's convention has eight registers for results already, and WebAssembly has none.
  if (module.getTargetTriple() != nativeTarget().triple) return;
  for (llvm::Function& function : module)
    if (function.hasLocalLinkage() && !function.hasOptNone() && hasManyResults(function) &&
        !function.hasAddressTaken())
      useRegCall(function);
}

} // namespace motley::backend
