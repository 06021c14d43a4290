// Prints where the back end's view of a target's runtime differs from clang's.
//   check-declarations TARGET TABLE.bc
#include "lib/Backend/Machine.h"
#include "lib/Backend/Startup.h"
#include "lib/Backend/Translate/ModuleTranslator.h"
#include "motley/System/Reading.h"

#include <llvm/Bitcode/BitcodeReader.h>
#include <llvm/Support/MemoryBuffer.h>

using namespace motley;

namespace {

constexpr ir::Runtime Table[] = {
#define MOTLEY_FUNCTION(name, ...) ir::Runtime::name,
#include "runtime/Functions.def"
};

/// All that decides where a call puts its arguments, and finds its result.
std::string describe(const llvm::Function* function) {
  if (function == nullptr) return "no such function";
  std::string text;
  llvm::raw_string_ostream out(text);
  out << "convention " << function->getCallingConv() << ", " << *function->getFunctionType();
  using llvm::Attribute;
  for (unsigned index : function->getAttributes().indexes())
    for (auto kind : {Attribute::ZExt, Attribute::SExt, Attribute::InReg, Attribute::ByVal,
                      Attribute::StructRet})
      if (function->getAttributes().hasAttributeAtIndex(index, kind))
        out << ", " << Attribute::getNameFromAttrKind(kind) << " at " << index;
  return text;
}

} // namespace

int main(int argc, char** argv) {
  if (argc != 3) return 2;
  auto target = std::ranges::find(backend::targets(), argv[1], &backend::Target::name);
  if (target == backend::targets().end()) return 2;

  backend::startLLVM();
  llvm::ExitOnError orExit("check-declarations: ", 2);
  llvm::LLVMContext context;
  auto bytes = orExit(llvm::errorOrToExpected(llvm::MemoryBuffer::getFile(argv[2])));
  std::unique_ptr<llvm::Module> clangs = orExit(llvm::parseBitcodeFile(*bytes, context));

  llvm::Module ours("script", context);
  ours.setDataLayout(orExit(backend::createMachine(*target, "", 0))->createDataLayout());
  ir::Module script;
  SourceManager sources(realFiles());
  backend::Options options{.target = &*target};
  backend::ModuleTranslator translator(script, sources, options, ours);

  int status = 0;
  auto compare = [&](llvm::StringRef what, llvm::StringRef made, llvm::StringRef wanted) {
    if (made == wanted) return;
    llvm::outs() << what << ": " << made << " but clang has " << wanted << '\n';
    status = 1;
  };
  compare("the triple", target->triple, clangs->getTargetTriple());
  compare("the data layout", ours.getDataLayoutStr(), clangs->getDataLayoutStr());
  for (ir::Runtime id : Table) {
    const llvm::Function* declared = translator.runtimeFunction(id);
    compare(declared->getName(), describe(declared),
            describe(clangs->getFunction(declared->getName())));
  }
  return status;
}
