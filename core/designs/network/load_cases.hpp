#pragma once

#include <optional>
#include <span>
#include <vector>

#include "sheet/report.hpp"
#include "solvers/network/solver.hpp"

/// The peak hour, a fire in it, and a broken link.
namespace napor::network {

struct Fire {
  std::size_t node = 0;
  double flow = 0;
  double freeHead = 0;
};

struct Emergency {
  std::size_t brokenLink = 0;
  /// Of every demand.
  double share = 0;
};

/// What a network is held to.
struct Requirements {
  /// At each junction that has none of its own.
  std::optional<double> freeHead{};
  std::optional<Fire> fire{};
  std::optional<Emergency> emergency{};
  std::optional<double> maxPressure{};
  std::optional<double> maxVelocity{};
};

/// Heads are solved to less than this, so a smaller lack is none, m.
inline constexpr double headRounding = 1e-5;

struct ShortNode {
  std::size_t node = 0;
  double freeHead = 0;
  double required = 0;
};

struct LoadCase {
  std::string_view id;
  Solution solution{};
  /// The junction with the least head to spare, and the free head that it needs.
  std::optional<std::size_t> dictating{};
  double required = 0;
  double shortfall = 0;
  std::optional<std::size_t> fastest{};
  double greatestVelocity = 0;
  double demand = 0;
  /// Junctions that draw water and get none.
  std::vector<std::size_t> starved{};
  /// Junctions that get water, with less free head than they need.
  std::vector<ShortNode> shortOfHead{};

  /// At the dictating node.
  [[nodiscard]] double freeHead() const { return required - shortfall; }
};

struct LoadCases {
  LoadCase peak;
  std::optional<LoadCase> fire{};
  std::optional<LoadCase> emergency{};

  /// Those that were asked for, from the peak hour.
  [[nodiscard]] std::vector<const LoadCase*> all() const;
};

/// TKP 8.2: each node takes half of what its pipes give out along their served lengths. A link has its share in
/// `servedShares`, if the user gave one. False, with nothing shared out, where no length is served.
bool distribute(Network& network, double flow, std::span<const std::optional<double>> servedShares, Report& report);

/// The free head that each node needs at the peak hour.
std::vector<double> requiredHeadsOf(const Network& network, const Requirements& needs);

/// Of a case whose solution is `unsettled` nothing else may be used.
LoadCases solveLoadCases(const Network& network, Laplacian& system, const Requirements& needs);

}  // namespace napor::network
