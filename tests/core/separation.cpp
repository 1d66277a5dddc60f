#include <cmath>
#include <fstream>
#include <sstream>
#include <string>

#include "methods/hammer/pump_trip.hpp"
#include "testing.hpp"

using namespace napor::hammer;

TEST_CASE("the printed tables Е.2 to Е.11") {
  std::ifstream file(NAPOR_TABLES "/column-separation.csv");
  std::string line;
  std::getline(file, line);
  int rows = 0;
  int differing = 0;
  for (; std::getline(file, line); ++rows) {
    for (char& c : line) c = c == ',' ? ' ' : c;
    std::string table;
    std::string quantity;
    double wholePhases = 0, ratio = 0, damping = 0, printed = 0;
    std::istringstream(line) >> table >> quantity >> wholePhases >> ratio >> damping >> printed;
    const SeparationShares shares = separationShares(wholePhases, ratio, damping);
    const double value = quantity == "Pi2a" ? shares.second : shares.third;
    differing += std::abs(value - printed) > 0.0005 + 0.0002 * printed ? 1 : 0;
  }
  CHECK(rows > 600);
  CHECK(differing <= rows / 100);
}
