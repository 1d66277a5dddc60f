#pragma once

#include "methods/conduit/terms.hpp"

namespace napor::conduit {

inline constexpr Field meanFlow = number(Term{"meanFlow", Quantity::Flow, "Q_mean"}, 1e-9, 300).usually(1e-7, 30);
inline constexpr Term peakFactor{"peakFactor", Quantity::Number, "K_max"};
inline constexpr Term minFlow{"minFlow", Quantity::Flow, "Q_min"};

/// How often the design flow of sewage may be exceeded. Rain has no such factor.
enum class Peaking { None, FivePercent, OnePercent };

double designFlow(double mean, Peaking peaking, Report& report);

}  // namespace napor::conduit
