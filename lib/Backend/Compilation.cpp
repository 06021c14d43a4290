#include "motley/Backend/Compilation.h"

#include "Machine.h"
#include "Optimise/FastPaths.h"
#include "Optimise/HotPart.h"
#include "Optimise/NarrowProducts.h"
#include "Optimise/Optimiser.h"
#include "Optimise/SlowPasses.h"
#include "Startup.h"
#include "Translate/ModuleTranslator.h"
#include "motley/Backend/Parts.h"
#include "motley/Support/Budget.h"

#include <llvm/IR/LegacyPassManager.h>
#include <llvm/IR/Verifier.h>
#include <llvm/Object/ArchiveWriter.h>

namespace motley::backend {
namespace {

// What fast paths may add, in LLVM's instructions. Each thousand takes some 50 ms to compile.
constexpr Budget QuickFastPaths{2500};
constexpr Budget ThoroughFastPaths{10'000};

std::string emit(llvm::Module& module, llvm::TargetMachine& machine, llvm::CodeGenFileType kind) {
  llvm::SmallString<0> bytes;
  llvm::raw_svector_ostream out(bytes);
  CodeGeneratorGate gate(module);
  llvm::legacy::PassManager passes;
  if (machine.addPassesToEmitFile(passes, out, nullptr, kind))
    llvm::report_fatal_error("LLVM cannot emit code for this machine");
  passes.run(module);
  return std::string(bytes);
}

std::string archiveOf(llvm::StringRef hot, llvm::StringRef cold) {
  std::array members{llvm::NewArchiveMember(llvm::MemoryBufferRef(hot, "hot.o")),
                     llvm::NewArchiveMember(llvm::MemoryBufferRef(cold, "cold.o"))};
  auto archive = llvm::writeArchiveToBuffer(members, llvm::SymtabWritingMode::NoSymtab,
                                            llvm::object::Archive::K_GNU, /*Deterministic=*/true,
                                            /*Thin=*/false);
  return llvm::cantFail(std::move(archive))->getBuffer().str();
}

} // namespace

struct Compilation::State {
  llvm::LLVMContext context;
  std::unique_ptr<llvm::Module> module = std::make_unique<llvm::Module>("script", context);
  /// Usually null. If not, `module` has only the hot functions.
  std::unique_ptr<llvm::Module> coldPart;
  Machine machine;
  std::unique_ptr<llvm::MemoryBuffer> fastPaths;
  std::vector<llvm::CallInst*> fastPathCalls;
  size_t fastPathBudget = 0;
  int level = 0;
  bool verifies = false;
  bool mayBeTwoParts = false;

  void verify() const {
    for (const llvm::Module* part : {module.get(), coldPart.get()})
      if (verifies && part && llvm::verifyModule(*part, &llvm::errs()))
        llvm::report_fatal_error("the generated LLVM IR is invalid");
  }
};

Compilation::Compilation(std::unique_ptr<State> state) : state_(std::move(state)) {}
Compilation::Compilation(Compilation&& other) noexcept = default;
Compilation::~Compilation() = default;

llvm::Expected<Compilation> Compilation::translate(const ir::Module& module,
                                                   const SourceManager& sources,
                                                   const Options& options) {
  startLLVM();
  auto state = std::make_unique<State>();
  // Code that runs once is done sooner than the optimiser could even start.
  bool hasHotCode = llvm::any_of(module.functions, [](const auto& each) { return each.isHot; });
  state->level = hasHotCode ? options.optimisationLevel : 0;
  state->fastPathBudget =
      options.isAwaited && state->level < 3 ? QuickFastPaths : ThoroughFastPaths;
  state->verifies = options.verify;
  state->mayBeTwoParts = options.allowsArchive && !options.debugInfo;
  if (llvm::Error problem =
          createMachine(*options.target, options.cpu, state->level).moveInto(state->machine))
    return problem;
  if (llvm::Error problem = fastPathsFor(*options.target).moveInto(state->fastPaths))
    return problem;

  state->context.setDiscardValueNames(!options.keepNames);
  state->module->setTargetTriple(state->machine->getTargetTriple().str());
  state->module->setDataLayout(state->machine->createDataLayout());
  state->module->setPICLevel(llvm::PICLevel::BigPIC);
  state->fastPathCalls = ModuleTranslator(module, sources, options, *state->module).run();
  state->verify();
  return Compilation(std::move(state));
}

void Compilation::optimise() {
  if (state_->level == 0) return;
  inlineFastPaths(*state_->module, *state_->fastPaths, std::exchange(state_->fastPathCalls, {}),
                  state_->fastPathBudget);
  if (state_->mayBeTwoParts && hasMuchColdCode(*state_->module))
    state_->coldPart = std::exchange(state_->module, extractHotPart(*state_->module));
  runOptimiser(*state_->module, *state_->machine, state_->level);
  returnResultsInRegisters(*state_->module);
  if (state_->machine->getTargetTriple().isWasm()) narrowCheckedProducts(*state_->module);
  state_->verify();
}

void Compilation::printLLVM(llvm::raw_ostream& out) const { state_->module->print(out, nullptr); }

std::string Compilation::emitAssembly() {
  state_->machine->Options.MCOptions.AsmVerbose = true;
  return emit(*state_->module, *state_->machine, llvm::CodeGenFileType::AssemblyFile);
}

std::string Compilation::emitObject() {
  llvm::TargetMachine& machine = *state_->machine;
  std::string object = emit(*state_->module, machine, llvm::CodeGenFileType::ObjectFile);
  if (!state_->coldPart) return object;
  machine.setOptLevel(quickestLevelFor(machine.getTargetTriple()));
  return archiveOf(object, emit(*state_->coldPart, machine, llvm::CodeGenFileType::ObjectFile));
}

} // namespace motley::backend
