# The compiler's libraries, for WebAssembly. MOTLEY_PLAYGROUND_SOURCES is the folder that
# fetch-sources.sh has filled.

set(CMAKE_CXX_FLAGS_RELEASE -Os)
set(CMAKE_C_FLAGS_RELEASE -Os)
add_compile_options($<$<COMPILE_LANGUAGE:CXX>:-fno-exceptions> $<$<COMPILE_LANGUAGE:CXX>:-fno-rtti>)

set(llvm ${MOTLEY_PLAYGROUND_SOURCES}/llvm)
set(headers ${PROJECT_BINARY_DIR}/include)

# These come before the installed ones, which speak of Linux and of threads.
block()
  set(LLVM_VERSION_MAJOR 19)
  set(LLVM_VERSION_MINOR 1)
  set(LLVM_ON_UNIX 1)
  set(HAVE_FCNTL_H 1)
  set(HAVE_UNISTD_H 1)
  foreach(name config llvm-config)
    configure_file(${llvm}/include/llvm/Config/${name}.h.cmake ${headers}/llvm/Config/${name}.h)
  endforeach()
endblock()
# LLVM looks here on a system that it does not know.
file(CONFIGURE OUTPUT ${headers}/machine/endian.h CONTENT "#include <endian.h>\n")

set(sources ABIBreak Allocator ConvertUTF ConvertUTFWrapper Debug Error ErrorHandling FormatVariadic
  IntEqClasses JSON MemAlloc NativeFormatting Path SmallPtrSet SmallVector StringExtras
  StringMap StringRef Twine Unicode raw_ostream xxhash)
list(TRANSFORM sources REPLACE .+ ${llvm}/lib/Support/\\0.cpp)
add_library(LLVMBasics STATIC ${sources})
target_include_directories(LLVMBasics SYSTEM PUBLIC ${headers} /usr/include/llvm-19
  /usr/include/llvm-c-19)
target_compile_definitions(LLVMBasics PRIVATE NDEBUG)
target_compile_options(LLVMBasics PRIVATE -w -include ${CMAKE_CURRENT_LIST_DIR}/PortableOnly.h)

set(MOTLEY_UTF8PROC utf8proc)
add_library(utf8proc STATIC ${MOTLEY_PLAYGROUND_SOURCES}/utf8proc/utf8proc.c)
target_include_directories(utf8proc SYSTEM PUBLIC ${MOTLEY_PLAYGROUND_SOURCES}/utf8proc)
target_compile_definitions(utf8proc PUBLIC UTF8PROC_STATIC)
target_compile_options(utf8proc PRIVATE -w)

# A link, since the folder that holds fmt's also holds the headers of Linux's C library.
file(CREATE_LINK /usr/include/fmt ${headers}/fmt SYMBOLIC)
add_library(fmt::fmt-header-only INTERFACE IMPORTED GLOBAL)
target_include_directories(fmt::fmt-header-only INTERFACE ${headers})
