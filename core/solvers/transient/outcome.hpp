#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "solvers/transient/node.hpp"

namespace napor::transient {

/// A place on a segment, counted in its reaches.
struct Spot {
  std::size_t segment = 0;
  double reach = 0;
};

struct Sample {
  double time = 0;
  double deviceHead = 0;
  double probeHead = 0;
  double deviceFlow = 0;
};

inline std::vector<double> columnOf(const std::vector<Sample>& history, double Sample::*member) {
  std::vector<double> column(history.size());
  for (std::size_t i = 0; i < column.size(); ++i) column[i] = history[i].*member;
  return column;
}

/// What to keep besides the envelopes. It hardly grows with the number of steps.
struct Recording {
  /// The history is cut into about this many spans, and keeps the highest and lowest heads of each; 0 keeps none.
  std::size_t historySpans = 0;
  /// The junction and the link that the history follows, and its second place: a spot, unless it is a junction.
  std::size_t deviceJunction = 0;
  std::optional<std::size_t> deviceLink{};
  Spot probe{};
  std::optional<std::size_t> probeJunction{};
  /// The most snapshots, evenly spaced in time, of the heads at these spots and then at the first so many junctions.
  std::size_t frames = 0;
  std::vector<Spot> frameSpots{};
  std::size_t frameJunctions = 0;
  /// For a search: the run ends as soon as the water boils, or a pressure head is below x or above y.
  std::optional<Point> bounds{};
  /// Told the share that is done, now and then. Returning false stops the run.
  std::function<bool(double)> progress{};
};

struct Outcome {
  std::vector<Extremes> junctions;
  /// By node, segment after segment, each with both its ends; and where each segment begins among them.
  std::vector<double> initialHead, highestHead, lowestHead;
  std::vector<std::size_t> firstNodes;
  std::vector<LinkEffect> links;
  std::vector<Effect> protections;
  std::vector<Sample> history;
  /// Frame after frame.
  std::vector<double> frameTime, frameHead;
  /// Where the column parts.
  std::optional<Spot> parted;

  /// In a graph with no demands: water in, less water out, less what pipes, cavities and protections have gained. It
  /// is 0 but for friction's own error.
  double volumeError = 0;
  /// All the water that passed a reservoir, to judge that by.
  double volumePassed = 0;
  /// How many steps were made.
  double steps = 0;
  /// No air was left to vent, the first cavities had closed, every store had swung out and back, and the envelopes had
  /// ceased to widen.
  bool settled = false;
  bool stopped = false;
};

}  // namespace napor::transient
