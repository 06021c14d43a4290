motley_library(MotleyBackend MotleyIR MotleySystem MotleyRuntimeBitcode ${MOTLEY_LLVM_BACKEND_LIBRARIES})
set_source_files_properties(Link/Parts.cpp PROPERTIES
  COMPILE_DEFINITIONS MOTLEY_VERSION="${PROJECT_VERSION}")
set(script ${CMAKE_CURRENT_SOURCE_DIR}/Startup.ld)
target_link_options(MotleyBackend INTERFACE LINKER:-T,${script})
set_target_properties(MotleyBackend PROPERTIES INTERFACE_LINK_DEPENDS ${script})
