#pragma once

#include "designs/network_surge/run.hpp"
#include "designs/network_surge/terms.hpp"

namespace napor::network_surge {

/// Makes the checks, and says what they rely on and what the model leaves out. Returns the node to look at first.
std::optional<std::size_t> judge(const Input& in, const Run& run, Report& report);

/// The warnings and conditions of the events, the protections and all that is not modelled.
void review(const Input& in, const Run& run, Report& report);

}  // namespace napor::network_surge
