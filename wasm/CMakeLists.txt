# From -O2 up, Debian's emcc runs a script that needs Debian's node-acorn, which only Debian's own Node finds unaided.
find_path(NAPOR_ACORN_PARENT acorn/package.json PATHS /usr/share/nodejs /usr/lib/nodejs NO_CMAKE_FIND_ROOT_PATH)
if(NAPOR_ACORN_PARENT)
  set(CMAKE_CXX_LINKER_LAUNCHER ${CMAKE_COMMAND} -E env NODE_PATH=${NAPOR_ACORN_PARENT})
endif()

set(wire_sources bindings/tape.cpp bindings/results.cpp bindings/descriptions.cpp)
set_source_files_properties(${wire_sources} bindings/module.cpp PROPERTIES COMPILE_OPTIONS "-Oz;-flto")
set_source_files_properties(bindings/tape.cpp PROPERTIES COMPILE_OPTIONS -O2)
add_library(napor_wire STATIC ${wire_sources})
target_link_libraries(napor_wire PUBLIC napor::core)

function(add_module name group)
  # The smaller allocator is the slower, and is for the one module that is near the limit on size.
  set(allocator dlmalloc)
  if(group STREQUAL route)
    set(allocator emmalloc)
  endif()
  add_executable(${name} bindings/module.cpp)
  target_link_libraries(${name} PRIVATE napor_wire)
  target_compile_definitions(${name} PRIVATE NAPOR_GROUP=${group}Group
                                             NAPOR_GROUP_HEADER="calculators/${group}/group.hpp")
  target_link_options(${name} PRIVATE --bind -Oz -flto -fno-exceptions -sMODULARIZE=1 -sEXPORT_ES6=1
                      -sENVIRONMENT=web,worker -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0 -sALLOW_MEMORY_GROWTH=1
                      -sMALLOC=${allocator} -sINCOMING_MODULE_JS_API=instantiateWasm,locateFile)
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_BINARY_DIR}/modules)
endfunction()

# One module for each folder of core/calculators that has a group.hpp.
file(GLOB group_headers CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/core/calculators/*/group.hpp)
foreach(header ${group_headers})
  cmake_path(GET header PARENT_PATH folder)
  cmake_path(GET folder FILENAME group)
  add_module(${group} ${group})
endforeach()

# The same again with the inner loop in SIMD, which Safari has only from 16.4. The linker takes this object and leaves
# the library's scalar one.
add_module(surge-simd surge)
set(kernel ${PROJECT_SOURCE_DIR}/core/solvers/transient/kernel.cpp)
target_sources(surge-simd PRIVATE ${kernel})
set_source_files_properties(${kernel} PROPERTIES COMPILE_OPTIONS "-O3;-msimd128")
