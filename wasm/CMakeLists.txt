add_library(napor_wire OBJECT bindings/module.cpp bindings/tape.cpp bindings/results.cpp bindings/descriptions.cpp)
target_include_directories(napor_wire PUBLIC bindings)
target_link_libraries(napor_wire PUBLIC napor::core)
target_link_options(napor_wire INTERFACE --bind -fno-exceptions -sMODULARIZE=1 -sEXPORT_ES6=1 -sENVIRONMENT=web,worker
                    -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0 -sALLOW_MEMORY_GROWTH=1 -sTEXTDECODER=2
                    -sINCOMING_MODULE_JS_API=instantiateWasm,locateFile
                    --js-library ${CMAKE_CURRENT_SOURCE_DIR}/bindings/no_strings.js)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_BINARY_DIR}/modules)

# A group is a folder of core/calculators that has a group.hpp.
set(calculators_folder ${PROJECT_SOURCE_DIR}/core/calculators)
file(GLOB groups CONFIGURE_DEPENDS RELATIVE ${calculators_folder} ${calculators_folder}/*/group.hpp)
list(TRANSFORM groups REPLACE /group.hpp "")

if(NAPOR_QUICK)
  # Every calculator in one module, with the functions' names kept for stack traces.
  list(TRANSFORM groups REPLACE ".+" "#include \"calculators/\\0/group.hpp\"\n" OUTPUT_VARIABLE includes)
  list(TRANSFORM groups REPLACE ".+" "\\0Group" OUTPUT_VARIABLE arrays)
  list(JOIN includes "" includes)
  list(JOIN arrays ", " arrays)
  configure_file(bindings/every_group.cpp.in every_group.cpp)
  add_executable(whole ${CMAKE_CURRENT_BINARY_DIR}/every_group.cpp)
  target_link_libraries(whole PRIVATE napor_wire)
  target_link_options(whole PRIVATE -O0 -sASSERTIONS=0 -sWASM_BIGINT --profiling-funcs)
  return()
endif()

# A page fetches a whole module, so a group that is too large for tests/browser/sizes.test.js is cut into several.
# Each of these calculators begins the next module of its group: `surge`, then `surge-2`, then `surge-3`.
set(cuts heatingSystemCalculator buriedPipeCalculator restrainedLengthCalculator sewerLineCalculator trenchCalculator
         valveSurgeCalculator pumpTripCalculator surgeSimulationCalculator surgeProtectionCalculator networkSurgeCalculator)

include(../core/optimisation.cmake)
set_source_files_properties(bindings/module.cpp bindings/results.cpp bindings/descriptions.cpp
                            PROPERTIES COMPILE_OPTIONS "${for_size}")
set_source_files_properties(bindings/tape.cpp PROPERTIES COMPILE_OPTIONS "-O2;-flto")

# Without RTTI, embind needs none of the C++ runtime's code for casts.
target_compile_options(napor_wire PUBLIC -fno-rtti -DEMSCRIPTEN_HAS_UNBOUND_TYPE_NAMES=0)
target_link_options(napor_wire INTERFACE -fno-rtti -Wl,--wrap=siprintf)

target_sources(napor_wire PRIVATE bindings/small_libc.cpp)
set_source_files_properties(bindings/small_libc.cpp PROPERTIES COMPILE_OPTIONS -O2)

# The inner loop again in SIMD, which Safari has only from 16.4. Given this object, the linker leaves the library's.
add_library(napor_simd OBJECT ${PROJECT_SOURCE_DIR}/core/${kernel_source})
target_link_libraries(napor_simd PRIVATE napor::core)
target_compile_options(napor_simd PRIVATE -O3 -msimd128)

find_program(NAPOR_NODE node REQUIRED)
set(CMAKE_CXX_LINKER_LAUNCHER ${NAPOR_NODE} ${CMAKE_CURRENT_SOURCE_DIR}/tools/link.js)

function(add_module name calculators)
  list(JOIN calculators ", " names)
  list(TRANSFORM calculators PREPEND & OUTPUT_VARIABLE addresses)
  list(JOIN addresses ", " addresses)
  configure_file(bindings/held.cpp.in ${name}.cpp)
  add_executable(${name} ${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp)
  target_link_libraries(${name} PRIVATE napor_wire ${ARGN})
  target_compile_options(${name} PRIVATE ${for_size})
  # The smaller allocator is the slower on long lists, and is for the modules that are near the limit on size.
  if(name MATCHES "^(surge|route)")
    target_link_options(${name} PRIVATE -sMALLOC=emmalloc)
  endif()
  # The smaller `exp` is the slower too, which shows only in the search for a sewer's slopes.
  if(NOT name MATCHES ^sewer)
    target_link_options(${name} PRIVATE -Wl,--wrap=exp)
  endif()
  # A function that is folded into its one caller saves a few bytes, but the long caller compresses worse.
  # LLVM gives such a function a bonus of 15,000, which this threshold takes back.
  target_link_options(${name} PRIVATE -Oz -flto -Wl,-mllvm,-inline-threshold=-15000
                      -sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=50,--converge)
endfunction()

# Modules that are no longer made must not be left for wasm/tools/generate.js to find.
file(GLOB left_over ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/*)
if(left_over)
  file(REMOVE ${left_over})
endif()

foreach(group ${groups})
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${calculators_folder}/${group}/group.hpp)
  file(READ ${calculators_folder}/${group}/group.hpp header)
  string(REGEX MATCHALL "&[A-Za-z0-9]+Calculator" members "${header}")
  list(TRANSFORM members REPLACE & "")

  set(modules ${group})
  set(module ${group})
  foreach(calculator ${members})
    if(calculator IN_LIST cuts)
      list(LENGTH modules count)
      math(EXPR number "${count} + 1")
      set(module ${group}-${number})
      list(APPEND modules ${module})
    endif()
    list(APPEND held_by_${module} ${calculator})
  endforeach()

  foreach(module ${modules})
    add_module(${module} "${held_by_${module}}")
    if(module MATCHES "^(surge-|route)" OR networkSurgeCalculator IN_LIST held_by_${module})
      add_module(${module}-simd "${held_by_${module}}" napor_simd)
    endif()
  endforeach()
endforeach()
