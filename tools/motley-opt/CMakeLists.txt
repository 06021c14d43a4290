# A tool for testing passes. It is not installed.
if(NOT EXISTS ${PROJECT_SOURCE_DIR}/lib/Passes/Pipeline.cpp)
  return()
endif()
add_executable(motley-opt Main.cpp)
target_link_libraries(motley-opt PRIVATE MotleyPasses)
