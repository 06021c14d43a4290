// Switches stacks under a small limit, which cannot be raised if it is a hard one. A thread would
// have to share the signals, and would slow malloc.
#include "Stack.h"

#include <llvm/Support/ErrorHandling.h>

#include <sys/mman.h>
#include <sys/resource.h>
#include <ucontext.h>

namespace motley::driver {
namespace {

/// Linux's usual limit, under which the limits on nesting are tested.
constexpr size_t StackSize = size_t{8} << 20;
constexpr size_t GuardSize = size_t{64} << 10;

/// A context's function can take and give nothing wider than an int.
struct Call {
  llvm::function_ref<int()> body;
  int result = 0;
} call;

} // namespace

int withEnoughStack(llvm::function_ref<int()> body) {
  if (rlimit limit{}; getrlimit(RLIMIT_STACK, &limit) == 0 && limit.rlim_cur >= StackSize)
    return body();

  void* stack = mmap(nullptr, StackSize, PROT_READ | PROT_WRITE,
                     MAP_PRIVATE | MAP_ANONYMOUS | MAP_STACK, -1, 0);
  if (stack == MAP_FAILED) llvm::report_bad_alloc_error("no room for a stack");
  mprotect(stack, GuardSize, PROT_NONE);

  ucontext_t caller;
  ucontext_t callee;
  getcontext(&callee);
  callee.uc_stack = {.ss_sp = stack, .ss_size = StackSize};
  callee.uc_link = &caller;
  call.body = body;
  makecontext(&callee, [] { call.result = call.body(); }, 0);
  swapcontext(&caller, &callee);
  munmap(stack, StackSize);
  return call.result;
}

} // namespace motley::driver
