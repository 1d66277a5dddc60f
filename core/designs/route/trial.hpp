#pragma once

#include <functional>

#include "designs/route/burial.hpp"
#include "designs/route/fittings.hpp"
#include "designs/route/hammer.hpp"

namespace napor::route {

/// A plan under every check that depends on the pipe.
struct Trial {
  Plan plan;
  Laid laid{};
  Findings findings{};
  /// For each leg, whether a thicker wall is called for.
  std::vector<char> weak{};
  /// False where the checks stopped at a failure before the simulation.
  bool whole = false;

  [[nodiscard]] bool passes() const { return findings.failures() == 0; }
};

class Examiner {
 public:
  /// `proceed` is asked before each simulation; once it says no, none is run.
  Examiner(const Brief& brief, std::function<bool()> proceed) : brief_(brief), proceed_(std::move(proceed)) {}

  /// The checks that need no simulation. Unless `thorough`, it stops at the first group that fails.
  Trial examineSteady(Plan plan, bool thorough);
  /// Adds the surge, with the most protection that may be had.
  void examineSurge(Trial& trial, bool thorough);
  Trial examine(Plan plan, bool thorough);

  [[nodiscard]] const Brief& brief() const { return brief_; }
  TrafficCache& traffic() { return traffic_; }

 private:
  const Brief& brief_;
  std::function<bool()> proceed_;
  TrafficCache traffic_;
};

/// Whether a point has a fitting of any kind.
std::vector<char> fittedPoints(const Brief& brief, const Laid& laid, std::span<const Turn> turns);

}  // namespace napor::route
