motley_library(MotleyPasses MotleyIR)
