# From -O2 up, Debian's emcc runs a script that needs Debian's node-acorn, which only Debian's own Node finds unaided.
find_path(NAPOR_ACORN_PARENT acorn/package.json PATHS /usr/share/nodejs /usr/lib/nodejs NO_CMAKE_FIND_ROOT_PATH)
if(NAPOR_ACORN_PARENT)
  set(CMAKE_CXX_LINKER_LAUNCHER ${CMAKE_COMMAND} -E env NODE_PATH=${NAPOR_ACORN_PARENT})
endif()

set(wire_sources bindings/tape.cpp bindings/results.cpp bindings/descriptions.cpp)
add_library(napor_wire STATIC ${wire_sources})
target_link_libraries(napor_wire PUBLIC napor::core)
target_link_options(napor_wire INTERFACE --bind -fno-exceptions -sMODULARIZE=1 -sEXPORT_ES6=1 -sENVIRONMENT=web,worker
                    -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0 -sALLOW_MEMORY_GROWTH=1
                    -sINCOMING_MODULE_JS_API=instantiateWasm,locateFile)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_BINARY_DIR}/modules)

# A group is a folder of core/calculators that has a group.hpp.
file(GLOB groups CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}/core/calculators
     ${PROJECT_SOURCE_DIR}/core/calculators/*/group.hpp)
list(TRANSFORM groups REPLACE /group.hpp "")

if(NAPOR_QUICK)
  # Every calculator in one module, with the functions' names kept for stack traces.
  list(TRANSFORM groups REPLACE ".+" "#include \"calculators/\\0/group.hpp\"\n" OUTPUT_VARIABLE includes)
  list(TRANSFORM groups REPLACE ".+" "\\0Group" OUTPUT_VARIABLE arrays)
  list(JOIN includes "" includes)
  list(JOIN arrays ", " arrays)
  configure_file(bindings/every_group.hpp.in every_group.hpp)
  add_executable(whole bindings/module.cpp)
  target_link_libraries(whole PRIVATE napor_wire)
  target_compile_definitions(whole PRIVATE NAPOR_GROUP=chosenGroup NAPOR_GROUP_HEADER="every_group.hpp")
  target_include_directories(whole PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
  target_link_options(whole PRIVATE -O0 -sASSERTIONS=0 -sWASM_BIGINT --profiling-funcs)
  return()
endif()

set_source_files_properties(${wire_sources} bindings/module.cpp PROPERTIES COMPILE_OPTIONS "-Oz;-flto")
set_source_files_properties(bindings/tape.cpp PROPERTIES COMPILE_OPTIONS -O2)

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
  target_link_options(${name} PRIVATE -Oz -flto -sMALLOC=${allocator})
endfunction()

foreach(group ${groups})
  add_module(${group} ${group})
endforeach()

# The same again with the inner loop in SIMD, which Safari has only from 16.4. The linker takes this object and leaves
# the library's scalar one.
add_module(surge-simd surge)
include(../core/hot_loops.cmake)
set(kernel ${PROJECT_SOURCE_DIR}/core/${kernel_source})
target_sources(surge-simd PRIVATE ${kernel})
set_source_files_properties(${kernel} PROPERTIES COMPILE_OPTIONS "-O3;-msimd128")
