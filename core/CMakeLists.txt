file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.cpp)

include(optimisation.cmake)
foreach(file ${hot_sources} ${kernel_source})
  if(NOT file IN_LIST sources)
    message(FATAL_ERROR "core/optimisation.cmake lists ${file}, which does not exist")
  endif()
endforeach()

# Found by its own folder: under Emscripten find_package misses it, and the system's include folder would break the build.
find_path(NAPOR_EIGEN Eigen/SparseCholesky PATH_SUFFIXES eigen3 include/eigen3 PATHS /usr /usr/local /opt/homebrew
          NO_CMAKE_FIND_ROOT_PATH REQUIRED)

function(add_core_library name type)
  add_library(${name} ${type} ${ARGN})
  target_include_directories(${name} PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
  target_compile_features(${name} PUBLIC cxx_std_20)
  target_include_directories(${name} SYSTEM PRIVATE ${NAPOR_EIGEN})
  target_compile_definitions(${name} PRIVATE EIGEN_MPL2_ONLY EIGEN_NO_IO EIGEN_NO_DEBUG EIGEN_DONT_VECTORIZE)
  if(MSVC)
    target_compile_options(${name} PUBLIC /utf-8)
  else()
    # Fused multiply-add would make the native build's last digits differ from WebAssembly's.
    # A root that may set errno keeps a loop from being vectorised.
    target_compile_options(${name} PRIVATE -ffp-contract=off -fno-math-errno)
  endif()
  if(EMSCRIPTEN)
    target_compile_options(${name} PUBLIC -fno-exceptions PRIVATE -fno-rtti)
  endif()
  if(NAPOR_TOP_LEVEL)
    napor_precompile(${name})
  endif()
endfunction()

if(EMSCRIPTEN AND NOT NAPOR_QUICK)
  # Small by default, since every byte is fetched before the first answer; fast where a keystroke waits on a loop.
  # A function keeps its file's level through link-time optimisation. The kernel stays out, since a module may swap it.
  list(REMOVE_ITEM sources ${hot_sources} ${kernel_source})
  add_core_library(napor_hot OBJECT ${hot_sources} ${kernel_source})
  target_compile_options(napor_hot PRIVATE -O2 -flto)
  set_source_files_properties(${kernel_source} PROPERTIES COMPILE_OPTIONS "-O3;-fno-lto" SKIP_PRECOMPILE_HEADERS ON)
  add_core_library(napor_core STATIC ${sources} $<TARGET_OBJECTS:napor_hot>)
  target_compile_options(napor_core PRIVATE ${for_size})
else()
  add_core_library(napor_core STATIC ${sources})
endif()
add_library(napor::core ALIAS napor_core)

# Unoptimised and under the sanitizers, the surges of a route take minutes.
if(NAPOR_SANITIZE)
  list(FILTER sources INCLUDE REGEX ^solvers/transient/)
  set_source_files_properties(${sources} PROPERTIES COMPILE_OPTIONS -O2 SKIP_PRECOMPILE_HEADERS ON)
endif()
