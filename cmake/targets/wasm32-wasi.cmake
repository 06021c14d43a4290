# WebAssembly, with wasi-libc and libc++.
set(CMAKE_SYSTEM_NAME Generic)
set(CMAKE_SYSTEM_PROCESSOR wasm32)

# It has no registers for `preserve_most` to keep.
set(MOTLEY_TARGET_FLAGS --target=wasm32-wasi -mbulk-memory -mnontrapping-fptoint -msimd128
  -Wno-ignored-attributes)
set(MOTLEY_SYSTEM wasi)
set(MOTLEY_LIBRARIES crt1-command.o libc++.a libc.a libclang_rt.builtins-wasm32.a)
set(MOTLEY_LIBRARY_FOLDERS
  /usr/lib/llvm-19/lib/wasm32-wasi /usr/lib/llvm-19/lib/clang/19/lib/wasi /usr/lib/wasm32-wasi)
include(${CMAKE_CURRENT_LIST_DIR}/../CrossClang.cmake)
