motley_library(MotleyBackend MotleyIR ${MOTLEY_LLVM_BACKEND_LIBRARIES})
