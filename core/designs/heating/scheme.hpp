#pragma once

#include <vector>

#include "designs/heating/building.hpp"

namespace napor::heating {

/// A pipe of one flow and one size. The supply pipes form a tree from the source, and the return pipes another.
struct Section {
  enum class Kind { Source, Feed, Main, Riser, Radiator, Bypass };

  Kind kind = Kind::Source;
  bool returns = false;
  /// A branch for a feed, a riser for a main, else a radiator.
  std::size_t owner = 0;
  /// Its neighbour on the way to the source, which comes earlier in the list. A bypass follows its radiator.
  std::size_t inner = none;
  double length = 0;
  double heatLoad = 0;
  coolant::Liquid liquid{};
  const Pipe* givenPipe = nullptr;
  std::optional<double> givenZeta{};
  /// Ids that spaces separate.
  std::string_view fittings{};

  double massFlow = 0;
  const Pipe* pipe = nullptr;
  double roughness = 0;
  double zeta = 0;
  pipework::PipeFlow flow{};
  /// At `massFlow`, Pa: the source's own loss or a lockshield's, and that of the valve or the plate that is set here.
  double fixedDrop = 0;
  double throttleDrop = 0;

  [[nodiscard]] double frictionDrop() const { return flow.dropPerMetre * length; }
  [[nodiscard]] double localDrop() const { return zeta * flow.dynamicPressure; }
  [[nodiscard]] double valveDrop() const { return fixedDrop + throttleDrop; }
  [[nodiscard]] double openDrop() const { return frictionDrop() + localDrop() + fixedDrop; }
  [[nodiscard]] double drop() const { return openDrop() + throttleDrop; }
  [[nodiscard]] double volumeFlow() const { return massFlow / liquid.density; }
  [[nodiscard]] bool inMains() const { return kind <= Kind::Main; }
  /// Takes its losses at another flow, through the same valves. They are negative where the water runs back.
  void carry(double otherFlow);
  /// A length of nothing only joins two others.
  [[nodiscard]] bool laid() const { return kind == Kind::Radiator || length > 0 || zeta > 0; }
};

/// A way from the source and back: through one radiator of a two-pipe system, or one riser of a one-pipe system.
struct Ring {
  std::size_t riser = 0;
  /// The last section on the way out, and the first on the way back.
  std::size_t supplyEnd = 0;
  std::size_t returnEnd = 0;
  /// The share of g·Σρ·Δz that is counted on, Pa.
  double naturalPressure = 0;
};

struct RadiatorPlace {
  std::size_t section = 0;
  std::size_t ring = 0;
  /// The riser's sections that feed it and, in a two-pipe system, drain it.
  std::size_t feed = 0;
  std::size_t drain = none;
  double inletTemperature = 0;
};

struct RiserPlace {
  std::size_t main = 0;
  std::size_t returnMain = 0;
  /// The section that carries its whole flow, and holds its valve.
  std::size_t outlet = 0;
  double height = 0;
};

struct Scheme {
  std::vector<Section> sections;
  std::vector<Ring> rings;
  std::vector<RadiatorPlace> radiators;
  std::vector<RiserPlace> risers;
  std::vector<std::size_t> feeds;
  /// At the mean temperature, whose heat capacity holds throughout.
  coolant::Liquid mean;

  /// The sections of a ring in the order of flow.
  [[nodiscard]] std::vector<std::size_t> pathOf(const Ring& ring) const;

  /// For each ring, the sum of `part` over its sections.
  template <class Part>
  [[nodiscard]] std::vector<double> sumRings(const Part& part) const {
    std::vector<double> fromSource(sections.size());
    for (std::size_t i = 0; i < sections.size(); ++i) {
      fromSource[i] = part(sections[i]) + (sections[i].inner != none ? fromSource[sections[i].inner] : 0);
    }
    std::vector<double> sums;
    sums.reserve(rings.size());
    for (const Ring& ring : rings) sums.push_back(fromSource[ring.supplyEnd] + fromSource[ring.returnEnd]);
    return sums;
  }
};

/// The sections with their design flows and temperatures, not yet sized. Every riser has a radiator.
Scheme layOut(const Building& building);

}  // namespace napor::heating
