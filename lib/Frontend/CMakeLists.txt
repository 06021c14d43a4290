add_library(MotleyFrontends INTERFACE)
foreach(language Blandfruit ColonC Expressive FluentC Numskull)
  add_subdirectory(${language})
  target_link_libraries(MotleyFrontends INTERFACE Motley${language})
endforeach()

add_library(MotleyLanguages STATIC Languages.cpp)
target_link_libraries(MotleyLanguages PUBLIC MotleyFrontends)
