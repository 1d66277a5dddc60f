#pragma once

#include "calculators/route/fields.hpp"
#include "designs/route/design.hpp"

namespace napor::route {

/// Changes of input with which a design that has failed passes, found by designing it again with each. It gives the
/// new value of each field, the fields to go `without`, and the pipe that is then `found`. Empty if none is found.
std::optional<Record> findRepair(Sheet& sheet, const Design& design, const simulation::Progress& progress);

}  // namespace napor::route
