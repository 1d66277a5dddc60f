#include "solvers/transient/simulation.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "base/constants.hpp"
#include "solvers/transient/boundary.hpp"
#include "solvers/transient/history.hpp"
#include "solvers/transient/kernel.hpp"
#include "solvers/transient/swing.hpp"

namespace napor::transient {
namespace {

/// B and R of the reach from a node to the next.
struct Reach {
  double impedance = 0;
  double resistance = 0;

  bool operator==(const Reach&) const = default;
};

struct SpecialNode {
  std::size_t index;
  Boundary boundary;
  double head;
  /// Water comes back to drive out or to squeeze the air that enters here.
  bool refills = false;
  bool admittedAir = false;
  Swing swing{};

  /// Whether what it holds has yet to do its worst.
  bool busy() {
    if (boundary.stores()) return swing.goesOn(boundary.taken());
    if (!boundary.holdsAir()) return false;
    admittedAir = true;
    return refills && (boundary.airValve->outletArea > 0 || swing.goesOn(boundary.pocket()));
  }
};

struct RunState {
  Run run;
  bool cavities = false;
};

class Simulation {
 public:
  Simulation(const Pipeline& line, const Grid& grid)
      : line_(line), timeStep_(grid.timeStep), device_(line, line.gradeLine(line.flow).back().y) {
    layOutNodes(grid);
    layOutBoundaries();
    findWhatCanSettle();
  }

  Outcome run(std::size_t steps, std::size_t spareSteps, const Recording& recording) {
    History history(steps, recording.historySpans);
    const std::size_t probe = nodeNear(recording.probeChainage);
    const std::size_t frameStride = recording.frames > 0 ? (steps + recording.frames - 1) / recording.frames : 0;
    const std::size_t progressStride = 1 + 2'000'000 / (last_ + 100);
    const std::size_t deviceNode = line_.pumped() ? 0 : last_;
    if (frameStride > 0) chooseFrameNodes();
    const double storedBefore = storedVolume();

    std::size_t settledAt = 0;
    std::size_t step = 0;
    for (; step <= std::clamp(settledAt, steps, steps + spareSteps) && !out_.stopped; ++step) {
      const double time = static_cast<double>(step) * timeStep_;
      if (step > 0) advance(time);
      if (std::exchange(busy_, false)) settledAt = step + quietStepsAfter(step);
      if (recording.historySpans > 0) history.add({time, headAt(deviceNode), headAt(probe), deviceFlow_});
      if (frameStride > 0 && step % frameStride == 0) keepFrame(time);
      if (recording.progress && step % progressStride == progressStride - 1) {
        out_.stopped = !recording.progress(std::min(static_cast<double>(step) / static_cast<double>(steps), 1.0));
      }
    }
    out_.steps = static_cast<double>(step - 1);
    out_.settled = settledAt < step;
    for (const SpecialNode& node : specials_) {
      if (node.admittedAir) out_.openedValves.push_back(*node.boundary.airValve);
    }
    out_.volumeError -= storedVolume() - storedBefore;
    out_.history = history.finish();
    // The liquid loop records a head below vapour pressure before that step is done again with cavities.
    for (std::size_t i = 0; i <= last_; ++i) out_.lowestHead[i] = std::max(out_.lowestHead[i], vapour_[i]);
    return std::move(out_);
  }

 private:
  void layOutNodes(const Grid& grid) {
    const double flow = line_.startsAtRest() ? 0 : line_.flow;
    out_.chainage = {0};
    out_.initialHead = {line_.gradeLine(flow).front().y};
    for (std::size_t s = 0; s < line_.stretches.size(); ++s) {
      const Stretch& stretch = line_.stretches[s];
      const auto count = static_cast<double>(grid.reaches[s]);
      const double start = out_.chainage.back();
      for (std::size_t i = 1; i <= grid.reaches[s]; ++i) {
        // B keeps the true wave speed, so that fitting the grid shifts only the time of travel and not the surge.
        reaches_.push_back({impedanceOf(stretch), resistanceOf(stretch) / count});
        out_.chainage.push_back(start + stretch.length * static_cast<double>(i) / count);
        out_.initialHead.push_back(out_.initialHead.back() - reaches_.back().resistance * square(flow));
      }
    }
    last_ = reaches_.size();
    for (const double chainage : out_.chainage) {
      out_.elevation.push_back(interpolate(line_.profile, chainage));
      vapour_.push_back(out_.elevation.back() + line_.vapourHead);
    }
    out_.highestHead = out_.lowestHead = out_.initialHead;
    cavity_.resize(last_ + 1);
    for (auto& buffer : waves_) buffer.resize(last_ + 1);
    after_ = {waves_[0].data(), waves_[1].data()};
    before_ = {waves_[2].data(), waves_[3].data()};
    for (std::size_t i = 0; i <= last_; ++i) send(i, out_.initialHead[i], flow, flow);
    waves_[2].assign(waves_[0].begin(), waves_[0].end());
    waves_[3].assign(waves_[1].begin(), waves_[1].end());
    deviceFlow_ = flow;
    if (line_.unsteadyFriction > 0) lastEndFlows_.assign(last_, {flow, flow});
  }

  [[nodiscard]] double levelOf(const AirValve* valve) const {
    return valve != nullptr ? interpolate(line_.profile, valve->chainage) : -HUGE_VAL;
  }

  /// Of several valves that are nearest to one node, the highest counts.
  std::vector<const AirValve*> airValveAtEachNode(std::size_t protectedNode) {
    std::vector<const AirValve*> airValves(last_ + 1);
    for (const AirValve& valve : line_.airValves) {
      std::size_t node = offReservoir(nodeNear(valve.chainage));
      // A node has either a store or a pocket of air.
      if (node == protectedNode && line_.protection.stores())
        node = offReservoir(node < last_ / 2 ? node + 1 : std::max<std::size_t>(node, 1) - 1);
      const AirValve*& nearest = airValves[node];
      if (levelOf(&valve) >= levelOf(nearest)) nearest = &valve;
    }
    return airValves;
  }

  void layOutBoundaries() {
    const std::size_t reservoir = line_.pumped() ? last_ : 0;
    const std::size_t protectedNode = offReservoir(nodeNear(line_.protection.chainage));
    const std::vector<const AirValve*> airValves = airValveAtEachNode(protectedNode);
    specialAt_.assign(last_ + 1, -1);
    out_.protectionChainage = out_.chainage[protectedNode];

    for (std::size_t i = 0; i <= last_; ++i) {
      const bool protects = i == protectedNode && line_.protection.kind != Protection::Kind::None;
      if (i > 0 && i < last_ && reaches_[i - 1] == reaches_[i] && !protects && airValves[i] == nullptr) {
        if (runs_.empty() || runs_.back().run.last != i) {
          runs_.push_back({{i, i, reaches_[i].resistance / (4 * square(reaches_[i].impedance))}});
        }
        ++runs_.back().run.last;
      } else if (i != reservoir) {
        // An air valve opens by its own level, though the node beside its crest lies lower.
        const double level = std::max(out_.elevation[i], std::min(levelOf(airValves[i]), out_.initialHead[i]));
        Boundary boundary(line_, timeStep_, level, out_.initialHead[i]);
        boundary.device = i == last_ - reservoir ? &device_ : nullptr;
        boundary.protection = protects ? &line_.protection : nullptr;
        boundary.airValve = airValves[i];
        specialAt_[i] = static_cast<int>(specials_.size());
        specials_.push_back({i, boundary, out_.initialHead[i]});
      }
    }
  }

  /// On a crest that stands above all the water between it and the reservoir, a pocket or a cavity only grows.
  void findWhatCanSettle() {
    double level = line_.reservoirHead;
    for (std::size_t n = 0; n <= last_; ++n) {
      const std::size_t i = line_.pumped() ? last_ - n : n;
      if (vapour_[i] >= line_.reservoirHead) awaitingCollapse_ = false;
      if (specialAt_[i] < 0) continue;
      SpecialNode& node = specials_[static_cast<std::size_t>(specialAt_[i])];
      if (node.boundary.airValve == nullptr) continue;
      const double own = interpolate(line_.profile, node.boundary.airValve->chainage);
      node.refills = own < level;
      level = std::max(level, own);
    }
  }

  /// Three phases for the waves to do their worst, or longer for a slow swing, which lingers where it turns.
  [[nodiscard]] std::size_t quietStepsAfter(std::size_t step) const { return std::max(6 * last_, step / 10); }

  [[nodiscard]] std::size_t nodeNear(double chainage) const {
    const auto& at = out_.chainage;
    const auto next = static_cast<std::size_t>(std::lower_bound(at.begin() + 1, at.end() - 1, chainage) - at.begin());
    return chainage - at[next - 1] < at[next] - chainage ? next - 1 : next;
  }

  [[nodiscard]] std::size_t offReservoir(std::size_t node) const {
    return line_.pumped() ? std::min(node, last_ - 1) : std::max<std::size_t>(node, 1);
  }

  void send(std::size_t i, double head, double inflow, double outflow) {
    const auto carried = [](const Reach& r, double q) { return q * (r.impedance - r.resistance * std::abs(q)); };
    if (i > 0) after_.up[i] = head - carried(reaches_[i - 1], inflow);
    if (i < last_) after_.down[i] = head + carried(reaches_[i], outflow);
  }

  [[nodiscard]] double inflowAt(std::size_t i, double head) const {
    return i > 0 ? (before_.down[i - 1] - head) / reaches_[i - 1].impedance : 0;
  }

  [[nodiscard]] double outflowAt(std::size_t i, double head) const {
    return i < last_ ? (head - before_.up[i + 1]) / reaches_[i].impedance : 0;
  }

  /// After a step. An inner node's head is the mean of the waves that it sent, in which friction cancels.
  [[nodiscard]] double headAt(std::size_t i) const {
    if (specialAt_[i] >= 0) return specials_[static_cast<std::size_t>(specialAt_[i])].head;
    if (i == 0 || i == last_) return line_.reservoirHead;
    if (cavity_[i] > 0) return vapour_[i];
    return std::max(vapour_[i], std::min((after_.down[i] + after_.up[i]) / 2, out_.highestHead[i]));
  }

  void advanceRuns() {
    const NodeLevels levels{vapour_.data(), out_.highestHead.data(), out_.lowestHead.data(), cavity_.data()};
    for (RunState& state : runs_) {
      if (!state.cavities && !advanceLiquid(state.run, before_, after_, levels)) continue;
      state.cavities = advanceWithCavities(state.run, before_, after_, levels);
      parted_ = parted_ || state.cavities;
      for (std::size_t i = state.run.first; !out_.separationChainage && i < state.run.last; ++i) {
        if (cavity_[i] > 0) out_.separationChainage = out_.chainage[i];
      }
    }
  }

  void advanceSpecial(SpecialNode& node) {
    const std::size_t i = node.index;
    const double left = i > 0 ? 1 / reaches_[i - 1].impedance : 0;
    const double right = i < last_ ? 1 / reaches_[i].impedance : 0;
    const double impedance = 1 / (left + right);
    const double arriving = (i > 0 ? before_.down[i - 1] * left : 0) + (i < last_ ? before_.up[i + 1] * right : 0);
    const double head = node.head = node.boundary.advance({arriving * impedance, impedance});
    send(i, head, inflowAt(i, head), outflowAt(i, head));

    out_.highestHead[i] = std::max(out_.highestHead[i], head);
    out_.lowestHead[i] = std::min(out_.lowestHead[i], head);

    out_.leastTaken = std::min(out_.leastTaken, node.boundary.taken());
    out_.mostTaken = std::max(out_.mostTaken, node.boundary.taken());
    if (node.boundary.boiling() && !out_.separationChainage) out_.separationChainage = out_.chainage[i];
    parted_ = parted_ || node.boundary.boiling();
    busy_ = node.busy() || busy_;
    if (node.boundary.device == nullptr) return;
    const double inflow = device_.inflowAt(head);
    deviceFlow_ = i == 0 ? inflow : -inflow;
    countVolume(inflow);
  }

  void countVolume(double inflow) {
    out_.volumeError += timeStep_ * inflow;
    out_.volumePassed += timeStep_ * std::abs(inflow);
  }

  void advance(double time) {
    if (line_.unsteadyFriction > 0) addUnsteadyFriction();
    std::swap(before_, after_);
    device_.moveTo(time);
    const bool wasParted = std::exchange(parted_, false);
    advanceRuns();
    for (SpecialNode& node : specials_) advanceSpecial(node);
    if (wasParted && !parted_) awaitingCollapse_ = false;
    busy_ = busy_ || (parted_ && awaitingCollapse_);

    const std::size_t reservoir = line_.pumped() ? last_ : 0;
    const double inflow = inflowAt(reservoir, line_.reservoirHead);
    const double outflow = outflowAt(reservoir, line_.reservoirHead);
    send(reservoir, line_.reservoirHead, inflow, outflow);
    countVolume(outflow - inflow);
  }

  /// Brunone's term, k/2·(∂Q/∂t + c·sign Q·|∂Q/∂x|), centred on each reach and on the step just made.
  void addUnsteadyFriction() {
    double leftFlow = outflowAt(0, headAt(0));
    for (std::size_t i = 0; i < last_; ++i) {
      const double rightHead = headAt(i + 1);
      const Point now{leftFlow, inflowAt(i + 1, rightHead)};
      const Point last = std::exchange(lastEndFlows_[i], now);
      leftFlow = outflowAt(i + 1, rightHead);
      const double inTime = (now.x + now.y - last.x - last.y) / 2;
      const double inSpace = std::abs(now.y - now.x + last.y - last.x) / 2;
      const double direction = now.x + now.y + last.x + last.y < 0 ? -1 : 1;
      const double loss = line_.unsteadyFriction / 2 * reaches_[i].impedance * (inTime + direction * inSpace);
      after_.down[i] -= loss;
      after_.up[i + 1] += loss;
    }
  }

  /// Up to a constant: the water that the waves in flight stand for, less the cavities, plus the protection's.
  [[nodiscard]] double storedVolume() const {
    double volume = 0;
    for (std::size_t i = 0; i < last_; ++i) {
      volume += timeStep_ * (after_.down[i] + after_.up[i + 1] - 4 * cavity_[i]) / 2 / reaches_[i].impedance;
    }
    for (const SpecialNode& node : specials_) volume += node.boundary.takenAhead() - node.boundary.pocket();
    return volume;
  }

  void chooseFrameNodes() {
    constexpr std::size_t mostIntervals = 80;
    const std::size_t intervals = std::min(last_, mostIntervals);
    for (std::size_t i = 0; i <= intervals; ++i) {
      frameNodes_.push_back(i * last_ / intervals);
      out_.frameChainage.push_back(out_.chainage[frameNodes_.back()]);
    }
  }

  void keepFrame(double time) {
    out_.frameTime.push_back(time);
    for (const std::size_t node : frameNodes_) out_.frameHead.push_back(headAt(node));
  }

  const Pipeline& line_;
  double timeStep_;
  Device device_;
  Outcome out_;
  std::size_t last_ = 0;
  std::vector<Reach> reaches_;
  std::vector<double> vapour_, cavity_;
  std::array<std::vector<double>, 4> waves_;
  Waves before_{}, after_{};
  std::vector<RunState> runs_;
  std::vector<SpecialNode> specials_;
  std::vector<int> specialAt_;
  std::vector<std::size_t> frameNodes_;
  /// The flows at the two ends of each reach, a step ago.
  std::vector<Point> lastEndFlows_;
  double deviceFlow_ = 0;
  /// In the step just made: a cavity is open; something has yet to do its worst.
  bool parted_ = false;
  bool busy_ = false;
  /// The column has not yet parted and closed again, and can.
  bool awaitingCollapse_ = true;
};

}  // namespace

Outcome simulate(const Pipeline& line, const Grid& grid, const Recording& recording) {
  return Simulation(line, grid)
      .run(static_cast<std::size_t>(grid.steps), static_cast<std::size_t>(grid.spareSteps), recording);
}

}  // namespace napor::transient
