# For another target: installs all that motley needs to build for it, as one folder.

motley_runtime_objects(MotleyRuntimeMain Main.cpp)
if(libstdc++.a IN_LIST MOTLEY_LIBRARIES)
  target_sources(MotleyRuntimeMain PRIVATE NoThrow.cpp)
endif()
add_library(motley-runtime STATIC
  $<TARGET_OBJECTS:MotleyRuntimeMain> $<TARGET_OBJECTS:MotleyRuntime>)
add_custom_target(MotleyRuntimeBitcode ALL DEPENDS ${bitcode})
install(TARGETS motley-runtime DESTINATION .)
install(FILES ${bitcode} DESTINATION .)

foreach(name IN LISTS MOTLEY_LIBRARIES)
  find_file(MOTLEY_LIBRARY_${name} ${name} PATHS ${MOTLEY_LIBRARY_FOLDERS} NO_DEFAULT_PATH REQUIRED)
  file(REAL_PATH ${MOTLEY_LIBRARY_${name}} file)
  install(FILES ${file} DESTINATION . RENAME ${name})
endforeach()

# The runtime comes first, since it replaces a few of the libraries' functions.
list(JOIN MOTLEY_LIBRARIES "\n" lines)
file(CONFIGURE OUTPUT libraries.txt CONTENT "libmotley-runtime.a\n${lines}\n")
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/libraries.txt DESTINATION .
  RENAME libraries-${PROJECT_VERSION}.txt)
