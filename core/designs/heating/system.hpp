#pragma once

#include "designs/heating/balance.hpp"
#include "designs/heating/terms.hpp"

namespace napor::heating {

/// The source's three problems: sizes and the pump, sizes for a pressure, and the flows of a system that is there.
enum class Problem { Pump, Sizes, Flows };

struct Input {
  Building building;
  Problem problem = Problem::Pump;
  /// Of the last two problems.
  double availableDrop = 0;
  /// Of the first.
  double maxDropPerMetre = 0;
  pipework::SizeRange mains{};
  /// For risers, connections and bypasses.
  pipework::SizeRange risers{};
  double leastSize = 0;
  pipework::Limits limits{};
  /// Of the radiators' valves, by rising Kv; empty where they have cocks.
  const throttle::Scale* scale = nullptr;
  /// An existing system has none.
  BalanceRules balancing{};
  double flowTolerance = 0;
  double quietValveDrop = 0;
  double roomTemperature = 0;
};

/// A system once it is solved. It points to the building of its input.
struct System {
  const Building& building;
  Scheme scheme;
  /// It is there already, and its flows are sought.
  bool existing = false;
  Settings settings{};
  std::size_t mainRing = 0;
  double systemDrop = 0;
  /// What a design needs with its valves as open as they may be.
  double openDrop = 0;
  std::vector<RingState> rings{};
  /// In each section with every device as the fitter sets it; empty if they do not settle.
  std::vector<double> settledFlows{};
  /// What each section should carry.
  std::vector<double> designFlows{};

  [[nodiscard]] std::optional<double> settledIn(std::size_t section) const;
  /// The flow as set against the design flow.
  [[nodiscard]] std::optional<double> deviationIn(std::size_t section) const;
  [[nodiscard]] std::optional<double> deviationOf(std::size_t radiator) const;
  /// Of its riser's flow, on a one-pipe riser.
  [[nodiscard]] double shareThrough(std::size_t radiator) const;
  /// Of the water that leaves a radiator as it gives its load at its design flow.
  [[nodiscard]] double outletTemperatureOf(std::size_t radiator) const;
  [[nodiscard]] std::string_view nameOf(const Section& section) const;
  [[nodiscard]] std::string_view nameOf(const Ring& ring) const;
  /// Along the main ring: the pressure above the pump's inlet, with the natural pressure added where the water cools.
  [[nodiscard]] std::vector<Point> pressureDiagram() const;
};

std::string_view kindOf(const Section& section);

/// Sizes, balances and judges it. Empty if the flows of an existing system do not settle.
std::optional<System> design(const Input& in, Report& report);

/// The parts of `design` that follow the solving: the flows, the main ring and the pump, and then the other checks.
void summarise(const Input& in, const System& system, Report& report);
void check(const Input& in, const System& system, Report& report);

}  // namespace napor::heating
