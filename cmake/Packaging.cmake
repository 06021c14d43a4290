# What is installed, and the .deb and .tar.gz of it. The tree works wherever it is moved: motley
# looks for its runtime in ../lib/motley, so those two folders are not configurable.

include(GNUInstallDirs)
set(documents ${CMAKE_INSTALL_DATADIR}/doc/motley)
set(bash_completions ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)

install(TARGETS motley DESTINATION bin)
install(FILES ${PROJECT_BINARY_DIR}/lib/motley/libmotley-runtime.a DESTINATION lib/motley)
foreach(command IN LISTS MOTLEY_DROP_IN_COMMANDS)
  install(FILES ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/${command} DESTINATION bin)
  file(CONFIGURE OUTPUT man/${command}.1 CONTENT ".so man1/motley.1\n")
endforeach()

configure_file(packaging/motley.1.in man/motley.1 @ONLY)
install(DIRECTORY ${PROJECT_BINARY_DIR}/man/ DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES packaging/motley.bash DESTINATION ${bash_completions} RENAME motley)
# Debian's zsh searches the first under /usr, and every zsh the second under /usr/local.
foreach(folder vendor-completions site-functions)
  install(FILES packaging/motley.zsh DESTINATION ${CMAKE_INSTALL_DATADIR}/zsh/${folder} RENAME _motley)
endforeach()
install(DIRECTORY docs examples DESTINATION ${documents})
install(FILES README.md packaging/NOTICES.md DESTINATION ${documents})

# motley_install_notices(COMPONENT FOLDER NAME=FILE...): the notices of the libraries linked in are
# taken from the packages that supplied them, which may be installed after this is configured.
function(motley_install_notices component folder)
  if(NOT component STREQUAL Unspecified)
    set(exclusion EXCLUDE_FROM_ALL)
  endif()
  foreach(notice IN LISTS ARGN)
    string(REGEX MATCH "(.*)=(.*)" notice ${notice})
    install(CODE "
      if(EXISTS /usr/share/${CMAKE_MATCH_2})
        file(REAL_PATH /usr/share/${CMAKE_MATCH_2} file)
        file(INSTALL \${file} DESTINATION \"\${CMAKE_INSTALL_PREFIX}/${folder}/third-party\"
          RENAME ${CMAKE_MATCH_1})
      else()
        message(STATUS \"No notice found for ${CMAKE_MATCH_1}; add it before passing on a package\")
      endif()" COMPONENT ${component} ${exclusion})
  endforeach()
endfunction()

execute_process(COMMAND ${CMAKE_CXX_COMPILER} -print-file-name=libstdc++.a OUTPUT_VARIABLE archive)
string(REGEX MATCH "([0-9]+)/libstdc" archive "${archive}")
set(notices
  llvm=doc/llvm-19-dev/copyright gcc=doc/libstdc++-${CMAKE_MATCH_1}-dev/copyright
  cli11=doc/libcli11-dev/copyright fmt=doc/libfmt-dev/copyright
  zlib=doc/zlib1g-dev/copyright zstd=doc/libzstd-dev/copyright
  utf8proc=doc/libutf8proc-dev/copyright
  libedit=doc/libedit-dev/copyright ncurses=doc/libncurses-dev/copyright
  libbsd=doc/libbsd-dev/copyright libmd=doc/libmd-dev/copyright
  Apache-2.0=common-licenses/Apache-2.0 GPL-3=common-licenses/GPL-3)
motley_install_notices(Unspecified ${documents} ${notices})

# The second package. A plain `cmake --install` leaves its component out.
set(optional COMPONENT Targets EXCLUDE_FROM_ALL)
foreach(name IN LISTS MOTLEY_TARGETS)
  install(DIRECTORY ${PROJECT_BINARY_DIR}/lib/motley/${name} DESTINATION lib/motley ${optional})
endforeach()
install(FILES packaging/TARGET-NOTICES.md DESTINATION ${documents}-targets RENAME NOTICES.md
  ${optional})
motley_install_notices(Targets ${documents}-targets
  wasi-libc=doc/wasi-libc/copyright llvm=doc/libc++-19-dev-wasm32/copyright
  mingw-w64=doc/mingw-w64-x86-64-dev/copyright glibc=doc/libc6-dev-arm64-cross/copyright
  gcc=doc/libstdc++-12-dev-arm64-cross/copyright
  Apache-2.0=common-licenses/Apache-2.0 CC0-1.0=common-licenses/CC0-1.0
  GPL-3=common-licenses/GPL-3 LGPL-2.1=common-licenses/LGPL-2.1)
configure_file(cmake/TargetsPackage.cmake.in TargetsPackage.cmake @ONLY)
add_custom_target(package-targets COMMAND ${CMAKE_CPACK_COMMAND} --config TargetsPackage.cmake
  USES_TERMINAL)
add_dependencies(package-targets targets)

set(CPACK_GENERATOR DEB TGZ)
set(CPACK_PACKAGE_NAME motley)
set(CPACK_PACKAGE_CONTACT "The Motley project")
set(CPACK_PACKAGE_FILE_NAME motley-${PROJECT_VERSION}-linux-${CMAKE_SYSTEM_PROCESSOR})
set(CPACK_PACKAGE_DESCRIPTION "Motley runs a script as native code, or builds an executable of it
that needs only the C library. It also installs a command that stands in
for each language's original interpreter.")
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
  OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Only `motley build` needs these.
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "gcc | c-compiler, libc6-dev")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "gdb, graphviz, motley-targets")
set(CPACK_DEBIAN_COMPRESSION_TYPE gzip)
set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_LIST_DIR}/DebianTree.cmake)
set(CPACK_POST_BUILD_SCRIPTS ${CMAKE_CURRENT_LIST_DIR}/DebianSize.cmake)
include(CPack)
