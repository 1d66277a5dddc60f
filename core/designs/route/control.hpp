#pragma once

#include <vector>

#include "designs/route/alignment.hpp"

/// Where the head that a main does not need goes.
namespace napor::route {

inline constexpr auto dutyIds =
    std::to_array<std::string_view>({"flow-control", "sustaining", "pump-throttle", "break-tank", "reducing"});
enum class Duty { FlowControl, Sustaining, PumpThrottle, BreakTank, Reducing };

/// At the design flow.
struct ControlValve {
  Duty duty = Duty::FlowControl;
  std::size_t zone = 0;
  std::size_t point = 0;
  double flow = 0;
  double inletPressure = 0;
  double outletPressure = 0;

  /// m³/h at 1 bar; empty where it has no head to lose.
  [[nodiscard]] std::optional<double> kv(double density) const;
};

/// Along the line.
std::vector<ControlValve> controlValvesOf(const Basis& basis, const Main& main);

/// What a pass relies on at them, and at the two ends.
void reviewControl(const Basis& basis, const Main& main, std::span<const ControlValve> valves, Report& report);

}  // namespace napor::route
