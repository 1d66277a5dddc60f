#include "methods/throttle/throttle.hpp"

namespace napor::throttle {

bool defineDensity(double relativeDensity, Report& report) {
  if (relativeDensity == 1) return false;
  report.lookup(Term{"relativeDensity", Quantity::Number, "s"}, {relativeDensity, glycol::source});
  return true;
}

Scale scaleOf(const Thermostat& valve, bool halved, Report& report) {
  static constexpr auto halves = std::to_array<std::string_view>({"1½", "2½", "3½", "4½", "5½", "6½"});
  if (halved) report.assume("half-steps-interpolated");
  Scale scale{{}, thermostatSource};
  for (std::size_t i = 0; i < valve.kv.size(); ++i) {
    scale.marks.push_back({thermostatMarks[i], valve.kv[i]});
    if (halved && i < halves.size()) scale.marks.push_back({halves[i], (valve.kv[i] + valve.kv[i + 1]) / 2});
  }
  return scale;
}

void relyOnBackPressure(double drop, Report& report) {
  // Pa. Ours: a smaller drop does not cavitate at the pressure of an ordinary system.
  constexpr double harmless = 50e3;
  if (!withinLimit(drop, harmless)) report.condition("no-cavitation", {{"drop", drop}});
}

bool isQuiet(double drop, double quietDrop, Report& report) {
  if (withinLimit(drop, quietDrop)) return true;
  report.condition("valve-noise-accepted", {{"drop", drop}});
  return false;
}

}  // namespace napor::throttle
