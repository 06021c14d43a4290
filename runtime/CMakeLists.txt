# The runtime in its three forms: inside motley, as an archive for executables, and as bitcode.

# The headers that say what the runtime offers, for the parts that generate calls to it.
add_library(MotleyRuntimeInterface INTERFACE)
target_include_directories(MotleyRuntimeInterface INTERFACE ${PROJECT_SOURCE_DIR})

set(options -fPIC -fno-exceptions -fno-rtti)
file(GLOB sources CONFIGURE_DEPENDS */*.cpp system/posix/*.cpp)

# motley_runtime_objects(NAME SOURCE...)
function(motley_runtime_objects name)
  add_library(${name} OBJECT ${ARGN})
  target_compile_options(${name} PRIVATE ${options})
  target_link_libraries(${name} PUBLIC MotleyRuntimeInterface)
endfunction()

# The same, for a plain `cc` to link, which brings no sanitizer's library.
function(motley_standalone_objects name)
  motley_runtime_objects(${name} ${ARGN})
  target_compile_options(${name} PRIVATE -fno-sanitize=all)
endfunction()

# motley_runtime_archive(NAME ARCHIVE OBJECTS [TARGET...]): one object that holds what it needs of
# libstdc++, so that users need no C++ toolchain.
function(motley_runtime_archive name archive objects)
  set(prelinked ${CMAKE_CURRENT_BINARY_DIR}/${name}.o)
  list(APPEND objects $<TARGET_OBJECTS:MotleyRuntimeMain>)
  add_custom_command(OUTPUT ${prelinked}
    COMMAND ${CMAKE_CXX_COMPILER} -r -nostdlib -o ${prelinked} "${objects}" -l:libstdc++.a
    DEPENDS ${objects} ${plain} MotleyRuntimeMain ${ARGN}
    COMMAND_EXPAND_LISTS VERBATIM)
  add_library(${name} STATIC ${prelinked})
  cmake_path(GET archive PARENT_PATH folder)
  cmake_path(GET archive FILENAME stem)
  set_target_properties(${name} PROPERTIES LINKER_LANGUAGE C
    ARCHIVE_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/${folder} OUTPUT_NAME ${stem})
endfunction()

motley_runtime_objects(MotleyRuntime ${sources})

get_directory_property(inherited COMPILE_OPTIONS)
set(plain MotleyRuntime)
if("${CMAKE_CXX_FLAGS} ${inherited}" MATCHES "-fsanitize")
  set(plain MotleyRuntimeUnsanitized)
  motley_standalone_objects(${plain} ${sources})
endif()
motley_standalone_objects(MotleyRuntimeMain Main.cpp)
motley_runtime_archive(MotleyRuntimeArchive lib/motley/motley-runtime $<TARGET_OBJECTS:${plain}>)

# For tests: the archive with an allocator that catches leaks and uses of freed buffers.
motley_standalone_objects(MotleyCheckingAllocator
  ${PROJECT_SOURCE_DIR}/test/support/CheckingAllocator.cpp)
set(checked $<FILTER:$<TARGET_OBJECTS:${plain}>,EXCLUDE,/list/Allocator>
  $<TARGET_OBJECTS:MotleyCheckingAllocator>)
motley_runtime_archive(MotleyRuntimeChecked test/motley-runtime-checked "${checked}"
  MotleyCheckingAllocator)

# The fast paths as bitcode. Loops are left alone until the back end knows their callers and the CPU.
find_program(MOTLEY_CLANG clang++-19 REQUIRED)
find_program(MOTLEY_LLVM_LINK llvm-link-19 REQUIRED)
file(GLOB fastSources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */Fast*.cpp)
set(modules)
foreach(source IN LISTS fastSources)
  string(REPLACE / - module ${source}.bc)
  add_custom_command(OUTPUT ${module}
    COMMAND ${MOTLEY_CLANG} -std=c++20 -O2 ${options} -ffp-contract=off -fno-vectorize
      -fno-slp-vectorize -fno-unroll-loops -I${PROJECT_SOURCE_DIR} -MD -MF ${module}.d
      -emit-llvm -c ${CMAKE_CURRENT_SOURCE_DIR}/${source} -o ${module}
    DEPENDS ${source} DEPFILE ${module}.d VERBATIM)
  list(APPEND modules ${module})
endforeach()
set(bitcode ${CMAKE_CURRENT_BINARY_DIR}/fast-paths.bc)
add_custom_command(OUTPUT ${bitcode}
  COMMAND ${MOTLEY_LLVM_LINK} ${modules} -o ${bitcode} DEPENDS ${modules} VERBATIM)

add_library(MotleyRuntimeBitcode STATIC Bitcode.cpp)
target_link_libraries(MotleyRuntimeBitcode PUBLIC MotleyRuntimeInterface)
set_source_files_properties(Bitcode.cpp PROPERTIES
  OBJECT_DEPENDS ${bitcode} COMPILE_DEFINITIONS MOTLEY_BITCODE_FILE="${bitcode}")
# A compiler cache cannot see the embedded file change.
set_target_properties(MotleyRuntimeBitcode PROPERTIES CXX_COMPILER_LAUNCHER "")
