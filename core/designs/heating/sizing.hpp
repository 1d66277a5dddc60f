#pragma once

#include "designs/heating/scheme.hpp"

namespace napor::heating {

struct SizingRules {
  pipework::SizeRange mains;
  /// For risers, connections and bypasses.
  pipework::SizeRange risers;
  pipework::SizeLimits limits;
  /// Of a radiator's valve that is not set to anything else; absent where it has a cock.
  std::optional<double> openKv{};
};

/// Gives each section its pipe and its loss at the design flow, with the radiators' valves open or as they are set.
void sizeSections(Scheme& scheme, const Building& building, const SizingRules& rules);

/// Level mains and rising one-pipe risers have to carry air away.
bool carriesAir(const Section& section, const Building& building);

}  // namespace napor::heating
