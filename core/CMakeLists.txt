file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)

add_library(napor_core STATIC ${sources})
add_library(napor::core ALIAS napor_core)
target_include_directories(napor_core PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_features(napor_core PUBLIC cxx_std_20)

if(MSVC)
  target_compile_options(napor_core PUBLIC /utf-8)
else()
  # Fused multiply-add would make the native build's last digits differ from WebAssembly's.
  target_compile_options(napor_core PRIVATE -Wall -Wextra -Wconversion -ffp-contract=off)
endif()

if(EMSCRIPTEN)
  # Small by default, since every byte is fetched before the first answer; fast where a keystroke waits on a loop.
  # A file takes one set alone: emcc turns inlining off once it has seen -Oz, and link-time optimisation is for size.
  target_compile_options(napor_core PUBLIC -fno-exceptions)
  set_source_files_properties(${sources} PROPERTIES COMPILE_OPTIONS "-Oz;-flto")
  set_source_files_properties(hydraulics/friction.cpp structure/traffic_load.cpp surge/valve_closure.cpp
                              surge/boundary.cpp surge/simulation.cpp hydraulics/part_full.cpp route/sewer_line.cpp
                              PROPERTIES COMPILE_OPTIONS -O2)
  set_source_files_properties(surge/kernel.cpp PROPERTIES COMPILE_OPTIONS -O3)
endif()
