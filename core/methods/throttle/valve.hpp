#pragma once

#include "methods/throttle/throttle.hpp"

namespace napor::throttle {

struct ValveInput {
  /// Absent for water whose flow is given or sought by volume, since its temperature then plays no part.
  std::optional<coolant::Input> liquid{};
  /// Two of the three, and 0 for the one that is sought. With a `liquid`, the flow is its own.
  double flow = 0;
  double drop = 0;
  double kv = 0;
  /// What the rest of the circuit loses at the same flow.
  std::optional<double> circuitDrop{};
  std::optional<double> minAuthority{};
  /// With no marks the valve is set exactly, and the two figures below play no part.
  Scale scale{};
  double flowTolerance = 0;
  double quietDrop = 0;
};

/// The valve at one of its marks: its loss at the design flow, and the flow that the pressure then drives.
struct MarkState {
  Presetting mark;
  double drop = 0;
  double flow = 0;
  bool chosen = false;
};

/// The third figure, the mark to set, and the checks of the valve as it is set. Returns the valve at each of its marks.
std::vector<MarkState> sizeValve(const ValveInput& in, Report& report);

}  // namespace napor::throttle
