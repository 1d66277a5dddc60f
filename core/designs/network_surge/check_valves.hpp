#pragma once

#include "designs/network_surge/run.hpp"

namespace napor::network_surge {

/// Lists those that have shut in the run.
void findCheckValves(const Input& in, Run& run);

/// Each slam is a wave of its own, which is laid on the worst of the rest.
void addSlams(Run& run);

}  // namespace napor::network_surge
