#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "base/source.hpp"
#include "catalog/pipes.hpp"

namespace napor {

inline constexpr Source sewerNorm{"SP 32.13330", Standing::TranscribedTwice};
inline constexpr Source sewerNormOnce{"SP 32.13330", Standing::TranscribedOnce};
inline constexpr Source buildingDrains{"published data", Standing::TranscribedOnce};
inline constexpr Source fyodorovSource{"Fyodorov", Standing::TranscribedOnce};

/// What the water runs on, with the two terms of Fyodorov's law.
struct Surface {
  enum class Kind { Plastic, Metal, Mineral };

  std::string_view id;
  Kind kind = Kind::Mineral;
  /// Δ, m
  double roughness = 0;
  /// a₂
  double viscousTerm = 0;
};

inline constexpr auto surfaces = std::to_array<Surface>({
    {"pvc", Surface::Kind::Plastic, 0.07e-3, 65},
    {"pe", Surface::Kind::Plastic, 0.1e-3, 40},
    {"grp", Surface::Kind::Plastic, 0.12e-3, 35},
    {"steel", Surface::Kind::Metal, 0.8e-3, 79},
    {"iron", Surface::Kind::Metal, 1e-3, 83},
    {"concrete", Surface::Kind::Mineral, 2e-3, 100},
    {"ceramic", Surface::Kind::Mineral, 1.35e-3, 90},
    {"asbestos-cement", Surface::Kind::Mineral, 0.6e-3, 73},
    {"stone", Surface::Kind::Mineral, 6.35e-3, 150},
    {"brick", Surface::Kind::Mineral, 3.15e-3, 110},
    {"cast-concrete", Surface::Kind::Mineral, 3e-3, 120},
    {"precast-concrete", Surface::Kind::Mineral, 0.8e-3, 50},
});

/// Fyodorov has no row for polypropylene, which takes polyethylene's.
const Surface& surfaceOf(const Material& material);

/// The size in mm by which the norm's tables are entered: the pipe's DN, else the usual one nearest to its bore.
double nominalSize(const Pipe& pipe);
double nominalSizeOfBore(double bore);

enum class Drainage { Foul, Storm, Building };

/// Where an outdoor sewer lies. `Anywhere` waives the least size.
enum class Siting { Street, Block, Anywhere, Unstated };

/// The least DN; that of a block where the siting names none, and 0 inside a building.
constexpr double leastSewerSize(Drainage drainage, Siting siting) {
  if (drainage == Drainage::Building) return 0;
  if (drainage == Drainage::Storm) return siting == Siting::Street ? 250 : 200;
  return siting == Siting::Street ? 200 : 150;
}

/// m/s
constexpr double greatestSewerVelocity(Drainage drainage, const Surface& surface) {
  if (drainage == Drainage::Storm) return surface.kind == Surface::Kind::Metal ? 10 : 7;
  return surface.kind == Surface::Kind::Metal ? 8 : 4;
}

/// A limit of 0 does not apply.
struct SewerLimits {
  double maxFill = 1;
  double minFill = 0;
  double minVelocity = 0;
  double maxVelocity = 0;
  double minSlope = 0;
  /// The least v·√(h/d) inside a building, m/s.
  double minScour = 0;
};

SewerLimits sewerLimits(Drainage drainage, double nominal, const Surface& surface, bool flatterJustified);

/// The norm's table of least velocities was seen only once for some sizes.
Source minVelocitySource(double nominal);

/// m
double greatestManholeSpacing(double nominal);

/// How far the invert may stand above the depth of frost, m.
constexpr double frostAllowance(double nominal) { return nominal <= 500 ? 0.3 : 0.5; }

/// m. ProKan 11; the norm's 0.7 m is the same up to DN 600.
constexpr double leastCoverOf(double nominal) { return nominal <= 600 ? 0.7 : 1; }

/// On the slope, by outer diameter in m. Dobromyslov, part III. A size between two rows takes the greater factor.
double weldedJointFactor(double outerDiameter);
double socketJointFactor(double outerDiameter);

struct PeakFactors {
  double greatest = 0;
  /// The norm gives none below 5 l/s.
  std::optional<double> least{};
};

/// For a mean flow in m³/s, exceeded 1 % of the time if `rare`, else 5 %.
PeakFactors peakFactors(double meanFlow, bool rare);

}  // namespace napor
