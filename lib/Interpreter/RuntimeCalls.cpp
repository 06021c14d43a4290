// One template serves every row of the table: a parameter's C++ type says where its value is.
#include "motley/Interpreter/RuntimeCalls.h"

#include "motley/IR/Layout.h"
#include "runtime/Interface.h"

#include <llvm/Support/ErrorHandling.h>

#include <tuple>

namespace motley::interpreter {
namespace {

template <typename Parameter>
Parameter argumentFor(const Frame& frame, size_t& nextOperand) {
  if constexpr (std::is_same_v<Parameter, rt::Where>)
    return frame.loc().offset;
  else if constexpr (std::is_same_v<Parameter, rt::Layout>)
    return ir::layoutOf(frame.operandType(0));
  else
    return frame.operand(nextOperand++).as<Parameter>();
}

template <typename Result>
void keep(const Frame& frame, Result result) {
  frame.result() = Slot::of(result);
}

void keep(const Frame& frame, rt::I64AndF64 results) {
  frame.result(0) = Slot::of(results.first);
  frame.result(1) = Slot::of(results.second);
}

template <typename Result, typename... Parameters>
void callWith(const Frame& frame, Result (*function [[clang::swiftcall]])(Parameters...)) {
  [[maybe_unused]] size_t nextOperand = 0;
  // Unlike the arguments of a call, those in braces are evaluated in order.
  std::tuple<Parameters...> arguments{argumentFor<Parameters>(frame, nextOperand)...};
  if constexpr (std::is_void_v<Result>)
    std::apply(function, arguments);
  else
    keep(frame, std::apply(function, arguments));
}

template <typename Operand>
int64_t formatWith(int64_t (*formatter [[clang::swiftcall]])(rt::Scratch, Operand), Slot value,
                   char* scratch) {
  return formatter(scratch, value.as<Operand>());
}

int64_t formatWith(auto /*function*/, Slot /*value*/, char* /*scratch*/) {
  llvm_unreachable("the verifier lets Format call only a formatter");
}

int64_t applyTo(int64_t (*function [[clang::swiftcall]])(int64_t), int64_t argument) {
  return function(argument);
}

int64_t applyTo(auto /*function*/, int64_t /*argument*/) {
  llvm_unreachable("it has another signature");
}

} // namespace

void callRuntime(const Frame& frame) {
  switch (frame.instruction().get<ir::Runtime>()) {
#define MOTLEY_FUNCTION(name, ...)                                                                 \
  case ir::Runtime::name: return callWith(frame, rt::motley_##name);
#include "runtime/Functions.def"
  }
}

int64_t callFormatter(ir::Runtime formatter, Slot value, char* scratch) {
  switch (formatter) {
#define MOTLEY_FUNCTION(name, ...)                                                                 \
  case ir::Runtime::name: return formatWith(rt::motley_##name, value, scratch);
#include "runtime/Functions.def"
  }
  llvm_unreachable("every function is handled");
}

int64_t callOnInteger(ir::Runtime function, int64_t argument) {
  switch (function) {
#define MOTLEY_FUNCTION(name, ...)                                                                 \
  case ir::Runtime::name: return applyTo(rt::motley_##name, argument);
#include "runtime/Functions.def"
  }
  llvm_unreachable("every function is handled");
}

} // namespace motley::interpreter
