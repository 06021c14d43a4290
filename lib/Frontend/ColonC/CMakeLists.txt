motley_library(MotleyColonC MotleyIR)
