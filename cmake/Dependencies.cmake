# Everything is linked statically: a shared libLLVM alone would triple the time to start.

find_package(LLVM 19.1 REQUIRED CONFIG HINTS /usr/lib/llvm-19/lib/cmake/llvm)
find_package(CLI11 REQUIRED CONFIG)
find_package(fmt REQUIRED CONFIG)

# LLVM's ADT and Support, which every part of the compiler may use.
add_library(LLVMBasics INTERFACE)
target_include_directories(LLVMBasics SYSTEM INTERFACE ${LLVM_INCLUDE_DIRS})
target_link_libraries(LLVMBasics INTERFACE LLVMSupport)

llvm_map_components_to_libnames(MOTLEY_LLVM_BACKEND_LIBRARIES
  bitreader core linker passes orcjit orcdebugging nativecodegen)
