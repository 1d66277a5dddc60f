// What designs call and no calculator of its own reaches.

#include <cmath>

#include "methods/restraint/anchorage.hpp"
#include "methods/thrust/block.hpp"
#include "testing.hpp"

using namespace napor;

namespace {

bool agrees(double value, double expected) { return std::abs(value - expected) <= 1e-6 * expected; }

}  // namespace

TEST_CASE("a pipe slides only on a slope steeper than its angle of friction", "[restraint]") {
  Report report;
  CHECK(restraint::slidingForce(1000, 11.9, 50, 30, 0.4, report) == 0);
  // By the sine rule, w·L·sin(30° − 12°) / cos 12°.
  CHECK(agrees(restraint::slidingForce(1000, 30, 50, 30, 0.4, report), 15796.03));
  CHECK(agrees(restraint::slidingForce(1000, -30, 50, 30, 0.4, report), 15796.03));
}

TEST_CASE("welded polyethylene pulls by its pressure and by its cooling", "[restraint]") {
  Report report;
  // A wall of 3141.593 mm², with 0.45 of a hoop stress of 5 MPa, and 4.8 MPa from 20 K.
  const Pipe pipe = pipeOfSizes(pe100, 0.11, 0.01);
  CHECK(agrees(restraint::weldedEndForce(pipe, 1e6, 0, report), 7068.583));
  CHECK(agrees(restraint::weldedEndForce(pipe, 1e6, 20, report), 22148.23));
}

TEST_CASE("a block is well proportioned at the depth that it wants, and not above it", "[restraint]") {
  for (const double diameter : {0.063, 0.16, 0.315, 0.738, 1.2}) {
    for (const double bearing : {48e3, 192e3, 431e3}) {
      thrust::Input in{.fitting = {thrust::Kind::End, diameter},
                       .testPressure = 1.5e6,
                       .bearing = thrust::Bearing{bearing},
                       .safetyFactor = 1.5,
                       .wallGap = 0.25};
      const auto suits = [&](double depth) {
        in.axisDepth = depth;
        Report report;
        const thrust::Size built = thrust::restrain(in, report).block.value_or(thrust::Block{}).built;
        return report.passes() && built.width <= 3 * built.height + 1e-9;
      };
      const double wanted = thrust::depthsWantedBy(in).shape;
      CHECK(suits(wanted));
      CHECK(suits(wanted + 1));
      CHECK(!suits(wanted - 0.001));
    }
  }
}
