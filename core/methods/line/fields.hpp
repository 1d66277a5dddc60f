#pragma once

#include <optional>

#include "methods/common/fields.hpp"
#include "methods/line/line.hpp"

namespace napor::line {

/// Of water at the temperature, unless it is given. Empty if refused.
std::optional<double> readViscosity(Sheet& sheet);

/// The law, the viscosity, and whichever of roughness and Hazen–Williams C the law takes. Empty if refused.
std::optional<FrictionChoice> readFrictionChoice(Sheet& sheet);

/// Records among the result's inputs the law and the wall that were taken.
void echoFriction(Sheet& sheet, const Friction& friction);

/// Both, for a pipe of a known material. Empty if refused.
std::optional<Friction> readFriction(Sheet& sheet, const Material& material);

/// Names a viscosity that is given and, as the least Reynolds number now shows, has no part in the loss.
void noteIdleViscosity(Sheet& sheet, const Friction& friction, double leastReynolds);

/// Refuses a roughness that would fill the bore.
bool roughnessSuits(Sheet& sheet, const Friction& friction, double bore);

void refuseRoughness(Sheet& sheet, double bore);

void readLocalLosses(Sheet& sheet, Input& in);

Friction frictionOf(Sheet& sheet, const Material& material, double viscosity);
void showFriction(Sheet& sheet, const Material& material, const Friction& friction);
inline void showDarcyFactor(Sheet& sheet, const Friction& friction, double bore, const State& state) {
  darcyFactor(friction, bore, state.velocity, sheet);
}
inline void showGradient(Sheet& sheet, const Input& in, const State& state) {
  gradientAt(in.friction, in.bore, state.flow, sheet);
}

}  // namespace napor::line
