# For this machine: an archive for executables, and the bitcode as a part of motley.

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

get_directory_property(inherited COMPILE_OPTIONS)
set(plain MotleyRuntime)
if("${CMAKE_CXX_FLAGS} ${inherited}" MATCHES "-fsanitize")
  set(plain MotleyRuntimeUnsanitized)
  motley_standalone_objects(${plain} ${sources})
endif()
motley_standalone_objects(MotleyRuntimeMain Main.cpp NoThrow.cpp)
motley_runtime_archive(MotleyRuntimeArchive lib/motley/motley-runtime $<TARGET_OBJECTS:${plain}>)

# For tests: the archive with an allocator that catches leaks and uses of freed buffers.
motley_standalone_objects(MotleyCheckingAllocator
  ${PROJECT_SOURCE_DIR}/test/support/CheckingAllocator.cpp)
set(checked $<FILTER:$<TARGET_OBJECTS:${plain}>,EXCLUDE,/list/Allocator>
  $<TARGET_OBJECTS:MotleyCheckingAllocator>)
motley_runtime_archive(MotleyRuntimeChecked test/motley-runtime-checked "${checked}"
  MotleyCheckingAllocator)

add_library(MotleyRuntimeBitcode STATIC Bitcode.cpp)
target_link_libraries(MotleyRuntimeBitcode PUBLIC MotleyRuntimeInterface)
set_source_files_properties(Bitcode.cpp PROPERTIES
  OBJECT_DEPENDS ${bitcode} COMPILE_DEFINITIONS MOTLEY_BITCODE_FILE="${bitcode}")
# A compiler cache cannot see the embedded file change.
set_target_properties(MotleyRuntimeBitcode PROPERTIES CXX_COMPILER_LAUNCHER "")
