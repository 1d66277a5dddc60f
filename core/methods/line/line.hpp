#pragma once

#include <optional>

#include "catalog/materials.hpp"
#include "methods/line/terms.hpp"
#include "sheet/report.hpp"
#include "solvers/friction/friction.hpp"

/// Steady flow in a full pipe: the friction law and the losses. Chemkor 4.1.
namespace napor::line {

/// m/s
inline constexpr double fastestInPractice = 10;

/// What the user says of friction. The rest is the material's.
struct FrictionChoice {
  const FrictionLaw* law = nullptr;
  std::optional<double> roughness{};
  std::optional<double> hazenWilliamsC{};
  double viscosity = 0;
};

/// A full pipe of one bore.
struct Input {
  double bore = 0;
  double length = 0;
  Friction friction;
  double localLossSum = 0;
  /// Local losses as a share of the friction loss, on top of the sums.
  double localLossShare = 0;
  /// Σζ of the fittings that are listed by name.
  std::optional<double> fittingLossSum{};
};

/// Losses are in metres of the liquid.
struct State {
  double flow = 0;
  double velocity = 0;
  double reynolds = 0;
  /// 0 where nothing flows.
  double frictionFactor = 0;
  double gradient = 0;
  double frictionLoss = 0;
  double localLoss = 0;
  double headLoss = 0;
};

Friction frictionOf(const FrictionChoice& choice, const Material& material, Report& report);

/// Darcy's λ at a velocity above 0, with the working of its regime. The caller's working has defined `v` and `Re`.
double darcyFactor(const Friction& friction, double bore, double velocity, Report& report);

/// From velocity to gradient, with warnings on the law's range, for a flow of 0 or more. The losses are left at 0.
State gradientAt(const Friction& friction, double bore, double flow, Report& report);

/// The same, and the losses.
State lossAt(const Input& in, double flow, Report& report);

/// The same with no working, for a search.
State lossAt(const Input& in, double flow);

/// The flow that loses this head; there is one, since loss rises with flow.
std::optional<double> flowAtLoss(const Input& in, double loss);

/// Whether the law is used so far outside its range that the true loss may be much greater.
bool mayUnderstate(const Friction& friction, double bore, const State& state);

/// For a line that is given no limit on its velocity.
void relyOnVelocity(double velocity, Report& report);

/// Whether the viscosity has a part in the loss at this Reynolds number.
bool viscosityCounts(const FrictionLaw& law, double reynoldsNumber);

}  // namespace napor::line
