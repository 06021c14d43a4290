# Run by CPack on the staged files: adds what Debian's policy asks of a package's documents.

if(NOT CPACK_GENERATOR STREQUAL "DEB")
  return()
endif()
set(share ${CPACK_TEMPORARY_DIRECTORY}${CPACK_PACKAGING_INSTALL_PREFIX}/share)

file(GLOB pages ${share}/man/man1/*.1)
if(pages)
  execute_process(COMMAND gzip --best --no-name ${pages} COMMAND_ERROR_IS_FATAL ANY)
endif()

set(documents ${share}/doc/${CPACK_PACKAGE_NAME})
file(READ ${documents}/NOTICES.md copyright)
file(GLOB notices RELATIVE ${documents}/third-party ${documents}/third-party/*)
foreach(notice IN LISTS notices)
  # The policy has a package refer to the common licences, not repeat them.
  if(EXISTS /usr/share/common-licenses/${notice})
    set(text "See /usr/share/common-licenses/${notice}.\n")
  else()
    file(READ ${documents}/third-party/${notice} text)
  endif()
  string(APPEND copyright "\n## ${notice}\n\n${text}")
endforeach()
file(WRITE ${documents}/copyright "${copyright}")
file(CHMOD ${documents}/copyright PERMISSIONS OWNER_READ OWNER_WRITE GROUP_READ WORLD_READ)
