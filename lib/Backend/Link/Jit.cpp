// ORC's session and JITLink. No target is set up here, so a cached script starts without one.
#include "motley/Backend/Jit.h"

#include "Startup.h"
#include "motley/Backend/Compilation.h"

#include <llvm/ExecutionEngine/Orc/Core.h>
#include <llvm/ExecutionEngine/Orc/DebugObjectManagerPlugin.h>
#include <llvm/ExecutionEngine/Orc/EPCDynamicLibrarySearchGenerator.h>
#include <llvm/ExecutionEngine/Orc/ObjectLinkingLayer.h>
#include <llvm/ExecutionEngine/Orc/TargetProcess/JITLoaderGDB.h>
#include <llvm/Object/Archive.h>

// What LLVM calls for arithmetic that has no instruction. They come from the static libgcc, which
// hides them from dlsym. Only their addresses matter here.
// clang-format off
#define MOTLEY_LIBGCC_HELPERS(X) \
  X(divti3) X(modti3) X(udivti3) X(umodti3) X(fixdfti) X(fixsfti) X(fixunsdfti) X(fixunssfti) \
  X(floattidf) X(floattisf) X(floatuntidf) X(floatuntisf) X(powidf2) X(powisf2)
// clang-format on

namespace motley::backend {
namespace libgcc {
#define MOTLEY_DECLARE(name) void name() asm("__" #name);
MOTLEY_LIBGCC_HELPERS(MOTLEY_DECLARE)
} // namespace libgcc

namespace {

namespace orc = llvm::orc;

orc::SymbolMap libgccHelpers(orc::ExecutionSession& session) {
  orc::SymbolMap symbols;
#define MOTLEY_DEFINE(name)                                                                        \
  symbols[session.intern("__" #name)] = {orc::ExecutorAddr::fromPtr(&libgcc::name),                \
                                         llvm::JITSymbolFlags::Exported};
  MOTLEY_LIBGCC_HELPERS(MOTLEY_DEFINE)
  return symbols;
}

std::unique_ptr<orc::ExecutorProcessControl> thisProcess() {
  startLLVM();
  return llvm::cantFail(orc::SelfExecutorProcessControl::Create(
      nullptr, std::make_unique<orc::InPlaceTaskDispatcher>()));
}

/// Visits the members of an archive, or else the one object.
llvm::Error forEachPart(llvm::StringRef object,
                        llvm::function_ref<llvm::Error(llvm::StringRef)> visit) {
  if (!object.starts_with(llvm::object::ArchiveMagic)) return visit(object);
  auto archive = llvm::object::Archive::create({object, "script"});
  if (!archive) return archive.takeError();
  llvm::Error problem = llvm::Error::success();
  for (const llvm::object::Archive::Child& member : (*archive)->children(problem)) {
    llvm::Expected<llvm::StringRef> bytes = member.getBuffer();
    if (llvm::Error error = bytes ? visit(*bytes) : bytes.takeError()) return error;
  }
  return problem;
}

} // namespace

struct Jit::State {
  orc::ExecutionSession session{thisProcess()};
  orc::ObjectLinkingLayer linker{session};
  orc::JITDylib& runtime = session.createBareJITDylib("runtime");
  size_t objectCount = 0;
  /// Why linking failed. The lookup that set it off only says that it did.
  std::string cause;
};

Jit::Jit(bool forDebugger) : state_(std::make_unique<State>()) {
  orc::ExecutionSession& session = state_->session;
  session.setErrorReporter(
      [this](llvm::Error error) { state_->cause = llvm::toString(std::move(error)); });
  llvm::cantFail(state_->runtime.define(orc::absoluteSymbols(libgccHelpers(session))));
  // The runtime is part of this executable, which exports its symbols.
  state_->runtime.addGenerator(
      llvm::cantFail(orc::EPCDynamicLibrarySearchGenerator::GetForTargetProcess(session)));
  if (!forDebugger) return;
  auto registrar = std::make_unique<orc::EPCDebugObjectRegistrar>(
      session, orc::ExecutorAddr::fromPtr(&llvm_orc_registerJITLoaderGDBWrapper));
  state_->linker.addPlugin(std::make_unique<orc::DebugObjectManagerPlugin>(
      session, std::move(registrar), /*RequireDebugSections=*/true, /*AutoRegisterCode=*/true));
}

Jit::~Jit() { llvm::consumeError(state_->session.endSession()); }

llvm::Expected<const rt::Program*> Jit::load(std::string_view object) {
  state_->cause.clear();
  orc::JITDylib& library =
      state_->session.createBareJITDylib("object " + std::to_string(++state_->objectCount));
  library.addToLinkOrder(state_->runtime);
  auto add = [&](llvm::StringRef part) {
    return state_->linker.add(library, llvm::MemoryBuffer::getMemBufferCopy(part));
  };
  if (llvm::Error error = forEachPart(object, add)) return error;
  llvm::Expected<orc::ExecutorSymbolDef> symbol =
      state_->session.lookup({{&library, orc::JITDylibLookupFlags::MatchAllSymbols}},
                             state_->session.intern(ProgramSymbol));
  // The lookup may succeed though a part that the program calls has failed.
  if (symbol && state_->cause.empty()) return symbol->getAddress().toPtr<const rt::Program*>();
  std::string outcome = llvm::toString(symbol.takeError());
  return llvm::createStringError("cannot load the compiled script: " +
                                 (state_->cause.empty() ? outcome : state_->cause));
}

} // namespace motley::backend
