motley_library(MotleySupport LLVMBasics MotleyRuntimeInterface ${MOTLEY_UTF8PROC})
# Only Format.cpp compiles fmt's implementation; every other file sees just its light core header.
set_source_files_properties(Format.cpp PROPERTIES COMPILE_DEFINITIONS FMT_HEADER_ONLY)
target_include_directories(MotleySupport SYSTEM PUBLIC
  $<TARGET_PROPERTY:fmt::fmt-header-only,INTERFACE_INCLUDE_DIRECTORIES>)
