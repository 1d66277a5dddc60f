#pragma once

#include <optional>
#include <vector>

#include "methods/simulation/simulation.hpp"

/// Each protection that could save a line, sized to pass. Every limit and margin here is ours.
namespace napor::adviser {

inline constexpr auto kindIds = std::to_array<std::string_view>({"slower", "two-stages", "air-vessel", "surge-tank",
                                                                 "air-valves", "vessel-and-air-valves", "relief-valve",
                                                                 "pump-bypass", "flywheel", "thicker-wall"});
enum class Kind { Slower, TwoStages, Vessel, Tank, AirValves, VesselAndValves, Relief, Bypass, Flywheel, Wall };

/// Why a protection does not help. The first three are what is left of the failure with the most of it.
inline constexpr auto reasonIds = std::to_array<std::string_view>(
    {"peak-remains", "vacuum-remains", "both-remain", "does-not-settle", "steady-too-high", "tank-too-tall",
     "tank-runs-dry", "no-vacuum", "needs-pump-curve", "no-thicker-pipe", "too-long", "on-edge", "vessel-empties"});
enum class Reason {
  PeakRemains,
  VacuumRemains,
  BothRemain,
  DoesNotSettle,
  SteadyTooHigh,
  TankTooTall,
  TankRunsDry,
  NoVacuum,
  NeedsPumpCurve,
  NoThickerPipe,
  TooLong,
  OnEdge,
  VesselEmpties,
};

struct Option {
  Kind kind = Kind::Slower;
  /// Empty if it passes.
  std::optional<Reason> reason{};
  /// The line with the protection, and its run: on the usual grid if it passes. One that fails may have no run.
  simulation::Input line{};
  std::optional<simulation::Run> run{};
};

/// Those that suit the line's event, in the order of `Kind`. A vessel, a tank, a relief valve or a bypass takes the
/// place of the line's own protection. The air valves that are added have this discharge coefficient. It ends early if
/// `progress` stops it.
std::vector<Option> advise(const simulation::Input& line, double airCoefficient, const simulation::Progress& progress);

}  // namespace napor::adviser
