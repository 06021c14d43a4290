# A tool for testing passes. It is not installed.
add_executable(motley-opt Main.cpp)
target_link_libraries(motley-opt PRIVATE MotleySystem MotleyPasses MotleyInterpreter MotleyRuntime)
