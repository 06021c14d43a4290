# The runtime of one target, as objects and as bitcode.

# The headers that say what the runtime offers, for the parts that generate calls to it.
add_library(MotleyRuntimeInterface INTERFACE)
target_include_directories(MotleyRuntimeInterface INTERFACE ${PROJECT_SOURCE_DIR})

set(options -fno-exceptions -fno-rtti)
if(NOT CMAKE_CROSSCOMPILING)
  set(MOTLEY_SYSTEM posix)
  list(APPEND options -fPIC)
endif()
file(GLOB sources CONFIGURE_DEPENDS */*.cpp system/${MOTLEY_SYSTEM}/*.cpp)

# motley_runtime_objects(NAME SOURCE...)
function(motley_runtime_objects name)
  add_library(${name} OBJECT ${ARGN})
  target_compile_options(${name} PRIVATE ${options})
  target_link_libraries(${name} PUBLIC MotleyRuntimeInterface)
endfunction()

motley_runtime_objects(MotleyRuntime ${sources})
# The playground has no back end.
if(MOTLEY_PLAYGROUND_SOURCES)
  return()
endif()

find_program(MOTLEY_CLANG clang++-19 REQUIRED)
find_program(MOTLEY_LLVM_LINK llvm-link-19 REQUIRED)

# motley_bitcode(FILE SOURCE...): loops are left alone until the back end knows their callers and
# the CPU.
function(motley_bitcode file)
  set(modules)
  foreach(source IN LISTS ARGN)
    string(REPLACE / - module ${source}.bc)
    add_custom_command(OUTPUT ${module}
      COMMAND ${MOTLEY_CLANG} ${MOTLEY_TARGET_FLAGS} -std=c++20 -O2 ${options} -ffp-contract=off
        -fno-vectorize -fno-slp-vectorize -fno-unroll-loops -I${PROJECT_SOURCE_DIR}
        -MD -MF ${module}.d -emit-llvm -c ${CMAKE_CURRENT_SOURCE_DIR}/${source} -o ${module}
      DEPENDS ${source} DEPFILE ${module}.d VERBATIM)
    list(APPEND modules ${module})
  endforeach()
  add_custom_command(OUTPUT ${file}
    COMMAND ${MOTLEY_LLVM_LINK} ${modules} -o ${file} DEPENDS ${modules} VERBATIM)
endfunction()

file(GLOB fastSources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */Fast*.cpp)
set(bitcode ${CMAKE_CURRENT_BINARY_DIR}/fast-paths.bc)
motley_bitcode(${bitcode} ${fastSources})

# For the test that compares the back end's declarations with clang's.
motley_bitcode(${CMAKE_CURRENT_BINARY_DIR}/table.bc Table.cpp)
add_custom_target(MotleyRuntimeTable ALL DEPENDS table.bc)
# Never built: it gives clang-tidy a command for the file.
motley_runtime_objects(MotleyRuntimeTableLint EXCLUDE_FROM_ALL Table.cpp)

if(CMAKE_CROSSCOMPILING)
  include(Cross.cmake)
else()
  include(Native.cmake)
endif()
