motley_library(MotleyPasses MotleyIR)
target_include_directories(MotleyPasses PRIVATE .)
