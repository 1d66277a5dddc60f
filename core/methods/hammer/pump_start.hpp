#pragma once

#include <vector>

#include "methods/hammer/verdict.hpp"
#include "methods/pump/pump.hpp"

namespace napor::hammer {

/// A pump comes up to speed at once, against still water in open lines. The main's flow only sets its resistance.
struct Start {
  Main main;
  pump::Curve curve;
  double suctionPressure = 0;
  /// Alike, and side by side.
  double lines = 1;

  [[nodiscard]] double shutoff() const { return suctionPressure + main.weight() * curve.shutoffHead; }
  /// The pump as one of the lines sees it.
  [[nodiscard]] pump::Curve curveOfOneLine() const;
};

struct StartSurge {
  /// The lines of TKP figure 8.4: at each pressure, the flow of the pump, of the steady main and of the start.
  std::vector<double> pressure, pumpFlow, steadyFlow, startFlow;
  std::optional<LevelRun> run;
};

/// TKP (8.41) and (8.42), for a pump whose shut-off pressure is above the static one.
StartSurge startPump(const Start& in, Report& report);

}  // namespace napor::hammer
