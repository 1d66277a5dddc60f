#define CATCH_CONFIG_RUNNER
#include "testing.hpp"

// NOLINTNEXTLINE(bugprone-exception-escape): an exception that Catch2 lets out should end the run
int main(int count, char** arguments) { return Catch::Session().run(count, arguments); }
