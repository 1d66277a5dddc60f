# A project that takes the core as docs/development.md says it may. `npm run dependent` builds and runs it with GCC.
cmake_minimum_required(VERSION 3.21)
project(dependent LANGUAGES CXX)

add_subdirectory(../../.. napor)
add_executable(dependent main.cpp)
target_link_libraries(dependent PRIVATE napor::core)

get_target_property(options napor_core COMPILE_OPTIONS)
if(options MATCHES -W OR TARGET napor_tests)
  message(FATAL_ERROR "Napor's own warnings or tests have reached a project that only depends on it")
endif()

# What follows is not needed to use the core. It holds the core to GCC's warnings too, and halves the time.
target_compile_options(napor_core PRIVATE -Wall -Wextra -Wconversion -Werror)
target_precompile_headers(napor_core PRIVATE <algorithm> <cmath> <optional> <span> <string> <vector>)
