#pragma once

#include <optional>

#include "catalog/pipes.hpp"
#include "methods/common/fields.hpp"

/// Which pipe: a catalogue name, or a material with its sizes.
namespace napor::section {

inline constexpr Field pipe{Term{"pipe"}.as(Type::Pipe)};
inline constexpr Field material = choice(Term{"material"}, materialIds);
inline constexpr Field outerDiameter = number(Term{"outerDiameter", Quantity::Size, "D"}, 0.002, 10).usually(0.005, 5);
inline constexpr Field wall = number(Term{"wall", Quantity::Size, "e"}, 0.0001, 1).usually(0.0003, 0.3);
inline constexpr Field bore = number(Term{"bore", Quantity::Size, "d"}, 0.001, 10).usually(0.003, 5);
inline constexpr std::array fields{material, pipe, outerDiameter, wall, bore};

inline constexpr Field anyPipe = pipe.with(&Field::gravityPipes, true);
inline constexpr std::array anyPipeFields{material, anyPipe, outerDiameter, wall, bore};

inline constexpr Field sdr = number(Term{"sdr", Quantity::Number, "SDR"}, 3, 1000).usually(4, 300);
inline constexpr Field materialDensity = number(Term{"materialDensity", Quantity::Density, "rho_pipe"}, 500, 20e3);
inline constexpr Field elasticModulus = number(Term{"elasticModulus", Quantity::Stress, "E"}, 10e6, 500e9);
inline constexpr Field poisson = number(Term{"poisson", Quantity::Number, "mu"}, 0, 0.5);
inline constexpr Term massPerMetre{"massPerMetre", Quantity::MassPerLength, "m"};

enum class Needs { Bore, Wall, OuterDiameter };

[[nodiscard]] bool given(const Sheet& sheet);

/// The material named, else the usual one with a note that says so.
const Material& readMaterial(Sheet& sheet, const Material& usual = pvcU);

/// Empty if refused.
std::optional<Pipe> read(Sheet& sheet, Needs needs, const Material& usual = pvcU);

/// Defines a pipe's symbols, and shows where its sizes come from.
void describe(const Pipe& chosen, Report& report);

/// The same for the calculator's own pipe, whose name becomes an output.
void show(Sheet& sheet, const Pipe& chosen);

/// kg/m: the printed mass if there is one, else by the density.
double massOf(const Pipe& chosen, std::optional<double> givenDensity, Report& report);

/// The same, reading the density only where it plays a part.
double showMass(Sheet& sheet, const Pipe& chosen);

/// A catalogue pipe's name as a cell or a detail.
inline Scalar nameOf(const Pipe& listed) { return std::string_view(listed.name); }

}  // namespace napor::section
