# Linux on 64-bit Arm, with glibc and libstdc++.
set(CMAKE_SYSTEM_NAME Linux)
set(CMAKE_SYSTEM_PROCESSOR aarch64)

# As elsewhere, a char has a sign.
set(MOTLEY_TARGET_FLAGS --target=aarch64-linux-gnu -fsigned-char)
set(MOTLEY_SYSTEM posix)
set(MOTLEY_LIBRARIES
  crt1.o crti.o crtbeginT.o libstdc++.a libm.a libc.a libgcc.a libgcc_eh.a crtend.o crtn.o)
set(MOTLEY_LIBRARY_FOLDERS /usr/lib/gcc-cross/aarch64-linux-gnu/12 /usr/aarch64-linux-gnu/lib)
include(${CMAKE_CURRENT_LIST_DIR}/../CrossClang.cmake)
