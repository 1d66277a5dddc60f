#pragma once

#include <vector>

#include "designs/route/node.hpp"

namespace napor::route {

/// Parts the line into repair sections no longer than `spacing`, between the valves and pressure breaks that it has.
/// A valve stands at a node where one is near enough, and at a node of its own otherwise.
void addLineValves(const Plan& plan, double spacing, std::vector<Node>& nodes);

}  // namespace napor::route
