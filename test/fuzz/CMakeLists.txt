# The fuzzers. Only a build with libFuzzer's instrumentation can link them, but every build knows
# how to compile them, so that they are linted.
add_custom_target(fuzzers)

# motley_fuzzer(NAME SOURCES FILE... LIBRARIES TARGET...)
function(motley_fuzzer name)
  cmake_parse_arguments(PARSE_ARGV 1 fuzzer "" "" "SOURCES;LIBRARIES")
  add_executable(fuzz-${name} EXCLUDE_FROM_ALL Entry.cpp ${fuzzer_SOURCES})
  target_link_libraries(fuzz-${name} PRIVATE ${fuzzer_LIBRARIES})
  target_link_options(fuzz-${name} PRIVATE -fsanitize=fuzzer)
  set_target_properties(fuzz-${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
  add_dependencies(fuzzers fuzz-${name})
endfunction()

motley_fuzzer(ir SOURCES FuzzIR.cpp LIBRARIES MotleyIR)
motley_fuzzer(decimal SOURCES FuzzDecimal.cpp Fraction.cpp LIBRARIES MotleyRuntime LLVMBasics)
motley_fuzzer(numbers SOURCES FuzzNumbers.cpp Fraction.cpp LIBRARIES MotleyRuntime LLVMBasics)
motley_fuzzer(lsp SOURCES FuzzLsp.cpp LIBRARIES MotleyServer MotleyRuntime)
motley_fuzzer(edits SOURCES FuzzEdits.cpp LIBRARIES MotleyServer MotleyRuntime)

get_target_property(frontends MotleyFrontends INTERFACE_LINK_LIBRARIES)
foreach(frontend IN LISTS frontends)
  string(REPLACE Motley "" language ${frontend})
  string(TOLOWER ${language} language)
  motley_fuzzer(${language} SOURCES FuzzFrontend.cpp LIBRARIES ${frontend} MotleyPasses MotleyRuntime)
  target_compile_definitions(fuzz-${language} PRIVATE MOTLEY_PARSE=${language}::parseScript)
endforeach()
motley_fuzzer(epl SOURCES FuzzFrontend.cpp LIBRARIES MotleyExpressive MotleyPasses MotleyRuntime)
target_compile_definitions(fuzz-epl PRIVATE MOTLEY_PARSE=expressive::parseEitherDialect)
