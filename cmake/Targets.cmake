# The parts for other targets, which only the goal `targets` builds. For each file in targets/, this
# project is built again with that toolchain, and installed in lib/motley/NAME/.

include(ExternalProject)
add_custom_target(targets)
# It gives clang-tidy the compile commands, and builds nothing.
add_custom_target(targets-configure)

file(GLOB toolchains CONFIGURE_DEPENDS ${CMAKE_CURRENT_LIST_DIR}/targets/*.cmake)
set(MOTLEY_TARGETS)
foreach(toolchain IN LISTS toolchains)
  cmake_path(GET toolchain STEM name)
  list(APPEND MOTLEY_TARGETS ${name})
  ExternalProject_Add(${name}
    SOURCE_DIR ${PROJECT_SOURCE_DIR}
    BINARY_DIR ${PROJECT_BINARY_DIR}/targets/${name}
    PREFIX ${PROJECT_BINARY_DIR}/targets/steps
    CMAKE_ARGS --toolchain ${toolchain} -DMOTLEY_WERROR=${MOTLEY_WERROR} --log-level=NOTICE
      -DCMAKE_INSTALL_PREFIX=${PROJECT_BINARY_DIR}/lib/motley/${name} -DCMAKE_INSTALL_MESSAGE=NEVER
    EXCLUDE_FROM_ALL ON BUILD_ALWAYS ON USES_TERMINAL_BUILD ON STEP_TARGETS configure)
  add_dependencies(targets ${name})
  add_dependencies(targets-configure ${name}-configure)
endforeach()
