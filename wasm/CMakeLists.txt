# From -O2 up, Debian's emcc runs a script that needs Debian's node-acorn, which only Debian's own Node finds unaided.
find_path(NAPOR_ACORN_PARENT acorn/package.json PATHS /usr/share/nodejs /usr/lib/nodejs NO_CMAKE_FIND_ROOT_PATH)
if(NAPOR_ACORN_PARENT)
  set(CMAKE_CXX_LINKER_LAUNCHER ${CMAKE_COMMAND} -E env NODE_PATH=${NAPOR_ACORN_PARENT})
endif()

add_library(napor_wire STATIC bindings/tape.cpp bindings/results.cpp bindings/descriptions.cpp)
target_link_libraries(napor_wire PUBLIC napor::core)

# One module for each folder of core/calculators that has a group.hpp.
file(GLOB group_headers CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/core/calculators/*/group.hpp)
foreach(header ${group_headers})
  cmake_path(GET header PARENT_PATH folder)
  cmake_path(GET folder FILENAME group)
  add_executable(${group} bindings/module.cpp)
  target_link_libraries(${group} PRIVATE napor_wire)
  target_compile_definitions(${group} PRIVATE NAPOR_GROUP=${group}Group NAPOR_GROUP_HEADER="${header}")
  target_link_options(${group} PRIVATE --bind -Oz -flto -fno-exceptions -sMODULARIZE=1 -sEXPORT_ES6=1
                      -sENVIRONMENT=web,worker -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0 -sALLOW_MEMORY_GROWTH=1
                      -sMALLOC=dlmalloc -sINCOMING_MODULE_JS_API=instantiateWasm,locateFile)
  set_target_properties(${group} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_BINARY_DIR}/modules)
endforeach()
