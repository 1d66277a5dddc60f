#include "solvers/transient/simulation.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "solvers/transient/recorder.hpp"
#include "solvers/transient/settling.hpp"

namespace napor::transient {
namespace {

/// The step that a run goes on to, by what is found as it goes.
class Ending {
 public:
  Ending(const Grid& grid, std::size_t crossing)
      : crossing_(crossing),
        planned_(static_cast<std::size_t>(grid.steps)),
        most_(planned_ + static_cast<std::size_t>(grid.spareSteps)),
        end_(planned_) {}

  [[nodiscard]] std::size_t end() const { return end_; }
  [[nodiscard]] bool settledBy(std::size_t step) const { return step >= std::max(settledAt_, planned_); }

  void take(const Settling::Findings& found, std::size_t step) {
    // Three phases for the waves to do their worst, or longer for a slow swing, which lingers where it turns.
    const std::size_t quietAt = step + std::max(6 * crossing_, step / 10);
    if (found.widened) widenedAt_ = step;
    // A later collapse can be the harder, so cavities are followed for as long again as the worst so far took.
    const bool busy = found.busy || (found.parted && step < 2 * widenedAt_);
    settledAt_ = busy ? quietAt : std::max(settledAt_, widenedAt_ + crossing_);
    if (busy || found.widened) end_ = std::clamp(quietAt, planned_, most_);
  }

 private:
  /// Half a phase.
  std::size_t crossing_;
  std::size_t planned_;
  std::size_t most_;
  std::size_t end_;
  std::size_t settledAt_ = 0;
  std::size_t widenedAt_ = 0;
};

class Simulation {
 public:
  Simulation(const Graph& graph, const Grid& grid, const Recording& recording, bool withGas)
      : graph_(graph),
        grid_(grid),
        recording_(recording),
        withGas_(withGas),
        engine_(graph, grid, withGas),
        recorder_(engine_, recording) {}

  /// A run with no gas ends where it boils. `done` is the share of the progress that has been told.
  Outcome run(double& done) {
    // Looking costs as much as a few steps do.
    constexpr std::size_t longestStride = 128;
    const auto crossing =
        static_cast<std::size_t>(std::round(std::min(graph_.crossingTime / grid_.timeStep, mostSteps)));
    const std::size_t lookStride = std::clamp<std::size_t>(crossing / 4, 1, longestStride);
    const std::size_t progressStride = 1 + static_cast<std::size_t>(2e6 * grid_.steps / grid_.work());
    const double storedBefore = storedVolume();
    const double toldBefore = done;
    gatherNodes(out_.initialHead, &Lattice::highest, &Extremes::highest);
    Settling settling(engine_);

    Ending ending(grid_, crossing);
    std::size_t step = 0;
    const auto nextOf = [&step](std::size_t stride) { return (step / stride + 1) * stride; };
    while (step < ending.end() && !out_.stopped && !out_.parted) {
      const std::size_t next = std::min({nextOf(lookStride), nextOf(progressStride), ending.end()});
      recorder_.advance(std::exchange(step, next), next);
      if (step % lookStride == 0) {
        const Settling::Findings found = settling.look();
        if (!withGas_) out_.parted = found.boiled;
        ending.take(found, step);
        if (beyondBounds(settling.pressureHeads())) break;
      }
      if (recording_.progress && step % progressStride == 0) {
        done = toldBefore + (1 - toldBefore) * std::min(static_cast<double>(step) / grid_.steps, 1.0);
        out_.stopped = !recording_.progress(done);
      }
    }
    if (!withGas_ && !out_.parted) out_.parted = settling.look().boiled;
    out_.steps = static_cast<double>(step);
    out_.settled = ending.settledBy(step) && !out_.parted;
    out_.volumeError = storedBefore - storedVolume();
    finish();
    return std::move(out_);
  }

 private:
  [[nodiscard]] bool beyondBounds(Point heads) const {
    return recording_.bounds && (heads.x < recording_.bounds->x || heads.y > recording_.bounds->y);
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
    recorder_.finish(out_);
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
  Recorder recorder_;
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
