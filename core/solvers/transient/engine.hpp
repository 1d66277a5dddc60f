#pragma once

#include <vector>

#include "solvers/transient/cluster.hpp"
#include "solvers/transient/grid.hpp"
#include "solvers/transient/lattice.hpp"

namespace napor::transient {

/// The pipes and the junctions that share a time step.
struct Zone {
  Lattice lattice;
  /// Every node but the reservoirs, and those of them that have pipes and nothing else.
  std::vector<Node*> nodes, plain;
  std::vector<Cluster> clusters;
  /// Each pipe that ends in a reservoir has a node of its own there.
  std::vector<Node*> sources;
  /// The junctions whose outflow an event changes.
  std::vector<std::size_t> driven;
};

/// A graph laid out on a grid, which makes one step after another by the method of characteristics. It points into
/// itself and into the graph.
class Engine {
 public:
  Engine(const Graph& graph, const Grid& grid, bool withGas);
  Engine(const Engine&) = delete;
  Engine& operator=(const Engine&) = delete;
  ~Engine();

  /// Makes the `substep`th fine step, from 1, of the step that ends at `time`.
  void advance(double time, std::size_t substep);

  /// The lattice and the nodes of a segment that is not rigid.
  [[nodiscard]] Lattice& latticeOf(std::size_t segment) {
    return grid.segments[segment].pace == Division::Pace::Fine ? fine.lattice : common.lattice;
  }
  [[nodiscard]] const Run& runOf(std::size_t segment) { return latticeOf(segment).runs[places[segment]]; }

  const Graph& graph;
  const Grid& grid;
  /// The graph's junctions, links and protections come first, in their own order.
  std::vector<Node> nodes;
  std::vector<LinkState> links;
  std::vector<Guard> guards;
  /// The links that the engine adds: rigid pipes, connections and bypasses.
  std::vector<Link> addedLinks;
  /// Of each segment among the runs of its lattice, and of each protection's link among `links`.
  std::vector<std::size_t> places, protectionLinks;
  Zone common, fine;
  /// Of each node of the fine zone through one step: what the common pipes supply (x), and its mean head (y).
  std::vector<Point> seams;
  /// The water that the reservoirs have given to pipes, m³: net, and both ways.
  double given = 0;
  double givenBothWays = 0;

 private:
  void solve(Zone& zone, double time);
};

/// Sets a node's outflows as the events have them at this time.
void driveOutflow(Node& node, const Junction& junction, double time);

}  // namespace napor::transient
