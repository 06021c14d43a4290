# How motley is linked. The tests link another with a runtime of their own.
add_library(MotleyCommand INTERFACE)
target_link_libraries(MotleyCommand INTERFACE MotleyDriver)
target_link_options(MotleyCommand INTERFACE
  # Every shared library and every relocation is paid for at each start.
  -no-pie -static-libstdc++ -static-libgcc
  # Compiled scripts find the runtime by name, and gdb finds its hooks even in a stripped motley.
  LINKER:--export-dynamic-symbol=motley_* LINKER:--export-dynamic-symbol=__jit_debug_*
  # The cache tells one compiler from another by this.
  LINKER:--build-id=fast)

add_executable(motley Main.cpp)
target_link_libraries(motley PRIVATE MotleyCommand MotleyRuntime)

# Under each of these names, motley stands in for that language's original interpreter.
set(commands blandfruit colonc expressive fluentc numskull)
set(MOTLEY_DROP_IN_COMMANDS ${commands} CACHE INTERNAL "The links to motley")
foreach(command IN LISTS commands)
  add_custom_command(TARGET motley POST_BUILD
    COMMAND ${CMAKE_COMMAND} -E create_symlink motley ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/${command})
endforeach()
