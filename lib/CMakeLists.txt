# Each part may use only those that its own CMakeLists.txt names.
add_subdirectory(Support)
add_subdirectory(IR)
add_subdirectory(Passes)
add_subdirectory(Interpreter)
add_subdirectory(Tiers)
add_subdirectory(Frontend)
add_subdirectory(Backend)
add_subdirectory(Driver)
