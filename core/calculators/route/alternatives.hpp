#pragma once

#include "calculators/route/schedules.hpp"
#include "methods/pump/fields.hpp"

/// The design beside the next sizes down and up, by mass, energy and cost.
namespace napor::alternatives {

inline constexpr Field runningTime = number(Term{"dailyRunningTime", Quantity::Count, "t_day"}, 1, 24).byDefault(24);
/// In any one currency: for a kilogram of pipe, and for a kWh.
inline constexpr Field pipePrice = number(Term{"pipePrice"}, 0, 1e9);
inline constexpr Field energyPrice = number(Term{"energyPrice"}, 0, 1e9);
inline constexpr Field serviceLife =
    number(Term{"serviceLife", Quantity::Lifetime}, year, 100 * year).byDefault(50 * year, "Chemkor 3.2");
inline constexpr Field discountRate = number(Term{"discountRate", Quantity::Share}, 0, 1).byDefault(0);
inline constexpr std::array fields{pump::efficiency.more(), runningTime.more(), pipePrice.more(),
                                   energyPrice.more(),      serviceLife.more(), discountRate.more()};

inline constexpr Term mass{"mass", Quantity::Mass};
inline constexpr Term pumpPower{"pumpPower", Quantity::Power, "P"};
/// kWh
inline constexpr Term yearlyEnergy{"yearlyEnergy", Quantity::Number, "W_year"};
inline constexpr Term lifetimeCost{"lifetimeCost"};

inline constexpr auto columns =
    terms(section::pipe.maybe(), Term{"failedChecks"}.as(Type::Text), common::velocity, line::headLoss, mass,
          pumpPower.maybe(), yearlyEnergy.maybe(), lifetimeCost.maybe(), common::passed, common::chosen);
inline constexpr TableSpec table{Term{"alternatives"}, columns};

/// Returns the lightest of them that passes, if any.
const route::Offer* compare(Sheet& sheet, route::Examiner& examiner, const route::Trial& design,
                            std::span<const route::Offer* const> rivals);

}  // namespace napor::alternatives
