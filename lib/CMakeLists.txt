# Each part may use only those that its own CMakeLists.txt names.
add_subdirectory(Support)
add_subdirectory(IR)
add_subdirectory(Outline)
add_subdirectory(Passes)
add_subdirectory(Interpreter)
add_subdirectory(Inspect)
add_subdirectory(Frontend)
add_subdirectory(Editor)
add_subdirectory(Server)

# The playground does without these.
if(NOT CMAKE_CROSSCOMPILING)
  add_subdirectory(System)
  add_subdirectory(Tiers)
  add_subdirectory(Backend)
  add_subdirectory(Driver)
endif()

option(MOTLEY_COVERAGE "Count the lines of the passes and the back end that run" OFF)
if(MOTLEY_COVERAGE)
  foreach(library MotleyPasses MotleyBackend)
    # Relocated counters live in the profile's file, so they outlast a run that ends in _exit.
    target_compile_options(${library} PRIVATE
      -fprofile-instr-generate -fcoverage-mapping "SHELL:-mllvm -runtime-counter-relocation")
    target_link_options(${library} INTERFACE -fprofile-instr-generate)
  endforeach()
endif()
