#include "solvers/transient/recorder.hpp"

#include <algorithm>

namespace napor::transient {

/// An inner node's head is the mean of the waves that it sent, in which friction cancels.
double Recorder::headAt(std::size_t segment, std::size_t node) {
  const Segment& pipe = engine_.graph.segments[segment];
  if (node == 0) return engine_.nodes[pipe.from].head;
  if (node == engine_.grid.segments[segment].reaches) return engine_.nodes[pipe.to].head;
  Lattice& lattice = engine_.latticeOf(segment);
  const std::size_t i = engine_.runOf(segment).first + node;
  return std::min(std::max((lattice.down()[i] + lattice.up()[i]) / 2, lattice.lowest[i]), lattice.highest[i]);
}

double Recorder::headAt(const Spot& spot) {
  const auto node = static_cast<std::size_t>(spot.reach);
  const double share = spot.reach - static_cast<double>(node);
  const double head = headAt(spot.segment, node);
  return share > 0 ? head + share * (headAt(spot.segment, node + 1) - head) : head;
}

void Recorder::sample(double time) {
  const std::optional<std::size_t>& link = recording_.deviceLink;
  const std::optional<std::size_t>& junction = recording_.probeJunction;
  history_.add({time, engine_.nodes[recording_.deviceJunction].head,
                junction ? engine_.nodes[*junction].head : headAt(recording_.probe),
                link ? engine_.links[*link].flow() : 0});
}

void Recorder::advance(std::size_t from, std::size_t to) {
  const std::size_t substeps = engine_.grid.substeps;
  const bool sampling = recording_.historySpans > 0;
  if (from == 0 && sampling) sample(0);
  if (from == 0 && frameStride_ > 0) keepFrame(0);
  for (std::size_t step = from + 1; step <= to; ++step) {
    const double time = static_cast<double>(step) * engine_.grid.timeStep;
    for (std::size_t substep = 1; substep <= substeps; ++substep) {
      engine_.advance(time, substep);
      if (sampling) sample(time - static_cast<double>(substeps - substep) * engine_.fine.lattice.timeStep);
    }
    if (step == nextFrame_) keepFrame(step);
  }
}

}  // namespace napor::transient
