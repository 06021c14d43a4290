// Checked multiplication for a processor that cannot give the upper half of a product.
#pragma once

namespace llvm {
class Module;
} // namespace llvm

namespace motley::backend {

/// It comes after the optimiser, which understands the checks better as they are.
void narrowCheckedProducts(llvm::Module& module);

} // namespace motley::backend
