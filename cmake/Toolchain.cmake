# Compiler and linker settings, and the helper that declares one part of the compiler.

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
endif()
# Assertions stay on: they are cheap beside LLVM, and a stop is better than a wrong program.
set(CMAKE_CXX_FLAGS_RELEASE "-O2")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

option(MOTLEY_WERROR "Treat compiler warnings as errors" ON)
set(MOTLEY_WARNINGS -Wall -Wextra -Wno-missing-field-initializers
  $<$<BOOL:${MOTLEY_WERROR}>:-Werror>)

add_compile_options(${MOTLEY_WARNINGS} -ffp-contract=off -ffunction-sections -fdata-sections)
add_link_options(-fuse-ld=lld -Wl,--gc-sections $<$<PLATFORM_ID:Linux>:-Wl,--as-needed>)

set(MOTLEY_SANITIZERS "" CACHE STRING "What to pass to -fsanitize, if anything")
if(MOTLEY_SANITIZERS)
  set(CMAKE_CXX_FLAGS_RELEASE "-O1 -gline-tables-only -fno-omit-frame-pointer")
  add_compile_options(-fsanitize=${MOTLEY_SANITIZERS} -fno-sanitize-recover=all)
  add_link_options(-fsanitize=${MOTLEY_SANITIZERS})
endif()

# motley_library(NAME [LIBRARY...]): every source file under the current folder, as one library.
function(motley_library name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
  add_library(${name} STATIC ${sources})
  target_include_directories(${name} PUBLIC ${PROJECT_SOURCE_DIR}/include PRIVATE .)
  target_link_libraries(${name} PUBLIC ${ARGN})
endfunction()
