motley_library(MotleyBackend MotleyIR MotleySystem MotleyRuntimeBitcode ${MOTLEY_LLVM_BACKEND_LIBRARIES})
set(script ${CMAKE_CURRENT_SOURCE_DIR}/Startup.ld)
target_link_options(MotleyBackend INTERFACE LINKER:-T,${script})
set_target_properties(MotleyBackend PROPERTIES INTERFACE_LINK_DEPENDS ${script})
