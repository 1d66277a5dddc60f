#pragma once

#include <functional>

#include "designs/network/load_cases.hpp"

namespace napor::network {

/// Gives a copy of a text that lives as long as the report.
using Keep = std::function<std::string_view(std::string_view)>;

/// The checks of every load case, and the warnings of pumps and valves in the peak hour.
void check(const Network& network, const LoadCases& cases, const Requirements& needs, const Keep& keep, Report& report);

}  // namespace napor::network
