#include "solvers/transient/simulation.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "solvers/transient/history.hpp"
#include "solvers/transient/settling.hpp"

namespace napor::transient {
namespace {

class Simulation {
 public:
  Simulation(const Graph& graph, const Grid& grid, const Recording& recording, bool withGas)
      : graph_(graph),
        grid_(grid),
        recording_(recording),
        withGas_(withGas),
        engine_(graph, grid, withGas),
        planned_(static_cast<std::size_t>(grid.steps)),
        history_(planned_ * grid.substeps, recording.historySpans),
        frameStride_(recording.frames > 0 ? (planned_ + recording.frames - 1) / recording.frames : 0) {}

  /// A run with no gas ends where it boils. `done` is the share of the progress that has been told.
  Outcome run(double& done) {
    // Looking costs as much as a few steps do.
    constexpr std::size_t longestStride = 128;
    const auto crossing = static_cast<std::size_t>(std::min(graph_.crossingTime / grid_.timeStep, mostSteps) + 0.5);
    const std::size_t lookStride = std::clamp<std::size_t>(crossing / 4, 1, longestStride);
    const std::size_t progressStride = 1 + static_cast<std::size_t>(2e6 * grid_.steps / grid_.work());
    const std::size_t most = planned_ + static_cast<std::size_t>(grid_.spareSteps);
    const double storedBefore = storedVolume();
    const double toldBefore = done;
    gatherNodes(out_.initialHead, &Lattice::highest, &Extremes::highest);
    Settling settling(engine_);
    record(0);
    keepFrame(0);

    // The step by which the run will have settled, and the one that it goes on to.
    std::size_t settledAt = 0;
    std::size_t end = planned_;
    std::size_t step = 0;
    while (step < end && !out_.stopped && !out_.parted) {
      advance(++step);
      if (step % lookStride == 0) {
        const Settling::Findings found = settling.look();
        if (!withGas_) out_.parted = found.boiled;
        // Three phases for the waves to do their worst, or longer for a slow swing, which lingers where it turns.
        const std::size_t quietAt = step + std::max(6 * crossing, step / 10);
        if (found.widened) settledAt = std::max(settledAt, step + crossing);
        if (found.busy) settledAt = quietAt;
        if (found.busy || found.widened) end = std::clamp(quietAt, planned_, most);
        if (beyondBounds(settling.pressureHeads())) break;
      }
      if (recording_.progress && step % progressStride == 0) {
        done = toldBefore + (1 - toldBefore) * std::min(static_cast<double>(step) / grid_.steps, 1.0);
        out_.stopped = !recording_.progress(done);
      }
    }
    if (!withGas_ && !out_.parted) out_.parted = settling.look().boiled;
    out_.steps = static_cast<double>(step);
    out_.settled = step >= std::max(settledAt, planned_) && !out_.parted;
    out_.volumeError = storedBefore - storedVolume();
    finish();
    return std::move(out_);
  }

 private:
  [[nodiscard]] bool beyondBounds(Point heads) const {
    return recording_.bounds && (heads.x < recording_.bounds->x || heads.y > recording_.bounds->y);
  }

  void advance(std::size_t step) {
    const double time = static_cast<double>(step) * grid_.timeStep;
    for (std::size_t substep = 1; substep <= grid_.substeps; ++substep) {
      engine_.advance(time, substep);
      record(time - static_cast<double>(grid_.substeps - substep) * engine_.fine.lattice.timeStep);
    }
    keepFrame(step);
  }

  /// An inner node's head is the mean of the waves that it sent, in which friction cancels.
  double headAt(std::size_t segment, std::size_t node) {
    if (node == 0) return engine_.nodes[graph_.segments[segment].from].head;
    if (node == grid_.segments[segment].reaches) return engine_.nodes[graph_.segments[segment].to].head;
    Lattice& lattice = engine_.latticeOf(segment);
    const std::size_t i = engine_.runOf(segment).first + node;
    return std::min(std::max((lattice.down()[i] + lattice.up()[i]) / 2, lattice.lowest[i]), lattice.highest[i]);
  }

  double headAt(const Spot& spot) {
    const auto node = static_cast<std::size_t>(spot.reach);
    const double share = spot.reach - static_cast<double>(node);
    const double head = headAt(spot.segment, node);
    return share > 0 ? head + share * (headAt(spot.segment, node + 1) - head) : head;
  }

  void record(double time) {
    if (recording_.historySpans == 0) return;
    const std::optional<std::size_t> link = recording_.deviceLink;
    const std::optional<std::size_t> junction = recording_.probeJunction;
    history_.add({time, engine_.nodes[recording_.deviceJunction].head,
                  junction ? engine_.nodes[*junction].head : headAt(recording_.probe),
                  link ? engine_.links[*link].flow() : 0});
  }

  /// A run that outlasts its plan keeps every other frame, as often as it must.
  void keepFrame(std::size_t step) {
    if (frameStride_ == 0 || step % frameStride_ != 0) return;
    out_.frameTime.push_back(static_cast<double>(step) * grid_.timeStep);
    for (const Spot& spot : recording_.frameSpots) out_.frameHead.push_back(headAt(spot));
    for (std::size_t i = 0; i < recording_.frameJunctions; ++i) out_.frameHead.push_back(engine_.nodes[i].head);
    const std::size_t count = out_.frameTime.size();
    if (count <= recording_.frames + 1) return;
    for (std::vector<double>* series : {&out_.frameTime, &out_.frameHead}) {
      const std::size_t width = series->size() / count;
      const std::size_t kept = (count + 1) / 2 * width;
      for (std::size_t i = 0; i < kept; ++i) (*series)[i] = (*series)[i + i / width * width];
      series->resize(kept);
    }
    frameStride_ *= 2;
  }

  /// Up to a constant: the water that the waves in flight stand for, less the cavities, plus what the nodes hold.
  double storedVolume() {
    double volume = 0;
    for (Zone* zone : {&engine_.common, &engine_.fine}) {
      Lattice& lattice = zone->lattice;
      for (std::size_t k = 0; k < lattice.runs.size(); ++k) {
        double heads = 0;
        for (std::size_t i = lattice.runs[k].first; i < lattice.runs[k].last; ++i) {
          heads += (lattice.down()[i] + lattice.up()[i + 1]) / 2;
          if (withGas_) heads -= 2 * (lattice.cavities[0][i] + lattice.cavities[1][i]);
        }
        volume += lattice.timeStep * lattice.ends[k].admittance * heads;
      }
      for (const Node* node : zone->nodes) volume += node->capacity * node->head - node->cavity;
      for (const Cluster& cluster : zone->clusters) volume += cluster.takenAhead();
    }
    return volume;
  }

  void gatherNodes(std::vector<double>& heads, std::vector<double> Lattice::*inner, Point Extremes::*atEnds) {
    out_.firstNodes.clear();
    for (std::size_t k = 0; k < graph_.segments.size(); ++k) {
      out_.firstNodes.push_back(heads.size());
      heads.push_back((engine_.nodes[graph_.segments[k].from].extremes.*atEnds).y);
      for (std::size_t i = 1; i < grid_.segments[k].reaches; ++i)
        heads.push_back((engine_.latticeOf(k).*inner)[engine_.runOf(k).first + i]);
      heads.push_back((engine_.nodes[graph_.segments[k].to].extremes.*atEnds).y);
    }
  }

  void finish() {
    out_.history = history_.finish();
    gatherNodes(out_.highestHead, &Lattice::highest, &Extremes::highest);
    gatherNodes(out_.lowestHead, &Lattice::lowest, &Extremes::lowest);
    out_.junctions.resize(graph_.junctions.size());
    for (std::size_t i = 0; i < graph_.junctions.size(); ++i) out_.junctions[i] = engine_.nodes[i].extremes;
    out_.links.resize(graph_.links.size());
    for (std::size_t k = 0; k < graph_.links.size(); ++k) out_.links[k] = engine_.links[k].effect();
    out_.protections.resize(graph_.protections.size());
    for (std::size_t i = 0; i < graph_.protections.size(); ++i) {
      Effect& effect = out_.protections[i] = engine_.guards[i].effect();
      if (effect.slamFlow > 0) effect.slamHead = effect.slamFlow * graph_.impedanceAt(graph_.protections[i].junction);
      if (graph_.protections[i].device.kind != Protection::Kind::PumpBypass) continue;
      effect.leastTaken = effect.taken = -engine_.links[engine_.protectionLinks[i]].effect().passed;
    }
    out_.volumeError += engine_.given;
    out_.volumePassed = engine_.givenBothWays;
    for (const LinkState& state : engine_.links) {
      const auto fixed = [&](std::size_t i) { return i < graph_.junctions.size() && graph_.junctions[i].fixed; };
      if (fixed(state.link().from) == fixed(state.link().to)) continue;
      out_.volumeError += fixed(state.link().from) ? state.effect().passed : -state.effect().passed;
      out_.volumePassed += state.effect().passedBothWays;
    }
  }

  const Graph& graph_;
  const Grid& grid_;
  const Recording& recording_;
  bool withGas_;
  Engine engine_;
  std::size_t planned_;
  History history_;
  std::size_t frameStride_;
  Outcome out_;
};

/// Gas keeps the pressure a little above boiling, which must not hide that the column has parted.
void markParted(const Graph& graph, const Grid& grid, const Spot& spot, Outcome& outcome) {
  const Segment& segment = graph.segments[spot.segment];
  const double along = segment.length * spot.reach / static_cast<double>(grid.segments[spot.segment].reaches);
  outcome.parted = spot;
  const double boiling = interpolate(segment.axis, along) + graph.liquid.vapourHead;
  const auto node = static_cast<std::size_t>(spot.reach);
  outcome.lowestHead[outcome.firstNodes[spot.segment] + node] = boiling;
  if (node == 0 || node == grid.segments[spot.segment].reaches)
    outcome.junctions[node == 0 ? segment.from : segment.to].lowest.y = boiling;
}

}  // namespace

Outcome simulate(const Graph& graph, const Grid& grid, const Recording& recording) {
  double done = 0;
  std::optional<Spot> parted;
  while (true) {
    Outcome outcome = Simulation(graph, grid, recording, parted.has_value()).run(done);
    const bool again = outcome.parted && !outcome.stopped && !recording.bounds;
    if (outcome.parted) parted = outcome.parted;
    if (again) continue;
    if (parted) markParted(graph, grid, *parted, outcome);
    return outcome;
  }
}

}  // namespace napor::transient
