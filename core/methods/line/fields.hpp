#pragma once

#include <optional>

#include "catalog/local_losses.hpp"
#include "catalog/materials.hpp"
#include "methods/common/fields.hpp"
#include "methods/line/line.hpp"

/// Steady flow in a full pipe: the liquid, the friction law, local losses and heads.
namespace napor::line {

inline constexpr auto lawIds = idsOf(frictionLaws);
inline constexpr Field frictionLaw = choice(Term{"frictionLaw"}, lawIds);
inline constexpr Field roughness = number(Term{"roughness", Quantity::Size, "k"}, 0, 0.02);
inline constexpr Field hazenWilliamsC = number(Term{"hazenWilliamsC", Quantity::Number, "C_HW"}, 20, 200);
inline constexpr Field kinematicViscosity = number(Term{"kinematicViscosity", Quantity::Viscosity, "nu"}, 1e-8, 1);
inline constexpr std::array frictionFields{frictionLaw.more(), roughness.more(), hazenWilliamsC.more(),
                                           kinematicViscosity.more()};

inline constexpr auto fittingIds = idsOf(fittingLosses);
inline constexpr Field fitting = choice(Term{"fitting"}, fittingIds).required();
inline constexpr Field fittingCount = number(Term{"count", Quantity::Count, "n"}, 0, 1e6).byDefault(1);
inline constexpr std::array fittingColumns{fitting, fittingCount};
inline constexpr Field fittings = list(Term{"fittings"}, fittingColumns, 200);
inline constexpr Field localLossSum = number(Term{"localLossSum", Quantity::Number, "zeta"}, 0, 1e6).byDefault(0);
inline constexpr Field localLossShare = number(Term{"localLossShare", Quantity::Share, "k_local"}, 0, 10).byDefault(0);
inline constexpr std::array localLossFields{localLossShare.more(), localLossSum.more(), fittings.more()};

inline constexpr Field lift = number(Term{"lift", Quantity::Head, "h_lift"}, -1e4, 1e4).byDefault(0);
inline constexpr Field freeHead = number(Term{"freeHead", Quantity::Head, "h_free"}, 0, 1e4).byDefault(0);
inline constexpr Field headLoss = number(Term{"headLoss", Quantity::Head, "h"}, 0, 1e5);
inline constexpr Field availableHead = number(Term{"availableHead", Quantity::Head, "H_available"}, 0, 1e5);
inline constexpr Field maxVelocity = number(Term{"maxVelocity", Quantity::Velocity, "v_max"}, 0.01, 50);

inline constexpr Term reynolds{"reynolds", Quantity::Number, "Re"};
inline constexpr Term frictionFactor{"frictionFactor", Quantity::Number, "lambda"};
inline constexpr Term gradient{"gradient", Quantity::Gradient, "i"};
inline constexpr Term frictionLoss{"frictionLoss", Quantity::Head, "h_friction"};
inline constexpr Term localLoss{"localLoss", Quantity::Head, "h_local"};
inline constexpr Term requiredHead{"requiredHead", Quantity::Head, "H"};

inline constexpr CheckSpec velocityCheck{Term{"velocity", Quantity::Velocity}, "given"};
inline constexpr CheckSpec headCheck{Term{"head", Quantity::Head}, "Chemkor (4.1)"};

/// Of water at the temperature, unless it is given. Empty if refused.
std::optional<double> readViscosity(Sheet& sheet);

/// The law and the wall that are given, else the material's own. It adds nothing to the working.
Friction frictionOf(Sheet& sheet, const Material& material, double viscosity);

/// Adds the defaults that `frictionOf` took to the working.
void showFriction(Sheet& sheet, const Material& material, const Friction& friction);

/// All three, for a pipe of a known material. Empty if refused.
std::optional<Friction> readFriction(Sheet& sheet, const Material& material);

/// Refuses a roughness that would fill the bore.
bool roughnessSuits(Sheet& sheet, const Friction& friction, double bore);

void readLocalLosses(Sheet& sheet, PressureLine& line);

/// The working of λ. `Re`, `d` and the law's own terms are defined.
void showDarcyFactor(Sheet& sheet, const Friction& friction, double bore, const LineFlow& state);

/// The working from velocity to gradient, with notes on the law's range. `Q` and `d` are defined.
void showGradient(Sheet& sheet, const PressureLine& line, const LineFlow& state);

/// The working from gradient to the required head, which it returns. Local losses have been read.
double showHeads(Sheet& sheet, const LineFlow& state);

}  // namespace napor::line
