# Run by CPack on the finished package: corrects Installed-Size, in which CPack counts motley again
# for each link to it.

if(NOT CPACK_GENERATOR STREQUAL "DEB")
  return()
endif()
set(tree ${CPACK_TOPLEVEL_DIRECTORY}/unpacked)
file(REMOVE_RECURSE ${tree})
execute_process(COMMAND dpkg-deb --raw-extract ${CPACK_PACKAGE_FILES} ${tree}
  COMMAND_ERROR_IS_FATAL ANY)

# As Debian's policy counts: each file rounded up to a kibibyte, and one for anything else.
set(kibibytes 0)
file(GLOB_RECURSE entries LIST_DIRECTORIES true ${tree}/usr/*)
foreach(entry IN LISTS entries)
  set(bytes 1)
  if(NOT IS_SYMLINK ${entry} AND NOT IS_DIRECTORY ${entry})
    file(SIZE ${entry} bytes)
  endif()
  math(EXPR kibibytes "${kibibytes} + (${bytes} + 1023) / 1024")
endforeach()

file(READ ${tree}/DEBIAN/control control)
string(REGEX REPLACE "Installed-Size: [0-9]+" "Installed-Size: ${kibibytes}" control "${control}")
file(WRITE ${tree}/DEBIAN/control "${control}")
execute_process(COMMAND dpkg-deb --root-owner-group -Z${CPACK_DEBIAN_COMPRESSION_TYPE}
  --build ${tree} ${CPACK_PACKAGE_FILES} OUTPUT_QUIET COMMAND_ERROR_IS_FATAL ANY)
