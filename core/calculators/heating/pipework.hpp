#pragma once

#include <vector>

#include "calculators/heating/carrier.hpp"
#include "methods/line/fields.hpp"
#include "methods/maker/maker.hpp"
#include "methods/pipework/pipe_drop.hpp"

/// The pipes of a heating system: their ranges, their limits and the working of their loss.
namespace napor::pipework {

inline constexpr Field range = choice(Term{"range"}, rangeIds).byDefault("steel-ordinary");
inline constexpr Field maxDropPerMetre =
    number(Term{"maxDropPerMetre", Quantity::DropPerLength, "R_max"}, 0.1, 1e5).byDefault(150, ourChoice);
inline constexpr Field largeResistances = flag(Term{"largeResistances"});
inline constexpr Field vented = flag(Term{"vented"});
inline constexpr Field frictionShare =
    number(Term{"ringFrictionShare", Quantity::Share, "k_friction"}, 0.01, 1).byDefault(0.65, ourChoice);

inline constexpr Term dropPerMetre{"dropPerMetre", Quantity::DropPerLength, "R"};
inline constexpr Term meanDropPerMetre{"meanDropPerMetre", Quantity::DropPerLength, "R_mean"};
inline constexpr Term frictionDrop{"frictionDrop", Quantity::Drop, "Deltap_friction"};
inline constexpr Term localDrop{"localDrop", Quantity::Drop, "Z"};
inline constexpr Term valveDrop{"valveDrop", Quantity::Drop, "Deltap_valve"};

inline constexpr CheckSpec noiseCheck{Term{"noise", Quantity::Velocity}, "Heating 2.1"};
inline constexpr CheckSpec airCheck{Term{"air-removal", Quantity::Velocity}, "Heating 2.1"};
inline constexpr CheckSpec heatCheck{Term{"material-temperature", Quantity::Temperature}, "Chemkor 3.1"};
inline constexpr CheckSpec availableCheck{Term{"available-drop", Quantity::Drop}, "given"};

/// One wall of each size, by bore: the series asked for, else the thickest. Threaded steel goes on in welded sizes.
/// Empty if refused.
std::vector<Pipe> pipesOfRange(Sheet& sheet, std::string_view id);

/// The maker's catalogue by bore if there is one, else the range. Empty if refused.
std::vector<Pipe> readRange(Sheet& sheet);

double readVelocityLimit(Sheet& sheet);

/// The roughness of a pipe, with the material's own added to the working.
double showRoughness(Sheet& sheet, const Material& material);

/// From the velocity to the loss per metre. `G`, `rho` and `d` are defined.
void showFlow(Sheet& sheet, const heating::Coolant& coolant, const heating::Liquid& liquid,
              const heating::PipeFlow& flow, double bore, double roughness);

/// Plastics that our data rates only for cold water fail above that.
void checkMaterial(Sheet& sheet, const Material& material, double temperature);

}  // namespace napor::pipework
