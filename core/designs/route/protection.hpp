#pragma once

#include "designs/route/protector.hpp"

/// What is to be said of a main's surges, once its guard is sized.
namespace napor::route {

/// The lowest (x) and the highest (y) head at a distance along a zone, over the load cases of one event. Empty where
/// none was simulated.
std::optional<Point> envelopeAt(const Protection& surge, std::size_t zone, bool trip, double distance);

/// The pressures at each node of a zone, lowest (x) and highest (y). Each list is empty where nothing was simulated.
struct Envelope {
  std::vector<Point> trip, closure, both;

  [[nodiscard]] double peakAt(std::size_t point) const { return both.empty() ? 0 : both[point].y; }
};

Envelope envelopeOf(const Basis& basis, const Alignment& alignment, const Protection& surge, std::size_t zone);

/// The lowest (x) and the highest (y) pressure of all; empty where nothing was simulated.
std::optional<Point> extremesOf(const Protection& surge);

/// The trip that needs the largest vessel; null where there is no vessel.
const simulation::Run* fullestVesselOf(const Protection& surge);

/// Of size 0 where there is none.
simulation::Vessel vesselOf(const Protection& surge, Report& report);

/// The checks of every run.
void checkSurge(const Basis& basis, const Main& main, const Protection& surge, Report& report);

/// Their warnings and conditions, each once.
void reviewSurge(const Basis& basis, const Main& main, const Protection& surge, Report& report);

/// The `reaches` that give the same grid again.
double reachesOf(const simulation::Run& run);

/// The lowest (x) and the highest (y) pressure of the trips or the closures between the two ends of a leg.
std::optional<Point> pressuresWithin(const Basis& basis, const Alignment& alignment, const Protection& surge,
                                     std::size_t zone, bool trip, std::size_t leg);

}  // namespace napor::route
