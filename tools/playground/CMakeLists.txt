# The compiler as the playground's page runs it. cmake/Playground.cmake starts this build.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(motley.wasm ${sources})
target_link_libraries(motley.wasm PRIVATE MotleyServer MotleyRuntime)
target_link_options(motley.wasm PRIVATE -nostartfiles -fno-exceptions
  # A stack that comes first overflows into a trap, not into the data. It has its native size.
  LINKER:--stack-first,-z,stack-size=8388608
  # A script that eats all memory meets this before it can bring down its tab.
  LINKER:--max-memory=1073741824
  LINKER:--strip-all,--compress-relocations,--fatal-warnings)
install(TARGETS motley.wasm DESTINATION .)

# All the rest is built to be small.
target_compile_options(MotleyInterpreter PRIVATE -O2)
target_compile_options(MotleyRuntime PRIVATE -O2)

# The notices of the libraries that the module holds.
set(notices ${CMAKE_CURRENT_BINARY_DIR}/motley.wasm.notices.txt)
file(WRITE ${notices} "motley.wasm holds parts of these libraries, unchanged.\n")
function(add_notice title file)
  file(READ ${file} text)
  file(APPEND ${notices} "\n\n## ${title}\n\n${text}")
endfunction()
add_notice("LLVM's Support, libc++ and compiler-rt" ${MOTLEY_PLAYGROUND_SOURCES}/llvm/LICENSE.TXT)
add_notice(utf8proc ${MOTLEY_PLAYGROUND_SOURCES}/utf8proc/LICENSE.md)
add_notice(fmt /usr/share/doc/libfmt-dev/copyright)
add_notice(wasi-libc /usr/share/doc/wasi-libc/copyright)
add_notice("CC0 1.0, for parts of wasi-libc" /usr/share/common-licenses/CC0-1.0)
# These two have licences of their own, in their first comments.
foreach(name ConvertUTF xxhash)
  file(READ ${MOTLEY_PLAYGROUND_SOURCES}/llvm/lib/Support/${name}.cpp text)
  string(FIND "${text}" "#include" end)
  string(SUBSTRING "${text}" 0 ${end} text)
  file(APPEND ${notices} "\n\n## LLVM's ${name}.cpp\n\n${text}")
endforeach()
install(FILES ${notices} DESTINATION .)
