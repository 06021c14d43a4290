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
