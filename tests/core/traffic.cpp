#include "methods/traffic/traffic.hpp"

#include <algorithm>
#include <cmath>

#include "base/constants.hpp"
#include "testing.hpp"

using namespace napor;
using namespace napor::traffic;

TEST_CASE("NK-80 gives the published stresses") {
  CHECK_THAT(peakStressUnder(nk80, 1), near(52e3, 0.01));
  CHECK_THAT(peakStressUnder(nk80, 2), near(26.4e3, 0.005));
  CHECK_THAT(peakStressUnder(nk80, 3), near(18.9e3, 0.005));
  CHECK_THAT(peakStressUnder(nk80, 5), near(10.8e3, 0.005));
}

TEST_CASE("the closed form equals a sum of Boussinesq's point loads") {
  constexpr int cells = 200;
  constexpr double depth = 1.3;
  const Axle& track = ng60.axles.front();
  double sum = 0;
  for (const double side : {-ng60.gauge / 2, ng60.gauge / 2}) {
    for (int i = 0; i < cells; ++i) {
      for (int j = 0; j < cells; ++j) {
        const double x = track.printLength * ((i + 0.5) / cells - 0.5) - 0.7;
        const double y = side + track.printWidth * ((j + 0.5) / cells - 0.5) - 0.4;
        sum += 3 * track.load / (2 * cells * cells) * cube(depth) /
               (2 * pi * std::pow(x * x + y * y + square(depth), 2.5));
      }
    }
  }
  CHECK_THAT(stressUnder(ng60, 0.7, 0.4, depth), near(sum, 1e-4));
}

TEST_CASE("the climb finds the worst position that a sweep of the whole plan does") {
  for (const Vehicle* vehicle : {&nk80, &ng60, &n30}) {
    for (const double depth : {0.3, 0.7, 1.2, 1.8, 2.5, 4.0, 7.0, 15.0}) {
      double swept = 0;
      for (int i = 0; i <= 160; ++i) {
        for (int j = 0; j <= 30; ++j) swept = std::max(swept, stressUnder(*vehicle, 0.05 * i, 0.05 * j, depth));
      }
      CHECK_THAT(peakStressUnder(*vehicle, depth), near(swept, 0.002));
    }
  }
}
