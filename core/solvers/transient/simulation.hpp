#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "solvers/transient/grid.hpp"

namespace napor::transient {

struct Sample {
  double time = 0;
  double deviceHead = 0;
  double probeHead = 0;
  double deviceFlow = 0;
};

/// What to keep besides the envelopes. It is spaced for the grid's own steps, and does not grow with their number.
struct Recording {
  /// The history is cut into this many spans, and keeps the highest and lowest heads of each; 0 keeps none.
  std::size_t historySpans = 0;
  double probeChainage = 0;
  /// Snapshots of the head along the line, evenly spaced in time.
  std::size_t frames = 0;
  /// Told the share that is done, now and then. Returning false stops the run.
  std::function<bool(double)> progress{};
};

struct Outcome {
  /// By node.
  std::vector<double> chainage, elevation, initialHead, highestHead, lowestHead;
  std::vector<Sample> history;
  /// Frame after frame, each with the head at `frameChainage`.
  std::vector<double> frameChainage, frameTime, frameHead;
  /// Where the column first parted.
  std::optional<double> separationChainage;

  /// The least and the most that the protection held of the line's water, m³.
  double leastTaken = 0;
  double mostTaken = 0;
  /// Water in, less water out, less what pipes, cavities and protection have gained: 0 but for friction's own error.
  double volumeError = 0;
  /// All the water that passed either end, to judge that by.
  double volumePassed = 0;
  /// The node at which the protection stood.
  double protectionChainage = 0;
  /// The air valves that let air in, along the line.
  std::vector<AirValve> openedValves;
  /// How many steps were made.
  double steps = 0;
  /// No air was left to vent, the first cavity had closed, and every store of water or air had swung out and back.
  bool settled = false;
  bool stopped = false;
};

/// The method of characteristics with vapour cavities at the nodes, from the steady state. The grid is affordable.
/// The run takes the grid's steps, and then its spare ones until the line has settled.
Outcome simulate(const Pipeline& line, const Grid& grid, const Recording& recording = {});

}  // namespace napor::transient
