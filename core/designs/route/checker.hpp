#pragma once

#include <functional>

#include "designs/route/alignment.hpp"
#include "designs/route/trace.hpp"
#include "methods/traffic/traffic.hpp"

namespace napor::route {

/// A plan under every check that depends on the pipe.
struct Trial {
  Plan plan;
  Main main{};
  /// It holds every check that fails, and not every one that passes.
  Report report = Report();
  /// For each leg of the survey, whether a thicker wall is called for.
  std::vector<char> weak{};

  [[nodiscard]] bool passes() const { return report.passes(); }
};

/// Tries plans for a search.
class Checker {
 public:
  /// `proceed` is asked before each simulation; once it says no, none is run.
  Checker(const Basis& basis, std::function<bool(double)> proceed)
      : basis_(basis), proceed_(std::move(proceed)), layout_{basis.zones.given, {}, basis.profile.valveSpacing} {}

  void setBreaks(std::vector<PressureBreak> breaks);

  /// The checks that need no simulation. Unless `thorough`, it stops at the first group that fails.
  Trial checkSteady(Plan plan, bool thorough);
  /// All of them, with another layout than the search's.
  Trial checkSteady(Plan plan, const Layout& layout);
  /// Adds the surge to a trial that passes so far: roughly, and with the most protection that may be had.
  void checkSurge(Trial& trial);

  [[nodiscard]] const Basis& basis() const { return basis_; }
  [[nodiscard]] const Layout& layout() const { return layout_; }
  [[nodiscard]] const std::function<bool(double)>& progress() const { return proceed_; }
  traffic::Cache& loads() { return loads_; }

 private:
  /// Plans that differ only in their walls lie alike.
  struct Traced {
    std::vector<double> outline;
    std::vector<Node> nodes;
  };

  Trial checkOn(Plan plan, std::span<const Node> trace, bool thorough);

  const Basis& basis_;
  std::function<bool(double)> proceed_;
  Layout layout_;
  std::vector<Traced> traces_;
  traffic::Cache loads_;
};

}  // namespace napor::route
