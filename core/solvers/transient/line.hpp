#pragma once

#include <vector>

#include "solvers/transient/pipeline.hpp"
#include "solvers/transient/simulation.hpp"

/// A pipeline as a graph, and what comes of it along its chainage.
namespace napor::transient {

/// Its segments follow the line, cut at every change of pipe and at every protection. Its first link is the valve or
/// the pump. Its protections are the air valves in their order, and then the line's own.
Graph graphOf(const Pipeline& line);

/// With about that many reaches.
Grid gridOf(const Pipeline& line, double duration, double reaches);

/// With `least` reaches or more, and every time of travel within 1 %, as far as `budget` node-steps allow.
Grid chooseGrid(const Pipeline& line, double duration, double least, double budget);

struct LineOutcome : Outcome {
  /// By node. Where two segments meet there are two.
  std::vector<double> chainage, elevation;
  /// Of the heads in each frame.
  std::vector<double> frameChainage;
  /// At the valve or the pump.
  Extremes device;

  [[nodiscard]] double chainageOf(const Spot& node) const {
    return chainage[firstNodes[node.segment] + static_cast<std::size_t>(node.reach)];
  }
};

/// The places of the recording are filled in: the history is of the valve or the pump, and of the probe.
LineOutcome simulate(const Pipeline& line, const Grid& grid, Recording recording = {}, double probeChainage = 0);

}  // namespace napor::transient
