cmake_minimum_required(VERSION 3.21)
project(napor LANGUAGES CXX)

include(CMakeDependentOption)
string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" NAPOR_TOP_LEVEL)
cmake_dependent_option(NAPOR_TESTS "Build the core's Catch2 tests" ON "NAPOR_TOP_LEVEL;NOT EMSCRIPTEN" OFF)
option(NAPOR_SANITIZE "Build under AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
cmake_dependent_option(NAPOR_QUICK "One WebAssembly module that links quickly, for development" OFF EMSCRIPTEN OFF)

if(NAPOR_TOP_LEVEL)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  set(CMAKE_CXX_EXTENSIONS OFF)
  if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release)
  endif()
  include(wasm/tools/own_build.cmake)
endif()

if(NAPOR_SANITIZE)
  add_compile_options(-fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()

add_subdirectory(core)

if(EMSCRIPTEN)
  add_subdirectory(wasm)
endif()

if(NAPOR_TESTS)
  enable_testing()
  add_subdirectory(tests/core)
endif()
