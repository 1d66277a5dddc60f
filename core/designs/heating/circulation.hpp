#pragma once

#include "designs/heating/scheme.hpp"

namespace napor::heating {

/// The mass flow in each section under a pressure that does not change with the flow, by the network solver. Each
/// section keeps its design temperature, and its valves the Kv that their drops imply. Empty if the flows do not
/// settle.
std::optional<std::vector<double>> circulate(const Scheme& scheme, double systemDrop);

}  // namespace napor::heating
