#pragma once

#include <vector>

#include "calculators/network/layout.hpp"
#include "solvers/network/solver.hpp"

/// The peak hour, a fire in it, and a broken pipe: each solved and checked.
namespace napor::regimes {

inline constexpr Field fireNode = text(Term{"fireNode"}, 200);
inline constexpr Field fireFlow = number(Term{"fireFlow", Quantity::Flow}, 0, 100);
inline constexpr Field fireHead = number(Term{"fireHead", Quantity::Head, "h_fire"}, 0, 1000).byDefault(10, ourChoice);
inline constexpr Field brokenLink = text(Term{"brokenLink"}, 200);
inline constexpr Field emergencyShare =
    number(Term{"emergencyShare", Quantity::Share, "rho_0"}, 0, 1).byDefault(0.7, "TKP (6.1)");
inline constexpr Field maxPressure = number(Term{"maxPressure", Quantity::Pressure}, 1e3, 100e6);

inline constexpr CheckSpec supplyCheck{Term{"supply", Quantity::Count}, mechanics};
inline constexpr CheckSpec negativeCheck{Term{"negative-pressure", Quantity::Head}, mechanics};
inline constexpr std::array freeHeadChecks{CheckSpec{Term{"free-head", Quantity::Head}, "TKP 5.4.2"},
                                           CheckSpec{Term{"fire-head", Quantity::Head}, "given"},
                                           CheckSpec{Term{"emergency-head", Quantity::Head}, "TKP 6.1.3"}};
inline constexpr CheckSpec pressureCheck{Term{"service-pressure", Quantity::Pressure}, "TKP 5.4.3"};
inline constexpr auto checks =
    join(std::array{supplyCheck, negativeCheck}, freeHeadChecks, std::array{pressureCheck, line::velocityCheck});

inline constexpr auto ids = std::to_array<std::string_view>({"peak", "fire", "emergency"});

struct Regime {
  network::Solution solution;
  /// The junction with the least head to spare, and the free head that it needs.
  std::optional<std::size_t> dictating;
  double required = 0;
  double shortfall = 0;
  std::optional<std::size_t> fastest;
  double greatestVelocity = 0;
  double demand = 0;
  /// Junctions that draw water and get none.
  std::vector<std::size_t> starved;
};

/// In the order of `ids`; the first is always there.
using All = std::array<std::optional<Regime>, ids.size()>;

double velocityIn(const network::Link& link, double flow);

/// The free head that each node needs at the peak hour.
std::vector<double> readRequiredHeads(Sheet& sheet, const network::Network& network);

/// Empty if refused.
std::optional<All> solve(Sheet& sheet, const network::Network& network, network::Laplacian& system,
                         std::span<const double> required);

void check(Sheet& sheet, const network::Network& network, const All& all);

}  // namespace napor::regimes
