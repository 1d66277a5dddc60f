#include <array>
#include <cmath>

#include "base/constants.hpp"
#include "base/table.hpp"
#include "catalog/water.hpp"
#include "methods/line/line.hpp"
#include "testing.hpp"

using namespace napor;

TEST_CASE("water agrees with IAPWS-95") {
  struct Row {
    double temperature, density, microPascalSeconds, kilopascals;
  };
  for (const Row& row : std::array<Row, 5>{{{0.01, 999.79, 1791.4, 0.6117},
                                            {20, 998.16, 1001.6, 2.3393},
                                            {60, 983.16, 466.0, 19.9464},
                                            {100, 958.35, 281.6, 101.4180},
                                            {150, 917.01, 182.6, 476.1645}}}) {
    CHECK_THAT(water::density(row.temperature), near(row.density, 1e-4));
    CHECK_THAT(water::kinematicViscosity(row.temperature), near(1e-6 * row.microPascalSeconds / row.density, 5e-3));
    CHECK_THAT(water::vapourPressure(row.temperature), near(1e3 * row.kilopascals, 2e-4));
  }
}

TEST_CASE("Colebrook's factor satisfies its equation") {
  for (const double reynolds : {4e3, 1e5, 1e8, 1e12}) {
    for (const double roughness : {0.0, 1e-6, 1e-3, 0.2}) {
      const double factor = frictionFactor({findById(frictionLaws, "colebrook"), roughness, 0, 1}, 1, reynolds);
      const double root = std::sqrt(factor);
      CHECK_THAT(-2 * std::log10(roughness / 3.7 + 2.51 / (reynolds * root)), near(1 / root, 1e-12));
    }
  }
}

TEST_CASE("every law is smooth at both ends of the transition") {
  for (const FrictionLaw& law : frictionLaws) {
    const Friction friction{&law, 2e-5, 140, 1e-6};
    const auto logFactor = [&](double reynolds) { return std::log(frictionFactor(friction, 0.05, reynolds * 2e-5)); };
    for (const double joint : {laminarBelow, turbulentFrom}) {
      const double slopeBelow = (logFactor(joint) - logFactor(joint / 1.0001)) / std::log(1.0001);
      const double slopeAbove = (logFactor(joint * 1.0001) - logFactor(joint)) / std::log(1.0001);
      CHECK(std::abs(slopeAbove - slopeBelow) < 0.01);
    }
  }
}

TEST_CASE("loss rises through the step in Shevelev's law for old metal") {
  const line::Input main{0.3, 1000, {findById(frictionLaws, "shevelev-old-metal"), 0, 0, 1.3e-6}};
  double last = 0;
  for (int millimetres = 1100; millimetres <= 1250; ++millimetres) {
    const double loss = line::lossAt(main, circleArea(0.3) * millimetres / 1000).headLoss;
    CHECK(loss > last);
    last = loss;
  }
}

TEST_CASE("a flow is found for any loss, from a trickle to a torrent") {
  for (const FrictionLaw& law : frictionLaws) {
    for (const double loss : {1e-25, 1e-6, 0.12, 1e5}) {
      const line::Input tube{0.02, 100, {&law, 2e-5, 140, 1e-6}, 3};
      const auto flow = line::flowAtLoss(tube, loss);
      REQUIRE(flow);
      CHECK_THAT(line::lossAt(tube, *flow).headLoss, near(loss, 1e-11));
    }
  }
}
