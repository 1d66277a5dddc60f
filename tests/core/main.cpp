#define CATCH_CONFIG_RUNNER
#include "testing.hpp"

int main(int count, char** arguments) { return Catch::Session().run(count, arguments); }
