# The page of the html target, which npm builds from web/. Only the goal `targets` asks for it.

set(web ${PROJECT_SOURCE_DIR}/web)
set(web_packages ${web}/node_modules/.package-lock.json)
add_custom_command(OUTPUT ${web_packages} COMMAND npm ci --include=dev --loglevel=error
  DEPENDS ${web}/package-lock.json WORKING_DIRECTORY ${web})
add_custom_target(web-packages DEPENDS ${web_packages})

set(folder ${PROJECT_BINARY_DIR}/lib/motley/wasm32-wasi)
file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${web}/src/*)
add_custom_command(OUTPUT ${folder}/page.html
  COMMAND ${CMAKE_COMMAND} -E make_directory ${folder}
  COMMAND npm run --silent build -- ${folder}/page.html
  DEPENDS ${sources} ${web}/build.ts ${web}/bundle.ts ${web_packages}
  WORKING_DIRECTORY ${web} VERBATIM)
add_custom_target(html DEPENDS ${folder}/page.html)
add_dependencies(html web-packages wasm32-wasi)
add_dependencies(targets html)
