#include "designs/route/states.hpp"

#include <cmath>

#include "base/roots.hpp"

namespace napor::route {
namespace {

/// m. Heads that are nearer than this are the same.
constexpr double sameHead = 0.01;

/// The heads of one zone, whose far end is known.
class Zone {
 public:
  Zone(const Basis& basis, Alignment& alignment)
      : basis_(basis), given_(basis.heads), nodes_(alignment.nodes), legs_(alignment.legs), ends_(alignment.ends) {
    lost_.push_back(0);
    for (const Leg& leg : legs_) lost_.push_back(lost_.back() + leg.flow.headLoss);
  }

  /// `endIsGiven` is false where the far end takes whatever reaches it.
  void raise(bool endIsGiven) {
    findSupply();
    setMargins();
    findNeed();
    if (ends_.supply == Supply::ReducingValve && !ends_.available) setReducingValve();
    const bool pumped = ends_.supply == Supply::Pump;
    const double had = ends_.available.value_or(ends_.needed);
    const double start = pumped && endIsGiven ? std::min(had, ends_.needed) : had;
    ends_.delivered = pumped ? std::max(had, ends_.suction) : had;
    for (std::size_t i = 0; i < nodes_.size(); ++i) nodes_[i].heads.fill(start - lost_[i]);
    ends_.meets[indexOf(State::Running)] = true;
    if (rise_ > 0) set(State::HighLevel, [&](std::size_t i) { return start + rise_ - lost_[i]; });
    openWide();
    ends_.noFlowHead = std::max(headAtNoFlow(), ends_.highestEnd);
    if (ends_.shuts) set(State::ShutIn, [&](std::size_t) { return ends_.noFlowHead; });
    if (pumped || !ends_.shuts) stop(endIsGiven);
    for (Node& node : nodes_) {
      const double highest = *std::max_element(node.heads.begin(), node.heads.end());
      node.steadyPressure = std::max(0.0, pressureOf(basis_, highest - node.axis));
    }
  }

 private:
  [[nodiscard]] double metresOf(double pressure) const { return pressure / basis_.unitWeight(); }

  template <class HeadAt>
  void set(State state, const HeadAt& headAt) {
    ends_.meets[indexOf(state)] = true;
    for (std::size_t i = nodes_.size(); i-- > 0;) nodes_[i].heads[indexOf(state)] = headAt(i);
  }

  void findSupply() {
    const Node& start = nodes_.front();
    if (start.breaks) {
      ends_.supply = start.breaks->kind;
      if (ends_.supply == Supply::Tank) ends_.available = start.ground;
      if (start.breaks->outletPressure) ends_.available = start.axis + metresOf(*start.breaks->outletPressure);
      return;
    }
    ends_.supply = given_.pumped ? Supply::Pump : Supply::Reservoir;
    ends_.suction = given_.suctionHead.value_or(std::min(start.axis, given_.maxSuctionHead.value_or(start.axis)));
    rise_ = given_.pumped ? given_.maxSuctionHead.value_or(ends_.suction) - ends_.suction : given_.reservoirRise;
    ends_.available = given_.startHead;
    if (given_.startPressure) ends_.available = start.axis + metresOf(*given_.startPressure);
    if (given_.pump) ends_.available = ends_.suction + given_.pump->headAt(legs_.front().flow.flow);
  }

  /// Next to a free surface or an outfall no pump or pipe could give the margin, and none is asked.
  void setMargins() {
    constexpr double aboveOutfall = 0.5;  // m
    const double margin = metresOf(given_.margin);
    for (Node& node : nodes_) node.margin = margin;
    const bool freeSurface = ends_.available && (ends_.supply == Supply::Reservoir || ends_.supply == Supply::Tank);
    for (std::size_t i = 0; freeSurface && i < nodes_.size() && *ends_.available - nodes_[i].axis < 2 * margin; ++i)
      nodes_[i].margin = 0;
    for (std::size_t i = nodes_.size(); i-- > 0;) {
      const double clearance = ends_.lowestEnd + lost_.back() - lost_[i] - nodes_[i].axis;
      if (clearance >= margin || clearance < -sameHead || nodes_[i].axis > ends_.lowestEnd + aboveOutfall) break;
      nodes_[i].margin = 0;
    }
  }

  void findNeed() {
    ends_.dictating = legs_.size();
    ends_.needed = ends_.highestEnd + lost_.back();
    for (std::size_t i = 0; i < nodes_.size(); ++i) {
      const Node& node = nodes_[i];
      double own = node.axis + node.margin;
      if (node.drawOff() > 0) own = std::max(own, drawOffHeadOf(basis_, *node.station));
      own += lost_[i];
      ends_.sustained = ends_.sustained || own > ends_.lowestEnd + lost_.back() + sameHead;
      if (own <= ends_.needed + 1e-9) continue;
      ends_.needed = own;
      ends_.dictating = i;
    }
  }

  void setReducingValve() {
    constexpr double grain = 1e4;  // Pa
    const double axis = nodes_.front().axis;
    const double pressure = std::max(leastReducedPressure, basis_.unitWeight() * (ends_.needed - axis));
    ends_.available = axis + metresOf(grain * std::ceil(pressure / grain - 1e-9));
  }

  /// From the highest level. A pump with no curve has the parabola through its duty and its assumed shut-off head.
  [[nodiscard]] double headAt(double flow) const {
    if (ends_.supply != Supply::Pump) return ends_.delivered + rise_;
    if (given_.pump) return ends_.suction + rise_ + given_.pump->headAt(flow);
    const double share = square(flow / legs_.front().flow.flow);
    return ends_.suction + rise_ + (ends_.delivered - ends_.suction) * std::lerp(given_.shutoffRatio, 1.0, share);
  }

  [[nodiscard]] double headAtNoFlow() const {
    const bool byCurve = ends_.supply == Supply::Pump && given_.pump;
    return byCurve ? ends_.suction + rise_ + given_.pump->greatestHead() : headAt(0);
  }

  /// The heads at one flow from end to end.
  void flowThrough(double flow, std::vector<double>& heads) const {
    heads.assign(1, headAt(flow));
    double gradient = 0;
    for (std::size_t i = 0; i < legs_.size(); ++i) {
      const Candidate& candidate = *legs_[i].candidate;
      if (i == 0 || legs_[i - 1].candidate != &candidate)
        gradient = line::lossAt({candidate.pipe.bore, 1, candidate.friction, 0, basis_.localLossShare}, flow).headLoss;
      heads.push_back(heads.back() - gradient * legs_[i].length);
    }
  }

  /// The greatest flow at which the pipe is full. Past a crest that limits it, opening the end further only lets air
  /// in.
  void openWide() {
    constexpr double justFull = 0.1;  // m
    constexpr double noticed = 1.01;
    std::vector<double> heads;
    const auto shortfall = [&](double flow) {
      flowThrough(flow, heads);
      double most = ends_.lowestEnd - heads.back();
      for (std::size_t i = 1; i < legs_.size(); ++i)
        most = std::max(most, nodes_[i].axis + std::min(justFull, nodes_[i].margin) - heads[i]);
      return most;
    };
    const double design = legs_.front().flow.flow;
    double most = design;
    for (int doublings = 0; !given_.flowLimited && doublings < 30 && shortfall(most) < 0; ++doublings) most *= 2;
    const double flow = shortfall(most) <= 0 ? most : findRoot(shortfall, 1e-3 * design, most, 1e-9).value_or(0);
    const bool otherLevels = rise_ > 0 || ends_.lowestEnd < ends_.highestEnd;
    if (flow == 0 || (flow < noticed * legs_.back().flow.flow && !otherLevels)) return;
    ends_.wideOpenFlow = flow;
    flowThrough(flow, heads);
    set(State::WideOpen, [&](std::size_t i) { return heads[i]; });
  }

  /// With nothing coming in, the water stands at the end's head, or as high as a crest beyond it.
  void stop(bool endIsGiven) {
    double standing = endIsGiven || !ends_.shuts ? ends_.highestEnd : nodes_.back().head();
    set(State::Stopped,
        [&](std::size_t i) { return standing = std::max(standing, std::min(nodes_[i].axis, nodes_[i].head())); });
  }

  const Basis& basis_;
  const HeadBasis& given_;
  std::vector<Node>& nodes_;
  const std::vector<Leg>& legs_;
  Ends& ends_;
  /// From the start to each node, at the design flow.
  std::vector<double> lost_;
  /// Of the source's level above its lowest.
  double rise_ = 0;
};

}  // namespace

void raiseHeads(const Basis& basis, Main& main) {
  const HeadBasis& given = basis.heads;
  const double axis = main.end().axis;
  double highest = std::max(axis + given.endPressure.value_or(0) / basis.unitWeight(), given.maxEndHead.value_or(axis));
  double lowest = std::clamp(given.minEndHead.value_or(highest), axis, highest);
  bool endIsGiven = given.endPressure || given.maxEndHead;
  for (std::size_t z = main.zones.size(); z-- > 0; endIsGiven = true) {
    Alignment& zone = main.zones[z];
    zone.ends.highestEnd = highest;
    zone.ends.lowestEnd = lowest;
    // Every break shuts the zone above it, but for a tank that a pump of an open main just pours into.
    const std::optional<PressureBreak>& below = zone.nodes.back().breaks;
    zone.ends.shuts = given.shuts || (below && (below->kind == Supply::ReducingValve || z > 0 || !given.pumped));
    Zone(basis, zone).raise(endIsGiven);
    const double loss = zone.ends.supply == Supply::ReducingValve ? reducingValveLoss : 0;
    highest = lowest = zone.nodes.front().head() + loss / basis.unitWeight();
  }
}

}  // namespace napor::route
