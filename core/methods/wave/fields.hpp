#pragma once

#include <optional>

#include "methods/section/section.hpp"
#include "methods/soil/fields.hpp"
#include "methods/wave/wave.hpp"

namespace napor::wave {

inline constexpr Field length = common::length.usually(0, 300e3);

inline constexpr std::array propertyFields{section::elasticModulus.more(),
                                           section::poisson.more(),
                                           soilModulus.more(),
                                           soilPoisson.more(),
                                           bulkModulus.more(),
                                           density.more()};

/// Doubts a flow that is a trickle or a jet in this bore: nobody asks about the surge of either.
void expectFlowIn(Sheet& sheet, double bore);

Restraint readRestraint(Sheet& sheet);

/// What `siteSoil` stands for round a plastic pipe; null where it is not given, where another soil is, or if refused.
const ElasticSoil* readSiteSoil(Sheet& sheet, const Pipe& pipe);

/// Empty if refused.
std::optional<Input> read(Sheet& sheet, const Pipe& pipe, const ElasticSoil* ofSite = nullptr);

}  // namespace napor::wave
