#include "designs/route/crossings.hpp"

#include <algorithm>

#include "base/constants.hpp"

namespace napor::route {

const Pipe* casingFor(const Pipe& pipe) {
  const std::span<const PipeRange> ranges = pipeRanges();
  for (const Pipe& casing : findById(ranges, "steel")->pipes) {
    if (withinLimit(pipe.outerDiameter + casingGap, casing.bore)) return &casing;
  }
  return nullptr;
}

double Crossing::envelopeOf(const Pipe& pipe) const {
  if (!cased) return pipe.outerDiameter;
  const Pipe* casing = casingFor(pipe);
  return casing != nullptr ? casing->outerDiameter : pipe.outerDiameter + 2 * casingGap;
}

double Crossing::gapTo(const Pipe& pipe, double axis) const {
  const double radius = envelopeOf(pipe) / 2;
  const double below = level - axis - radius;
  return is("utility") ? std::max(below, axis - radius - level - width) : below;
}

}  // namespace napor::route
