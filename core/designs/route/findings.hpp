#pragma once

#include <algorithm>
#include <array>
#include <cstddef>

#include "base/constants.hpp"

namespace napor::route {

/// The first five of the buried checks are in the order of `buriedDemands`.
enum class Rule {
  Strength,
  EmptyStrength,
  Buckling,
  EmptyDeflection,
  Flotation,
  Head,
  GradeLine,
  Velocity,
  Pressure,
  Cover,
  Frost,
  Bearing,
  BlockDepth,
  FittingPressure,
  Surge,
  Vacuum,
};

inline constexpr std::size_t ruleCount = static_cast<std::size_t>(Rule::Vacuum) + 1;

/// The place where one rule is nearest to being broken, or furthest past it.
struct Finding {
  bool made = false;
  double demand = 0;
  double capacity = 0;
  /// The utilisation, or its like where a ratio says nothing; above 1 it fails.
  double severity = 0;
  double chainage = 0;
  std::size_t leg = 0;

  [[nodiscard]] bool fails() const { return made && !withinLimit(demand, capacity); }
};

class Findings {
 public:
  [[nodiscard]] const Finding& operator[](Rule rule) const { return all_[static_cast<std::size_t>(rule)]; }

  /// Returns whether it passes.
  bool take(Rule rule, double demand, double capacity, double chainage, std::size_t leg) {
    const bool passes = withinLimit(demand, capacity);
    double severity = utilisationOf(demand, capacity);
    // Heads are compared with none at all, and are ranked by how many tens of metres they are out.
    if (rule == Rule::Head || rule == Rule::GradeLine) severity = 1 + (demand - capacity) / 10;
    if (rule == Rule::Vacuum) severity = 1 + (demand - capacity) / 1e5;
    Finding& worst = all_[static_cast<std::size_t>(rule)];
    if (!worst.made || severity > worst.severity || (!passes && !worst.fails())) {
      worst = {true, demand, capacity, severity, chainage, leg};
    }
    return passes;
  }

  [[nodiscard]] std::ptrdiff_t failures() const {
    return std::count_if(all_.begin(), all_.end(), [](const Finding& finding) { return finding.fails(); });
  }

  [[nodiscard]] Rule worst() const {
    const auto milder = [](const Finding& a, const Finding& b) {
      return a.fails() != b.fails() ? b.fails() : a.severity < b.severity;
    };
    return static_cast<Rule>(std::max_element(all_.begin(), all_.end(), milder) - all_.begin());
  }

 private:
  std::array<Finding, ruleCount> all_{};
};

}  // namespace napor::route
