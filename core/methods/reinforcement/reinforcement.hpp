#pragma once

#include "methods/station/station.hpp"

/// The line that must be added to a main for a greater flow, at the same lift. TKP 6.1.6.
namespace napor::reinforcement {

struct Input {
  station::Main main;
  station::Pumps pumps;
  double flow = 0;
  double newFlow = 0;
  double newPumpCount = 1;
  /// Of a line of the main's own material, whose length is then found.
  std::optional<double> addedBore{};
};

/// Returns whether a line of some bore has to be added, and so whether `addedBore` had a part.
bool reinforce(const Input& in, Report& report);

}  // namespace napor::reinforcement
