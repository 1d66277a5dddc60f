#pragma once

#include <optional>

#include "methods/conduit/slope_span.hpp"
#include "methods/section/section.hpp"

/// A pipe running part full: its law, its limits, and the working of one flow in it.
namespace napor::conduit {

inline constexpr Field flow = common::flow.within(1e-9, 1000);
inline constexpr Field fill = number(Term{"fill", Quantity::Fill, "f"}, 0.001, 1);
inline constexpr Field slope = number(Term{"slope", Quantity::Slope, "i"}, -1, 1);
inline constexpr double flattest = 1e-5;

inline constexpr auto drainageIds = std::to_array<std::string_view>({"foul", "storm", "building"});
inline constexpr auto jointIds = std::to_array<std::string_view>({"none", "socket", "welded"});
inline constexpr auto lawIds = idsOf(gravityLaws);
inline constexpr auto surfaceIds = idsOf(surfaces);

inline constexpr Field drainage = choice(Term{"drainage"}, drainageIds).byDefault("foul");
inline constexpr Field joints = choice(Term{"joints"}, jointIds).byDefault("none");
inline constexpr Field frictionLaw = choice(Term{"frictionLaw"}, lawIds);
inline constexpr Field surface = choice(Term{"surface"}, surfaceIds);
inline constexpr Field roughness = number(Term{"roughness", Quantity::Size, "k"}, 1e-6, 0.02);
inline constexpr Field manningN = number(Term{"manningN", Quantity::Number, "n"}, 0.005, 0.04);
inline constexpr Field viscosity =
    number(Term{"kinematicViscosity", Quantity::Viscosity, "nu"}, 1e-7, 1e-4).byDefault(1.49e-6, "Dobromyslov table 1");
inline constexpr Field flatterJustified = flag(Term{"flatterJustified"});
inline constexpr std::array fields{joints,          frictionLaw.more(), surface.more(),         roughness.more(),
                                   manningN.more(), viscosity.more(),   flatterJustified.more()};

inline constexpr Term nominal{"nominalSize", Quantity::Count, "DN"};
inline constexpr Term jointFactor{"jointFactor", Quantity::Number, "K_joint"};
inline constexpr Term hydraulicRadius{"hydraulicRadius", Quantity::Size, "R"};
inline constexpr Term flowArea{"flowArea", Quantity::Area, "A"};
inline constexpr Term minSlope{"minSlope", Quantity::Slope, "i_min"};
inline constexpr Term maxSlope{"maxSlope", Quantity::Slope, "i_max"};

inline constexpr CheckSpec capacityCheck{Term{"capacity", Quantity::Flow}, mechanics};
inline constexpr CheckSpec fillCheck{Term{"fill", Quantity::Fill}, sewerNorm};
inline constexpr CheckSpec minVelocityCheck{Term{"min-velocity", Quantity::Velocity}, sewerNorm};
inline constexpr CheckSpec velocityCheck{Term{"velocity", Quantity::Velocity}, sewerNorm};
inline constexpr CheckSpec minSlopeCheck{Term{"min-slope", Quantity::Slope}, sewerNorm};
inline constexpr CheckSpec minFillCheck{Term{"min-fill", Quantity::Fill}, buildingDrains};
inline constexpr CheckSpec scourCheck{Term{"scour", Quantity::Velocity}, buildingDrains};
inline constexpr std::array checks{capacityCheck, fillCheck,    minVelocityCheck, velocityCheck,
                                   minSlopeCheck, minFillCheck, scourCheck};

/// What the user has chosen. Whatever is left open is settled for each pipe by its material.
struct Choices {
  Drainage drainage = Drainage::Foul;
  std::string_view joints;
  const GravityLaw* law = nullptr;
  const Surface* surface = nullptr;
  std::optional<double> roughness;
  double manningN = 0;
  double viscosity = 0;
  bool flatterJustified = false;

  /// `pipe` must outlive the result.
  [[nodiscard]] Sewer sewerOf(const Pipe& pipe) const;
};

Choices read(Sheet& sheet);

/// Refuses a roughness that is out of all proportion to the bore.
bool smoothEnough(Sheet& sheet, const Sewer& sewer);

/// Empty if refused: the pipe is level or runs uphill.
std::optional<double> readSlope(Sheet& sheet);

struct Running {
  double flow = 0;
  double slope = 0;
  double fill = 0;
  double velocity = 0;
  /// No depth carries the flow, so the pipe is full and under pressure.
  bool surcharged = false;
};

Running runningAt(const Conduit& pipe, double rate, double laidSlope);

/// A check with its figures. A limit of 0 does not apply.
struct Demand {
  CheckSpec spec;
  double value = 0;
  double limit = 0;
  bool atLeast = false;

  [[nodiscard]] double utilisation() const;
  [[nodiscard]] bool passes() const;
  /// Returns whether it passed.
  bool enter(Sheet& sheet) const;
};

/// In the order of `checks`.
std::array<Demand, checks.size()> demandsOn(const Sewer& sewer, const Running& state, double capacity);

/// The working. `echoed` records this pipe's defaults as inputs, which is right only if no other material is in play.
void show(Sheet& sheet, const Sewer& sewer, const Running& state, bool echoed);

}  // namespace napor::conduit
