#pragma once

#include <functional>

#include "designs/route/turns.hpp"
#include "methods/traffic/traffic.hpp"

namespace napor::route {

/// A plan under every check that depends on the pipe.
struct Trial {
  Plan plan;
  Alignment alignment{};
  /// It holds every check that fails, and not every one that passes.
  Report report = Report();
  /// For each leg, whether a thicker wall is called for.
  std::vector<char> weak{};

  [[nodiscard]] bool passes() const { return report.passes(); }
};

/// Tries plans for a search.
class Checker {
 public:
  /// `proceed` is asked before each simulation; once it says no, none is run.
  Checker(const Basis& basis, std::function<bool()> proceed) : basis_(basis), proceed_(std::move(proceed)) {}

  /// The checks that need no simulation. Unless `thorough`, it stops at the first group that fails.
  Trial checkSteady(Plan plan, bool thorough);
  /// Adds the surge, with the most protection that may be had.
  void checkSurge(Trial& trial, bool thorough);
  Trial check(Plan plan, bool thorough);

  [[nodiscard]] const Basis& basis() const { return basis_; }
  traffic::Cache& loads() { return loads_; }

 private:
  const Basis& basis_;
  std::function<bool()> proceed_;
  traffic::Cache loads_;
};

/// Whether a node has a fitting of any kind.
std::vector<char> fittedNodes(const Basis& basis, const Alignment& alignment, std::span<const Turn> turns);

}  // namespace napor::route
