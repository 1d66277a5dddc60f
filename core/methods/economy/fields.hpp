#pragma once

#include "methods/economy/economy.hpp"
#include "methods/maker/maker.hpp"
#include "methods/pump/fields.hpp"
#include "methods/section/section.hpp"
#include "methods/station/terms.hpp"

namespace napor::economy {

inline constexpr auto kindIds = idsOf(mainKinds);
inline constexpr Field material = choice(Term{"material"}, kindIds).byDefault("plastic");
inline constexpr Field factor = number(Term{"economicFactor", Quantity::Number, "E"}, 0.001, 1000).usually(0.005, 15);
inline constexpr Field range = choice(Term{"range"}, rangeIds);
inline constexpr Field energyPrice = number(Term{"energyPrice", Quantity::Number, "sigma"}, 1e-6, 1e6);
inline constexpr Field costFactor = number(Term{"costFactor", Quantity::Number, "b"}, 1e-3, 1e9);
inline constexpr Field unevenness = number(Term{"unevenness", Quantity::Number, "K"}, 1, 5).byDefault(1);
inline constexpr Field payback = number(Term{"paybackYears", Quantity::Number, "T"}, 1, 100);
inline constexpr Field upkeep = number(Term{"upkeepShare", Quantity::Share, "R"}, 0, 1);
inline constexpr Field stationCost = number(Term{"stationCost", Quantity::Number, "f"}, 0, 1e9).byDefault(0);
inline constexpr Field stationUpkeep =
    number(Term{"stationUpkeepShare", Quantity::Share, "R_station"}, 0, 1).byDefault(0);

inline constexpr std::array fields{material,
                                   station::flow.required(),
                                   station::lines.byDefault(1),
                                   factor.oneOf("factor"),
                                   energyPrice.oneOf("factor"),
                                   costFactor,
                                   payback,
                                   range.more(),
                                   section::sdr.more(),
                                   unevenness.more(),
                                   pump::efficiency.more(),
                                   upkeep.more(),
                                   stationCost.more(),
                                   stationUpkeep.more(),
                                   maker::catalog.more(),
                                   rating::pressureClass.more()};

inline constexpr Term economicBore{"economicBore", Quantity::Size, "d"};
inline constexpr Term dn{"dn", Quantity::Count};
inline constexpr Term minFlow{"minFlow", Quantity::Flow};
inline constexpr Term maxFlow{"maxFlow", Quantity::Flow};

inline constexpr CheckSpec sizeCheck{Term{"economic-size", Quantity::Size}, "TKP 6.1.7"};

/// One of a maker's products for each diameter: the widest in the bore of those that hold `leastClass`, or else the
/// strongest. Their bores rise. Empty if there is no catalogue, or if refused.
std::vector<Pipe> readProducts(Sheet& sheet, const MainKind& kind, double leastClass);

/// A pipe with no DN goes by its outer diameter.
StandardSize sizeOf(const Pipe& pipe);

/// `products` are those of `readProducts`. Empty if refused.
std::optional<Input> read(Sheet& sheet, std::span<const Pipe> products);

/// Prices that give a factor which would be doubted as an input are most likely in two currencies.
void doubtPrices(Sheet& sheet, double factorFound);

}  // namespace napor::economy
