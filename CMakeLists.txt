cmake_minimum_required(VERSION 3.25)

# The runtime's fast paths are compiled to LLVM 19 bitcode, so the matching clang builds everything.
if(NOT DEFINED CMAKE_CXX_COMPILER)
  find_program(CMAKE_C_COMPILER clang-19 REQUIRED)
  find_program(CMAKE_CXX_COMPILER clang++-19 REQUIRED)
endif()

project(Motley VERSION 0.1.0 LANGUAGES C CXX
  DESCRIPTION "A native compiler for FluentC, Numskull, Blandfruit, Expressive and :c")

include(cmake/Toolchain.cmake)

# With WebAssembly's toolchain, this builds the compiler itself for a browser.
if(MOTLEY_PLAYGROUND_SOURCES)
  include(tools/playground/Dependencies.cmake)
  add_subdirectory(runtime)
  add_subdirectory(lib)
  add_subdirectory(tools/playground)
  return()
endif()

# With a file from cmake/targets/ as the toolchain, this builds the parts for that target.
if(CMAKE_CROSSCOMPILING)
  add_subdirectory(runtime)
  return()
endif()

if(NOT CMAKE_SYSTEM_NAME STREQUAL Linux OR NOT CMAKE_SYSTEM_PROCESSOR STREQUAL x86_64)
  message(FATAL_ERROR "Motley runs on x86-64 Linux only")
endif()

include(cmake/Dependencies.cmake)

add_subdirectory(runtime)
add_subdirectory(lib)
add_subdirectory(tools)
include(cmake/Targets.cmake)
include(cmake/Web.cmake)
include(cmake/Playground.cmake)
include(cmake/Packaging.cmake)

option(MOTLEY_TESTS "Build the tests" ON)
if(MOTLEY_TESTS)
  enable_testing()
  add_subdirectory(test)
endif()
