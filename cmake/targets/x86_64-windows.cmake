# 64-bit Windows, with MinGW-w64 and libstdc++. The C library proper is the system's msvcrt.dll.
set(CMAKE_SYSTEM_NAME Windows)
set(CMAKE_SYSTEM_PROCESSOR AMD64)

set(gcc /usr/lib/gcc/x86_64-w64-mingw32/12-win32)
# Microsoft's rules for bit-fields would widen the header of a list.
set(MOTLEY_TARGET_FLAGS --target=x86_64-w64-mingw32 -mno-ms-bitfields -DWIN32_LEAN_AND_MEAN
  -nostdinc++ -isystem${gcc}/include/c++ -isystem${gcc}/include/c++/x86_64-w64-mingw32)
set(MOTLEY_SYSTEM windows)
set(MOTLEY_LIBRARIES crt2.o libstdc++.a libmingw32.a libgcc.a libgcc_eh.a libmoldname.a
  libmingwex.a libmsvcrt.a libkernel32.a libws2_32.a)
set(MOTLEY_LIBRARY_FOLDERS ${gcc} /usr/x86_64-w64-mingw32/lib)
include(${CMAKE_CURRENT_LIST_DIR}/../CrossClang.cmake)
