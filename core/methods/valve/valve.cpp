#include "methods/valve/valve.hpp"

namespace napor::valve {

Valve valveOf(std::vector<Point> zetas, Report& report) {
  if (constexpr double nearlyShut = 0.7; zetas.back().x < nearlyShut) {
    report.warn("valve-curve-short");
    report.condition("valve-curve-short");
  }
  return {&valveKinds.back(), ValveCurve(zetas), std::move(zetas)};
}

}  // namespace napor::valve
