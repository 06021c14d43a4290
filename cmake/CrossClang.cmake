# What the files in targets/ share. Each first sets:
#   MOTLEY_TARGET_FLAGS     for clang, agreeing with its row in lib/Backend/Target.cpp
#   MOTLEY_SYSTEM           its folder in runtime/system/
#   MOTLEY_LIBRARIES        what a program is linked with, in order
#   MOTLEY_LIBRARY_FOLDERS  where Debian puts those

set(CMAKE_C_COMPILER clang-19)
set(CMAKE_CXX_COMPILER clang++-19)
find_program(CMAKE_AR llvm-ar-19 REQUIRED)
find_program(CMAKE_RANLIB llvm-ranlib-19 REQUIRED)
set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)

# Decimals compute with 256 bits, which clang 19 allows unasked only on x86.
list(APPEND MOTLEY_TARGET_FLAGS -Xclang -fexperimental-max-bitint-width=256)
list(JOIN MOTLEY_TARGET_FLAGS " " CMAKE_C_FLAGS_INIT)
set(CMAKE_CXX_FLAGS_INIT ${CMAKE_C_FLAGS_INIT})
