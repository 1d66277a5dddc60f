#include "methods/pipework/limits.hpp"

#include "base/constants.hpp"
#include "methods/rating/rating.hpp"

namespace napor::pipework {

bool checkNoise(const Limits& limits, double velocity, Report& report) {
  const bool typed = limits.velocity.source.reference == typedIn.reference;
  if (!report.atMost(typed ? noiseCheck.by("given") : noiseCheck, velocity, limits.velocity.value)) return false;
  if (!withinLimit(velocity, quietVelocity)) report.condition("pipe-noise-accepted", {{"velocity", quietVelocity}});
  return true;
}

bool checkAir(const Limits& limits, double velocity, Report& report) {
  if (limits.laying == Laying::Vented) report.advise("air-leaves-by-slope");
  if (limits.laying != Laying::Level && !withinLimit(airRemovalVelocity, velocity)) {
    report.condition("slope-and-vent", {{"velocity", airRemovalVelocity}});
    return true;
  }
  return limits.laying == Laying::Vented || report.atLeast(airCheck, velocity, airRemovalVelocity);
}

bool checkMaterial(const Material& material, double temperature, Report& report) {
  if (!material.polymer) return true;
  constexpr Datum anyPolymer{90, {"published data", Standing::TranscribedOnce}};
  const bool rated = !material.derating.points.empty();
  const Datum hottest = rated ? Datum{rating::hottestRated(material), material.derating.source} : anyPolymer;
  const bool passed = report.atMost(heatCheck.by(hottest.source), temperature, hottest.value);
  report.remedy(rated ? "heat-proof-pipe" : "metal-pipe");
  if (rated) return passed;
  const Details duty{{"material", material.id}, {"temperature", temperature}};
  report.advise("plastic-not-rated", duty);
  if (passed) report.condition("plastic-not-rated", duty);
  return passed;
}

}  // namespace napor::pipework
