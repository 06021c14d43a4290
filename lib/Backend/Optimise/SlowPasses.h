// Keeps LLVM's optional passes from the shapes of code on which they take quadratic time or worse.
#pragma once

#include <llvm/ADT/Any.h>
#include <llvm/ADT/StringSet.h>
#include <llvm/IR/Module.h>
#include <llvm/IR/OptBisect.h>

namespace motley::backend {

/// Whether a pass of the optimiser should run on a function or a loop.
bool isAffordable(llvm::StringRef pass, llvm::Any unit);

/// Decides the same for the code generator's passes over a module, for as long as it lives.
class CodeGeneratorGate final : public llvm::OptPassGate {
public:
  explicit CodeGeneratorGate(llvm::Module& module);
  CodeGeneratorGate(const CodeGeneratorGate&) = delete;
  CodeGeneratorGate& operator=(const CodeGeneratorGate&) = delete;
  ~CodeGeneratorGate() override { context_.setOptPassGate(previous_); }

  bool isEnabled() const override { return !hugeFunctions_.empty(); }
  bool shouldRunPass(llvm::StringRef pass, llvm::StringRef unit) override;

private:
  llvm::LLVMContext& context_;
  llvm::OptPassGate& previous_;
  llvm::StringSet<> hugeFunctions_; ///< As LLVM describes them to a gate.
};

} // namespace motley::backend
