#pragma once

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
inline constexpr Field closingTime = number(Term{"closingTime", Quantity::Time, "t_close"}, 0, 3600);
inline constexpr Field airVolume = number(Term{"airVolume", Quantity::Volume, "V_air"}, 1e-4, 1e4);

inline constexpr Term maxWorkingPressure{"maxWorkingPressure", Quantity::Pressure};
inline constexpr Term maxStaticPressure{"maxStaticPressure", Quantity::Pressure};
inline constexpr Term maxShutInPressure{"maxShutInPressure", Quantity::Pressure};
inline constexpr Term mass{"mass", Quantity::Mass};
inline constexpr Term pumpPower{"pumpPower", Quantity::Power, "P"};
/// kWh
inline constexpr Term yearlyEnergy{"yearlyEnergy", Quantity::Number, "W_year"};
inline constexpr Term lifetimeCost{"lifetimeCost"};

/// Heads are compared with none at all, and are ranked by how many tens of metres they are out.
inline constexpr double headScale = 10;
inline constexpr CheckSpec headCheck{line::headCheck.term, line::headCheck.source, headScale};
inline constexpr CheckSpec gradeLineCheck{Term{"grade-line", Quantity::Head}, mechanics, headScale};
inline constexpr CheckSpec fittingCheck{Term{"fitting-pressure", Quantity::Pressure}, "given"};

/// Those by which a pipe is chosen.
inline constexpr auto pipeChecks =
    join(buried::ringChecks,
         std::array{headCheck, gradeLineCheck, line::velocityCheck, rating::pressureCheck, rating::leastClassCheck,
                    trench::coverCheck, trench::mainFrostCheck, thrust::bearingCheck, thrust::depthCheck, fittingCheck,
                    surge::surgeCheck, surge::vacuumCheck});
inline constexpr auto checks =
    join(pipeChecks, std::array{draining::timeCheck, draining::slopeCheck, pressure_test::lengthCheck,
                                trench::wallCheck, pump::reachCheck});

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
