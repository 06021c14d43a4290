# The tests. This folder of the build tree is lit's root; `./dev test` runs all that is under it.
find_package(GTest REQUIRED CONFIG)

file(GLOB unit_sources CONFIGURE_DEPENDS unit/*.cpp)
add_executable(UnitTests ${unit_sources})
target_link_libraries(UnitTests PRIVATE MotleyDriver MotleyRuntime GTest::gtest_main)
set_target_properties(UnitTests PROPERTIES
  RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/unit)
# Optimising the tests' own code would take far longer than running it.
target_compile_options(UnitTests PRIVATE -O0)
set_source_files_properties(unit/DecimalTest.cpp PROPERTIES
  COMPILE_DEFINITIONS MOTLEY_TEST_FOLDER="${CMAKE_CURRENT_SOURCE_DIR}")

# For a plain `cc` to link, which brings no sanitizer's library.
add_library(motley-copy-counter STATIC support/CopyCounter.cpp)
target_compile_options(motley-copy-counter PRIVATE -fPIC -fno-exceptions -fno-sanitize=all)
set_target_properties(motley-copy-counter PROPERTIES
  ARCHIVE_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

add_library(motley-far-mappings MODULE support/FarMappings.cpp)

# motley with the allocator that catches leaks and uses of freed buffers.
add_executable(motley-checked support/CheckedMain.cpp $<TARGET_OBJECTS:MotleyCheckingAllocator>
  $<FILTER:$<TARGET_OBJECTS:MotleyRuntime>,EXCLUDE,/list/Allocator>)
target_link_libraries(motley-checked PRIVATE MotleyCommand)
set_target_properties(motley-checked PROPERTIES
  RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

add_executable(check-declarations EXCLUDE_FROM_ALL support/CheckDeclarations.cpp)
target_link_libraries(check-declarations PRIVATE MotleyBackend MotleyRuntime)
set_target_properties(check-declarations PROPERTIES
  RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
add_dependencies(check-declarations MotleyRuntimeTable)

add_subdirectory(fuzz)

configure_file(lit.site.cfg.py.in lit.site.cfg.py @ONLY)
configure_file(unit/lit.site.cfg.py.in unit/lit.site.cfg.py @ONLY)

add_test(NAME lit
  COMMAND ${LLVM_INSTALL_PREFIX}/build/utils/lit/lit.py -sv ${CMAKE_CURRENT_BINARY_DIR})
