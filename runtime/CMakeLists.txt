# The headers that say what the runtime offers, for the parts that generate calls to it.
add_library(MotleyRuntimeInterface INTERFACE)
target_include_directories(MotleyRuntimeInterface INTERFACE ${PROJECT_SOURCE_DIR})
