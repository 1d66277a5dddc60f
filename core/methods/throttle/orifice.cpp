#include "methods/throttle/orifice.hpp"

namespace napor::throttle {
namespace {

constexpr Source clause{"Heating (2.8)"};

/// Returns the opening.
double complete(const OrificeInput& in, Report& report) {
  const std::optional<coolant::Stream> stream =
      in.liquid ? std::optional(coolant::streamOf(*in.liquid, report)) : std::nullopt;
  const double relative = stream ? stream->liquid.relativeDensity : 1;
  const bool glycol = defineDensity(relative, report);
  const double massFlow = stream ? stream->massFlow : in.massFlow;
  report.set(coolant::massFlow, massFlow);
  report.set(coolant::pressureDrop, in.drop);
  report.set(orificeBore, in.opening);
  const bool dropSought = in.opening > 0 && in.drop == 0;
  relyOnBackPressure(dropSought ? orificeDrop(in.opening, massFlow, relative) : in.drop, report);
  if (in.opening == 0) {
    return report.step(orificeBore,
                       glycol ? "0.00354*((3600*G)^2/(s*Deltap))^0.25" : "0.00354*((3600*G)^2/Deltap)^0.25",
                       orificeBoreFor(massFlow, in.drop, relative), clause);
  }
  if (in.drop == 0) {
    report.step(coolant::pressureDrop,
                glycol ? "(3600*G)^2*(0.00354/d_orifice)^4/s" : "(3600*G)^2*(0.00354/d_orifice)^4",
                orificeDrop(in.opening, massFlow, relative), clause);
  } else {
    report.step(coolant::massFlow,
                glycol ? "(d_orifice/0.00354)^2*sqrt(s*Deltap)/3600" : "(d_orifice/0.00354)^2*sqrt(Deltap)/3600",
                std::sqrt(in.drop / orificeDrop(in.opening, 1, relative)), clause);
  }
  return in.opening;
}

}  // namespace

void sizeOrifice(const OrificeInput& in, Report& report) {
  const double opening = complete(in, report);
  report.atLeast(cloggingCheck, opening, in.leastOpening);
  report.remedy("plates-in-series", {{"count", std::ceil(square(square(in.leastOpening / opening)))}});

  const double soundBore = opening / widestSoundOrifice;
  if (!in.pipeBore) return report.condition("plate-in-wide-pipe", {{"bore", soundBore}});
  if (!report.atMost(fitCheck, opening, *in.pipeBore)) return report.remedy("no-plate");
  if (withinLimit(soundBore, *in.pipeBore)) return;
  report.warn("orifice-wide");
  report.condition("orifice-wide");
}

}  // namespace napor::throttle
