file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)

add_library(napor_core STATIC ${sources})
add_library(napor::core ALIAS napor_core)
target_include_directories(napor_core PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_features(napor_core PUBLIC cxx_std_20)

# Found by its own folder: under Emscripten find_package misses it, and the system's include folder would break the build.
find_path(NAPOR_EIGEN Eigen/SparseCholesky PATH_SUFFIXES eigen3 include/eigen3 PATHS /usr /usr/local /opt/homebrew
          NO_CMAKE_FIND_ROOT_PATH REQUIRED)
target_include_directories(napor_core SYSTEM PRIVATE ${NAPOR_EIGEN})
target_compile_definitions(napor_core PRIVATE EIGEN_MPL2_ONLY EIGEN_NO_IO EIGEN_NO_DEBUG EIGEN_DONT_VECTORIZE)

if(MSVC)
  target_compile_options(napor_core PUBLIC /utf-8)
else()
  # Fused multiply-add would make the native build's last digits differ from WebAssembly's.
  target_compile_options(napor_core PRIVATE -ffp-contract=off)
endif()

include(hot_loops.cmake)
foreach(file ${hot_sources} ${kernel_source})
  if(NOT EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/${file})
    message(FATAL_ERROR "core/hot_loops.cmake lists ${file}, which does not exist")
  endif()
endforeach()

if(EMSCRIPTEN)
  target_compile_options(napor_core PUBLIC -fno-exceptions PRIVATE -fno-rtti)
endif()

if(EMSCRIPTEN AND NOT NAPOR_QUICK)
  # Small by default, since every byte is fetched before the first answer; fast where a keystroke waits on a loop.
  # A file takes one set alone: emcc turns inlining off once it has seen -Oz, and link-time optimisation is for size.
  set_source_files_properties(${sources} PROPERTIES COMPILE_OPTIONS "-Oz;-flto")
  set_source_files_properties(${hot_sources} PROPERTIES COMPILE_OPTIONS -O2)
  set_source_files_properties(${kernel_source} PROPERTIES COMPILE_OPTIONS -O3)
elseif(NAPOR_TOP_LEVEL)
  napor_precompile(napor_core)
endif()
