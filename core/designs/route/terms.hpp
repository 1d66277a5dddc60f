#pragma once

#include <algorithm>

#include "methods/buried/fields.hpp"
#include "methods/draining/fields.hpp"
#include "methods/line/terms.hpp"
#include "methods/pressure_test/terms.hpp"
#include "methods/pump/pump.hpp"
#include "methods/surge/terms.hpp"
#include "methods/thrust/fields.hpp"
#include "methods/trench/terms.hpp"

namespace napor::route {

inline constexpr Field startHead = number(Term{"startHead", Quantity::Head, "H_start"}, -1000, 2e4);
inline constexpr Field startPressure =
    number(Term{"startPressure", Quantity::Pressure, "p_start"}, 0, 100e6).usually(1e3, 40e6);
inline constexpr Field endPressure =
    number(Term{"endPressure", Quantity::Pressure, "p_end"}, 0, 100e6).usually(1e3, 40e6);
inline constexpr Field meanFlow = number(Term{"meanFlow", Quantity::Flow, "Q_mean"}, 1e-7, 100);
inline constexpr Field clearance = number(Term{"clearance", Quantity::Length, "a_clear"}, 0, 30);
inline constexpr Field anchorSpacing =
    number(Term{"anchorSpacing", Quantity::Length, "L_anchor"}, 1, 1000).byDefault(18, ourChoice);
inline constexpr Field closingTime = number(Term{"closingTime", Quantity::Time, "t_close"}, 0, 3600);
inline constexpr Field airVolume = number(Term{"airVolume", Quantity::Volume, "V_air"}, 1e-4, 1e4);

inline constexpr Term maxWorkingPressure{"maxWorkingPressure", Quantity::Pressure};
inline constexpr Term maxStaticPressure{"maxStaticPressure", Quantity::Pressure};
inline constexpr Term maxShutInPressure{"maxShutInPressure", Quantity::Pressure};
inline constexpr Term shutInHead{"shutInHead", Quantity::Head, "H_shut"};
inline constexpr Term dictatingChainage{"dictatingChainage", Quantity::Chainage, "x"};
inline constexpr Term freeWaveSpeed{"freeWaveSpeed", Quantity::Velocity, "c_free"};
inline constexpr Term wideOpenFlow{"wideOpenFlow", Quantity::Flow, "Q_open"};
inline constexpr Term retentionTime{"retentionTime", Quantity::Duration, "t_stay"};
inline constexpr Term mass{"mass", Quantity::Mass};
inline constexpr Term pumpPower{"pumpPower", Quantity::Power, "P"};
/// kWh
inline constexpr Term yearlyEnergy{"yearlyEnergy", Quantity::Number, "W_year"};
inline constexpr Term lifetimeCost{"lifetimeCost"};

/// Heads are compared with none at all, and are ranked by how many tens of metres they are out.
inline constexpr double headScale = 10;
inline constexpr CheckSpec headCheck{line::headCheck.term, line::headCheck.source, headScale};
inline constexpr CheckSpec gradeLineCheck{Term{"grade-line", Quantity::Head}, mechanics, headScale};
inline constexpr CheckSpec drawOffCheck{Term{"draw-off-pressure", Quantity::Pressure}, "TKP 5.4.2", 1e5};
inline constexpr CheckSpec fittingCheck{Term{"fitting-pressure", Quantity::Pressure}, "given"};
inline constexpr Source sewagePractice{"published data", Standing::Unconfirmed};
inline constexpr CheckSpec scouringCheck{Term{"scouring-velocity", Quantity::Velocity}, sewagePractice};
inline constexpr CheckSpec boreCheck{Term{"solids-bore", Quantity::Size}, ourChoice};
inline constexpr CheckSpec retentionCheck{Term{"retention", Quantity::Duration}, ourChoice};
inline constexpr CheckSpec maxCoverCheck{Term{"greatest-cover", Quantity::Length}, "given"};
inline constexpr CheckSpec clearanceCheck{Term{"crossing-clearance", Quantity::Length}, "given", 1};
inline constexpr CheckSpec casingCheck{Term{"straight-in-casing", Quantity::Length}, geometry};
inline constexpr CheckSpec zoneCheck{Term{"zone-pressure", Quantity::Pressure}, "given"};

/// Those that a wider pipe eases.
inline constexpr std::array flowChecks{headCheck, gradeLineCheck, drawOffCheck, line::velocityCheck, boreCheck};
/// Those by which a pipe is chosen. A block is fitted to its place, and is not among them.
inline constexpr auto pipeChecks =
    join(join(buried::ringChecks, flowChecks),
         std::array{scouringCheck, rating::pressureCheck, rating::leastClassCheck, trench::coverCheck,
                    trench::mainFrostCheck, fittingCheck, zoneCheck, surge::surgeCheck, surge::vacuumCheck});
inline constexpr auto checks =
    join(pipeChecks, std::array{thrust::bearingCheck, thrust::depthCheck, draining::timeCheck, draining::slopeCheck,
                                maxCoverCheck, clearanceCheck, casingCheck, retentionCheck, pressure_test::lengthCheck,
                                trench::wallCheck, pump::reachCheck});

inline bool failsAny(const Report& report, std::span<const CheckSpec> specs) {
  return std::any_of(specs.begin(), specs.end(), [&](const CheckSpec& spec) { return report.fails(spec); });
}

/// While it lives, the report's checks and notes are of one place. Where that place is `worked`, its working is kept
/// too, under a heading that gives its chainage.
class AtPlace {
 public:
  AtPlace(Report& report, const Place& place, const Term& heading, bool worked)
      : aside_(report, worked ? Report::Keeps::Working : Report::Keeps::Verdict, place) {
    report.step(heading, {}, place.chainage, "given");
  }

 private:
  Report::Aside aside_;
};

}  // namespace napor::route
