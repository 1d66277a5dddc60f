#pragma once

#include <optional>

#include "methods/common/fields.hpp"
#include "methods/coolant/coolant.hpp"

/// The liquid that carries the heat, and how much of it flows.
namespace napor::carrier {

inline constexpr auto fluidIds = std::to_array<std::string_view>({"water", "ethylene-glycol", "propylene-glycol"});
inline constexpr Field fluid = choice(Term{"fluid"}, fluidIds).byDefault("water");
inline constexpr Field glycolShare = number(Term{"glycolShare", Quantity::Share, "x_glycol"}, 0, glycol::greatestShare)
                                         .required()
                                         .when(fluid.id, "ethylene-glycol propylene-glycol");

inline constexpr Field temperature = common::temperature.within(-60, 150);
inline constexpr Field supplyTemperature =
    number(Term{"supplyTemperature", Quantity::Temperature, "t_supply"}, -60, 150);
inline constexpr Field returnTemperature =
    number(Term{"returnTemperature", Quantity::Temperature, "t_return"}, -60, 150);
inline constexpr Field roomTemperature =
    number(Term{"roomTemperature", Quantity::Temperature, "t_room"}, -60, 100).byDefault(20, ourChoice);
inline constexpr Field heatLoad = number(Term{"heatLoad", Quantity::Heat, "W"}, 0.1, 1e10);
inline constexpr Field massFlow = number(Term{"massFlow", Quantity::MassFlow, "G"}, 1e-6, 1e5);
inline constexpr Field flow = common::flow.within(1e-9, 100);
inline constexpr Field pressureDrop = number(Term{"pressureDrop", Quantity::Drop, "Deltap"}, 0.001, 1e8);
inline constexpr Field availableDrop = number(Term{"availableDrop", Quantity::Drop, "Deltap_available"}, 0, 1e7);
inline constexpr Field kv = number(Term{"kv", Quantity::Kv, "K_v"}, 1e-4, 1e6);

inline constexpr Term heatCapacity{"heatCapacity", Quantity::HeatCapacity, "c"};
inline constexpr Term relativeDensity{"relativeDensity", Quantity::Number, "s"};
inline constexpr Term freezingPoint{"freezingPoint", Quantity::Temperature, "t_freeze"};

/// A valve's or a plate's flow: by volume, by mass, or from a load. The temperature matters only for the last two.
inline constexpr std::array throttledFields{
    heatLoad.more(), supplyTemperature.more(), returnTemperature.more(), temperature.more(),
    fluid.more(),    glycolShare.more()};

heating::Coolant readCoolant(Sheet& sheet);

/// Refuses a temperature at which the coolant is frozen, or past the end of its data.
bool isLiquidAt(Sheet& sheet, const heating::Coolant& coolant, const Field& field);

/// Refuses a return that is no cooler than the supply.
bool cools(Sheet& sheet);

Source sourceOf(const heating::Coolant& coolant);

/// Adds the relative density of a glycol to the working, and returns whether formulas need it.
bool showRelativeDensity(Sheet& sheet, const heating::Coolant& coolant, const heating::Liquid& liquid);

struct Stream {
  heating::Coolant coolant;
  heating::Liquid liquid;
  /// 0 where no flow is given.
  double massFlow = 0;

  [[nodiscard]] double flow() const { return massFlow / liquid.density; }
};

[[nodiscard]] bool flowGiven(const Sheet& sheet);

/// From whichever of the flows, the load and the temperatures are given; `usual` stands in for a temperature that is
/// not. It defines `G`, `Q` and `rho`. Empty if refused.
std::optional<Stream> readStream(Sheet& sheet, std::optional<double> usual);

}  // namespace napor::carrier
