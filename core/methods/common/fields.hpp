#pragma once

#include "sheet/sheet.hpp"

/// The fields and terms that calculators of every kind share.
namespace napor::common {

inline constexpr Field flow = number(Term{"flow", Quantity::Flow, "Q"}, 0, 1000).usually(1e-7, 50);
inline constexpr Field velocity = number(Term{"velocity", Quantity::Velocity, "v"}, 0, 50).usually(0, 15);
inline constexpr Field length = number(Term{"length", Quantity::Length, "L"}, 0.001, 1e7);
inline constexpr Field pressure = number(Term{"pressure", Quantity::Pressure, "p"}, 0, 100e6).usually(1e3, 40e6);
inline constexpr Field temperature = number(Term{"temperature", Quantity::Temperature, "t"}, 0, 300);
inline constexpr Field density = number(Term{"density", Quantity::Density, "rho"}, 300, 20e3);
inline constexpr Field axisDepth = number(Term{"axisDepth", Quantity::Length, "H"}, 0.01, 100).usually(0.1, 40);
inline constexpr Field cover = number(Term{"cover", Quantity::Length, "H_cover"}, 0.01, 100).usually(0.05, 40);

inline constexpr Term time{"time", Quantity::Time, "t"};
inline constexpr Term passed = Term{"passed"}.as(Type::Boolean);
inline constexpr Term chosen = Term{"chosen"}.as(Type::Boolean);
inline constexpr Term utilisation{"utilisation", Quantity::Share};

/// Water in a buried main, as the sources' tables take it.
inline constexpr Field coldWaterTemperature = temperature.byDefault(10.0, "Chemkor 4.1");

/// A cell, an input or a detail that is left out unless it is known.
constexpr Scalar ifKnown(std::optional<double> value) { return value ? Scalar(*value) : Scalar(); }
constexpr Scalar onlyIf(bool shown, Scalar value) { return shown ? value : Scalar(); }

/// A cell or a detail that is left out where the figure is unknown, which plain structs mark with 0.
constexpr Scalar unlessZero(double value) { return value != 0 ? Scalar(value) : Scalar(); }

}  // namespace napor::common
