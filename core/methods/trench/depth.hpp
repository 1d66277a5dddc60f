#pragma once

#include <optional>

#include "catalog/pipes.hpp"
#include "methods/trench/terms.hpp"

/// How deep a pipe must lie. Every cover is in metres, to the crown; each check returns false if it fails.
namespace napor::trench {

enum class Carries { Water, Sewage };

/// How far the underside of a water main lies below the frost. Chemkor 5.2.
inline constexpr double mainBelowFrost = 0.5;

double leastCoverOver(const Pipe& pipe);

/// `typedLeast` stands in for the source's least cover. A pass that it alone allows is on condition.
bool checkCover(const Pipe& pipe, double cover, Report& report, std::optional<double> typedLeast = std::nullopt);

/// The cover at which `checkFrost` just passes. It is below zero where the frost asks for none.
double coverAgainstFrost(const Pipe& pipe, Carries carries, double frost);

/// Without a depth of frost it says that the check was not made.
bool checkFrost(const Pipe& pipe, Carries carries, double cover, std::optional<double> frost, Report& report);

}  // namespace napor::trench
