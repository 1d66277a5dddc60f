# How the project builds itself. A project that takes the core with add_subdirectory gets none of this.

option(NAPOR_WERROR "Treat warnings as errors" ON)
if(NOT MSVC)
  add_compile_options(-Wall -Wextra -Wconversion $<$<BOOL:${NAPOR_WERROR}>:-Werror>)
endif()

# GCC's optimiser guesses at these, and guesses wrong inside std::optional, std::string and std::vector.
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  add_compile_options(-Wno-error=maybe-uninitialized -Wno-error=restrict -Wno-error=array-bounds
                      -Wno-error=stringop-overflow -Wno-error=stringop-overread -Wno-error=free-nonheap-object)
endif()

# Every browser that runs the page has these instructions, and they spare the guards around each conversion.
if(EMSCRIPTEN AND NOT NAPOR_QUICK)
  add_compile_options(-mnontrapping-fptoint -msign-ext)
endif()

find_program(NAPOR_CCACHE ccache)
if(NAPOR_CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
  # Paths are hashed from the project's root, so that checkouts in different folders share their objects, and
  # -Werror is left out, so that an install from git does too.
  set(settings CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} CCACHE_NOHASHDIR=1 CCACHE_DEPEND=1 CCACHE_PCH_EXTSUM=1
               CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime
               CCACHE_IGNOREOPTIONS=-Werror)
  if(EMSCRIPTEN)
    list(APPEND settings CCACHE_COMPILERTYPE=clang)
  endif()
  set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env ${settings} ${NAPOR_CCACHE})
endif()

find_program(NAPOR_LLD ld.lld)
if(NAPOR_LLD AND CMAKE_SYSTEM_NAME STREQUAL Linux)
  add_link_options(-fuse-ld=lld)
endif()

# CMake would also name the header by its absolute path, which ccache hashes as it stands.
if(CMAKE_CXX_COMPILER_ID MATCHES Clang)
  set(CMAKE_CXX_COMPILE_OPTIONS_USE_PCH -Xclang -include-pch -Xclang <PCH_FILE>)
endif()

# Precompiles the standard headers, and any others that are named, for a target.
function(napor_precompile target)
  set(headers <algorithm> <array> <cmath> <cstddef> <forward_list> <functional> <limits> <numbers> <numeric> <optional>
              <span> <string> <string_view> <utility> <vector> ${ARGN})
  if(CMAKE_CXX_COMPILER_ID MATCHES Clang)
    target_precompile_headers(${target} PRIVATE ${headers})
    target_compile_options(${target} PRIVATE "SHELL:-Xclang -fno-pch-timestamp")
    # ccache reads this in place of the precompiled file, whose bytes differ from checkout to checkout.
    file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/${target}.dir/cmake_pch.hxx.pch.sum "${headers}")
  endif()
endfunction()
