#pragma once

#include <optional>

#include "methods/hammer/main_line.hpp"
#include "solvers/transient/simulation.hpp"

/// The simulation of a level main of one pipe, which stands beside the norm's estimate of its surge.
namespace napor::simulated {

inline constexpr auto judgeIds = std::to_array<std::string_view>({"worse", "norm", "simulation"});
inline constexpr Field judgeBy = choice(Term{"judgeBy"}, judgeIds).byDefault("worse");

inline constexpr Term maxPressure{"simulatedMaxPressure", Quantity::Pressure, "p_simMax"};
inline constexpr Term minPressure{"simulatedMinPressure", Quantity::Pressure, "p_simMin"};

inline constexpr Field reservoirHead = number(Term{"reservoirHead", Quantity::Head, "H_reservoir"}, -1e4, 1e5);
inline constexpr Field eventTime = number(Term{"eventTime", Quantity::Time, "t_event"}, 0, 3600);
inline constexpr Field duration = number(Term{"duration", Quantity::Time, "t_run"}, 0.001, 1e6);
inline constexpr Field reaches = number(Term{"reaches", Quantity::Count, "N"}, 1, 1e5);

/// One row: what `surge-simulation` needs, besides the inputs that it shares, to run the same case.
inline constexpr auto caseColumns = terms(common::flow, reservoirHead, eventTime, duration, reaches, section::bore,
                                          wave::waveSpeed, line::frictionFactor);
inline constexpr TableSpec caseTable{Term{"simulationCase"}.onlyFor(Audience::Programs), caseColumns};

struct Pressures {
  double highest = 0;
  double lowest = 0;
};

struct Case {
  transient::Pipeline line;
  transient::Grid grid;
  double duration = 0;
};

/// `valve` is null for a pump that stops. Empty where the run would be too long to do as one types.
std::optional<Case> caseOf(const main_line::Main& main, double boilingPressure, const ValveCurve* valve, double time);

/// At the valve or the pump.
Pressures run(const Case& simulation);

/// What the checks go by: the norm's pressures, the simulated ones, or the worse of each.
Pressures judged(Sheet& sheet, const Pressures& norm, const std::optional<Pressures>& simulation);

/// Runs the case, puts it in the result, and returns what the checks go by. `p_max` is defined.
Pressures show(Sheet& sheet, const std::optional<Case>& simulation, const Pressures& norm);

}  // namespace napor::simulated
