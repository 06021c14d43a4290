# The playground, in playground/. Only the goal `playground` asks for it.

set(site ${PROJECT_BINARY_DIR}/playground)

set(fetch ${PROJECT_SOURCE_DIR}/tools/playground/fetch-sources.sh)
set(sources ${PROJECT_BINARY_DIR}/playground-sources)
add_custom_command(OUTPUT ${sources}/complete
  COMMAND ${fetch} ${sources} COMMAND ${CMAKE_COMMAND} -E touch ${sources}/complete
  DEPENDS ${fetch} COMMENT "Fetching the sources of LLVM and utf8proc" VERBATIM)
add_custom_target(playground-fetch DEPENDS ${sources}/complete)

ExternalProject_Add(playground-compiler
  SOURCE_DIR ${PROJECT_SOURCE_DIR}
  BINARY_DIR ${PROJECT_BINARY_DIR}/targets/playground
  PREFIX ${PROJECT_BINARY_DIR}/targets/steps
  CMAKE_ARGS --toolchain ${CMAKE_CURRENT_LIST_DIR}/targets/wasm32-wasi.cmake
    -DMOTLEY_PLAYGROUND_SOURCES=${sources} -DMOTLEY_WERROR=${MOTLEY_WERROR} --log-level=NOTICE
    -DCMAKE_INSTALL_PREFIX=${site} -DCMAKE_INSTALL_MESSAGE=NEVER
  DEPENDS playground-fetch
  EXCLUDE_FROM_ALL ON BUILD_ALWAYS ON USES_TERMINAL_BUILD ON STEP_TARGETS configure)
add_dependencies(targets-configure playground-compiler-configure)

add_custom_target(playground COMMAND npm run --silent playground -- ${site}
  WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}/web VERBATIM)
add_dependencies(playground playground-compiler web-packages)
