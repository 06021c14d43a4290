# Everything is linked statically: a shared libLLVM alone would triple the time to start.

find_package(LLVM 19.1 REQUIRED CONFIG HINTS /usr/lib/llvm-19/lib/cmake/llvm)
find_package(CLI11 REQUIRED CONFIG)
find_package(fmt REQUIRED CONFIG)
# utf8proc knows which characters are letters and marks, their cases, and what they are made of.
find_library(MOTLEY_UTF8PROC NAMES libutf8proc.a utf8proc REQUIRED)

# motley_prefer_archives(TARGET NAME...): makes an imported library stand for these static ones, if
# the system has them all.
function(motley_prefer_archives target)
  set(archives)
  foreach(name IN LISTS ARGN)
    find_library(MOTLEY_ARCHIVE_${name} lib${name}.a)
    if(NOT MOTLEY_ARCHIVE_${name} OR NOT TARGET ${target})
      return()
    endif()
    list(APPEND archives ${MOTLEY_ARCHIVE_${name}})
  endforeach()
  # The target's own location counts only if it has one, so the first archive is also listed.
  list(GET archives 0 first)
  set_target_properties(${target} PROPERTIES
    IMPORTED_CONFIGURATIONS "" IMPORTED_LOCATION ${first} IMPORTED_LOCATION_RELEASE ${first}
    INTERFACE_LINK_LIBRARIES "${archives}")
endfunction()
motley_prefer_archives(ZLIB::ZLIB z)
motley_prefer_archives(zstd::libzstd_shared zstd)
motley_prefer_archives(LibEdit::LibEdit edit tinfo bsd md)

# LLVM's ADT and Support, which every part of the compiler may use.
add_library(LLVMBasics INTERFACE)
target_include_directories(LLVMBasics SYSTEM INTERFACE ${LLVM_INCLUDE_DIRS})
target_link_libraries(LLVMBasics INTERFACE LLVMSupport)

llvm_map_components_to_libnames(MOTLEY_LLVM_BACKEND_LIBRARIES
  bitreader core linker passes orcjit orcdebugging nativecodegen aarch64codegen
  webassemblycodegen)
