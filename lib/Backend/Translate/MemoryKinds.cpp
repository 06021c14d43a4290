#include "MemoryKinds.h"

#include "runtime/Interface.h"

#include <llvm/IR/Constants.h>
#include <llvm/IR/MDBuilder.h>

namespace motley::backend {

Memory memoryOfField(size_t offset) {
  return offset == offsetof(rt::Buffer, length) ? Memory::Lengths : Memory::Counts;
}

MemoryKinds::MemoryKinds(llvm::LLVMContext& context) {
  llvm::MDBuilder builder(context);
  llvm::MDNode* domain = builder.createAliasScopeDomain("motley");
  llvm::SmallVector<llvm::Metadata*> scopes;
  for (const char* name : Names) scopes.push_back(builder.createAliasScope(name, domain));
  for (size_t kind = 0; kind < scopes.size(); ++kind) {
    llvm::SmallVector<llvm::Metadata*> others = scopes;
    others.erase(others.begin() + kind);
    ownScope_[kind] = llvm::MDNode::get(context, scopes[kind]);
    otherScopes_[kind] = llvm::MDNode::get(context, others);
  }
}

void MemoryKinds::confine(llvm::Instruction* access, Memory memory) const {
  access->setMetadata(llvm::LLVMContext::MD_alias_scope, ownScope_[static_cast<size_t>(memory)]);
  access->setMetadata(llvm::LLVMContext::MD_noalias, otherScopes_[static_cast<size_t>(memory)]);
}

void MemoryKinds::exclude(llvm::Instruction* access, Memory memory) const {
  access->setMetadata(llvm::LLVMContext::MD_noalias, ownScope_[static_cast<size_t>(memory)]);
}

// A TBAA tag is the enclosing type, whose first operand is its name, then the type of the access,
// and then its offset.
void MemoryKinds::confineField(llvm::Instruction* access) const {
  const llvm::MDNode* tag = access->getMetadata(llvm::LLVMContext::MD_tbaa);
  if (tag == nullptr) return;
  const auto* name = llvm::cast<llvm::MDNode>(tag->getOperand(0))->getOperand(0).get();
  if (llvm::cast<llvm::MDString>(name)->getString() != "_ZTSN6motley2rt6BufferE") return;
  const auto* offset = llvm::mdconst::extract<llvm::ConstantInt>(tag->getOperand(2));
  confine(access, memoryOfField(offset->getZExtValue()));
}

} // namespace motley::backend
