add_subdirectory(motley)
add_subdirectory(motley-opt)
