#pragma once

#include <array>

#include "catalog/local_losses.hpp"
#include "sheet/declaration.hpp"
#include "solvers/friction/friction.hpp"

namespace napor::line {

inline constexpr auto lawIds = idsOf(frictionLaws);
inline constexpr Field frictionLaw = choice(Term{"frictionLaw"}, lawIds);
inline constexpr Field roughness = number(Term{"roughness", Quantity::Size, "k"}, 0, 0.02).usually(0, 0.008);
inline constexpr Field hazenWilliamsC =
    number(Term{"hazenWilliamsC", Quantity::Number, "C_HW"}, 20, 200).usually(40, 160);
inline constexpr Field kinematicViscosity =
    number(Term{"kinematicViscosity", Quantity::Viscosity, "nu"}, 1e-8, 1).usually(1e-7, 0.01);
inline constexpr std::array frictionFields{frictionLaw.more(), roughness.more(), hazenWilliamsC.more(),
                                           kinematicViscosity.more()};

inline constexpr auto fittingIds = idsOf(fittingLosses);
inline constexpr Field fitting = choice(Term{"fitting"}, fittingIds).required();
inline constexpr Field fittingCount = number(Term{"count", Quantity::Count, "n"}, 0, 1e6).byDefault(1);
inline constexpr std::array fittingColumns{fitting, fittingCount};
inline constexpr Field fittings = list(Term{"fittings"}, fittingColumns, 200);
inline constexpr Field localLossSum = number(Term{"localLossSum", Quantity::Number, "zeta"}, 0, 1e6).byDefault(0);
inline constexpr Field localLossShare =
    number(Term{"localLossShare", Quantity::Share, "k_local"}, 0, 10).usually(0, 3).byDefault(0);
inline constexpr std::array localLossFields{localLossShare.more(), localLossSum.more(), fittings.more()};

inline constexpr Field lift =
    number(Term{"lift", Quantity::Head, "h_lift"}, -1e4, 1e4).usually(-3000, 3000).byDefault(0);
inline constexpr Field freeHead =
    number(Term{"freeHead", Quantity::Head, "h_free"}, 0, 1e4).usually(0, 3000).byDefault(0);
inline constexpr Field headLoss = number(Term{"headLoss", Quantity::Head, "h"}, 0, 1e5);
inline constexpr Field availableHead =
    number(Term{"availableHead", Quantity::Head, "H_available"}, 0, 1e5).usually(0, 3000);
inline constexpr Field maxVelocity =
    number(Term{"maxVelocity", Quantity::Velocity, "v_max"}, 0.01, 50).usually(0.1, 15);

inline constexpr Term reynolds{"reynolds", Quantity::Number, "Re"};
inline constexpr Term frictionFactor{"frictionFactor", Quantity::Number, "lambda"};
inline constexpr Term gradient{"gradient", Quantity::Gradient, "i"};
inline constexpr Term frictionLoss{"frictionLoss", Quantity::Head, "h_friction"};
inline constexpr Term localLoss{"localLoss", Quantity::Head, "h_local"};
inline constexpr Term requiredHead{"requiredHead", Quantity::Head, "H"};

inline constexpr CheckSpec velocityCheck{Term{"velocity", Quantity::Velocity}, "given"};
inline constexpr CheckSpec headCheck{Term{"head", Quantity::Head}, "Chemkor (4.1)"};

}  // namespace napor::line
