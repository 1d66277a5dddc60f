find_package(Catch2 REQUIRED)
find_package(nlohmann_json 3.9 REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(napor_tests ${sources})
target_link_libraries(napor_tests PRIVATE napor::core Catch2::Catch2 nlohmann_json::nlohmann_json)
# Catch2's templates compile several times faster without optimisation.
target_compile_options(napor_tests PRIVATE $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-O0>)
if(Catch2_VERSION VERSION_LESS 3)
  napor_precompile(napor_tests <catch2/catch.hpp>)
  set_source_files_properties(main.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON)
endif()

# The tests find their data from the project's root: a path compiled in would keep checkouts from sharing a cache.
add_test(NAME core COMMAND napor_tests WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
target_compile_definitions(napor_tests PRIVATE NAPOR_TABLES="tests/tables")

add_executable(napor_surge_bench EXCLUDE_FROM_ALL ../bench/surge_native.cpp)
target_link_libraries(napor_surge_bench PRIVATE napor::core)

# Links with Clang alone.
add_executable(napor_fuzz EXCLUDE_FROM_ALL ../fuzz/parsers.cpp)
target_link_libraries(napor_fuzz PRIVATE napor::core)
target_link_options(napor_fuzz PRIVATE -fsanitize=fuzzer)

# It is built as a project of its own. This gives clang-tidy and editors its flags.
add_executable(napor_dependent EXCLUDE_FROM_ALL ../package/cmake/main.cpp)
target_link_libraries(napor_dependent PRIVATE napor::core)
