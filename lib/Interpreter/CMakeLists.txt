motley_library(MotleyInterpreter MotleyIR)
# Slot::copy says why its two moves must stay two.
set_source_files_properties(Machine.cpp PROPERTIES COMPILE_OPTIONS -fno-slp-vectorize)
if(NOT MOTLEY_SANITIZERS)
  # Checking again the indices that the verifier checks would be a third of the work.
  set_source_files_properties(Machine.cpp PROPERTIES COMPILE_DEFINITIONS NDEBUG)
endif()
