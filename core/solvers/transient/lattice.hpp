#pragma once

#include <array>
#include <span>
#include <utility>
#include <vector>

#include "solvers/transient/kernel.hpp"
#include "solvers/transient/node.hpp"

namespace napor::transient {

/// The pipes that share a time step, node after node in one set of arrays.
///
/// A wave is never copied on to the next node: it stays where it is, and the window through which the nodes see its
/// array slides by one. That halves the memory that a step runs through.
struct Lattice {
  struct Ends {
    Node* from = nullptr;
    Node* to = nullptr;
    /// 1 / B
    double admittance = 0;
    /// The pipe's end stands this much higher than its junction.
    double offset = 0;
  };

  /// How many steps the windows slide before the waves are moved back.
  static constexpr std::size_t slack = 256;

  double timeStep = 0;
  double unsteadyFriction = 0;
  /// Of each pipe.
  std::vector<Run> runs;
  std::vector<Ends> ends;
  /// Longer than the rest by the slack.
  std::vector<double> downWaves, upWaves;
  std::size_t slid = 0;
  std::vector<double> highest, lowest, vapour;
  /// Empty in a liquid with no gas. The nodes of alternate steps never hear of each other, so each set has its own.
  std::array<std::vector<double>, 2> cavities;
  /// B·Q (x) and H (y) in the middle of the reach after each node, a step ago; for unsteady friction alone.
  std::vector<Point> middles;

  [[nodiscard]] double* down() { return downWaves.data() + slack - slid; }
  [[nodiscard]] double* up() { return upWaves.data() + slid; }

  /// Steps the inner nodes, and adds the waves that arrive at the ends to the supply of their junctions.
  void advance();
  /// Starts a wave into each pipe from the heads of its junctions.
  void send();

  /// Of a pipe's inner nodes: the least (x) and the greatest (y) head above boiling so far, and where the least is.
  [[nodiscard]] std::pair<Point, std::size_t> spanOf(const Run& run) const;
  /// Gas is a cavity once it gives way more than the water does.
  [[nodiscard]] bool holdsCavity(const Run& run) const;

 private:
  void addUnsteadyFriction();
};

}  // namespace napor::transient
