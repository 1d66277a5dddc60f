#pragma once

#include "methods/buried/options.hpp"

namespace napor::buried {

/// The checks of the ring with what would mend them, of the cover and of the frost, and the covers that pass them all.
/// With no depth of frost, the greatest that the cover allows is a condition. Returns the curve of `DepthScan`.
std::vector<Point> assess(const Section& laid, std::optional<double> frostDepth, Report& report);

/// For a design that has laid the pipe, and seen it fail: warns if it would fail at any other depth too.
void warnIfNoDepthPasses(const Pipe& pipe, const Ring& ring, const Burial& burial, std::optional<double> frostDepth,
                         Report& report);

}  // namespace napor::buried
