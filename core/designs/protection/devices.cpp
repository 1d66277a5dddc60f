#include "designs/protection/devices.hpp"

#include "designs/protection/sizes.hpp"

namespace napor::adviser {

using simulation::Input;
using Device = transient::Protection::Kind;

std::array<double, 2> connectionsOf(const Input& line) {
  constexpr double narrowing = 2.5;
  const double wide = boresUpTo(line.line.atDevice().bore).back();
  return {wide, boreFrom(wide / narrowing)};
}

Input withDevice(Input line, Device kind, double bore) {
  const transient::Protection& own = line.line.protection;
  const double resistance = simulation::usualZeta.value * transient::resistancePerZeta(bore);
  const double exponent =
      own.kind == Device::AirVessel ? own.polytropicExponent : simulation::polytropicExponent.fallback.number;
  line.line.protection = {.kind = kind,
                          .inwardResistance = resistance,
                          .outwardResistance = resistance,
                          .bore = bore,
                          .polytropicExponent = exponent};
  line.line.protectionChainage = line.line.deviceChainage();
  line.vessel.size.reset();
  // A store takes over from the pump, whose flow then stops sooner than any time that is given for it.
  if (line.line.protection.stores() && line.line.event == transient::Event::PumpTrip && !line.line.pump)
    line.line.eventTime = 0;
  return line;
}

Input withVessel(Input line, double bore, double air) {
  line = withDevice(std::move(line), Device::AirVessel, bore);
  line.line.protection.airVolume = air;
  return line;
}

}  // namespace napor::adviser
