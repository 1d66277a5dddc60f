#include "designs/route/trace.hpp"

#include <cmath>

#include "designs/route/grading.hpp"
#include "designs/route/line_valves.hpp"
#include "methods/trench/depth.hpp"
#include "methods/trench/earthworks.hpp"

namespace napor::route {
namespace {

/// Ours, all in metres. An added point that is this near to another is that point.
constexpr double samePoint = 0.5;
/// On flat ground the grade may break this often; and a surveyed point this far from both neighbours is a corner.
constexpr double shortestGrade = 100;
/// The pipe goes down to a crossing or a deep block over this length.
constexpr double rampLength = 50;
/// What is left under a crossing for the slope, and for straight grades on both sides.
constexpr double roomAtCrossing = 0.5;
/// A level is printed down to this.
constexpr double printedStep = 0.01;

/// The depth of the axis at the least cover.
double leastDepthOf(const Basis& basis, const Candidate& candidate) {
  const Pipe& pipe = candidate.pipe;
  const double belowFrost = trench::coverAgainstFrost(pipe, trench::Carries::Water, basis.frostDepth.value_or(0));
  const double cover = basis.profile.cover.value_or(std::max(belowFrost, trench::leastCoverOver(pipe)));
  const double depth = cover + pipe.outerDiameter / 2;
  // A cover that is too thin is the user's to mend.
  if (!withinLimit(trench::leastCoverOver(pipe), cover)) return depth;
  // The lowest block stands 0.2 m taller than its pipe, and up to 0.05 m more as built. It needs 1.5 times that depth.
  const bool blocks = basis.profile.graded && candidate.socketed && !basis.blocks.restrained;
  return blocks ? std::max(depth, 1.5 * (pipe.outerDiameter + 0.25)) : depth;
}

double shallowestAxis(const Basis& basis, const Station& station, double ground, const Candidate& candidate) {
  const double radius = candidate.pipe.outerDiameter / 2;
  if (station.level) return *station.level + (station.atUnderside ? radius : 0);
  return ground - (station.cover ? *station.cover + radius : leastDepthOf(basis, candidate));
}

class Tracer {
 public:
  Tracer(const Basis& basis, const Plan& plan) : basis_(basis), plan_(plan) {}

  std::vector<Node> trace(const Layout& layout) {
    addNodes(layout);
    findWidest(plan_, nodes_);
    for (const PressureBreak& each : layout.breaks) nodes_[nearest(each.chainage)].breaks = each;
    resurface(false);
    for (std::size_t i = 0; i < nodes_.size(); ++i) bands_.push_back(bandAt(i));
    for (const Point& dip : layout.dips) deepen(nearest(dip.x), dip.y);
    // Twice, so that crossings that overlap come to one depth.
    for (int round = 0; round < 2; ++round) {
      for (const Crossing& crossing : basis_.crossings) cross(crossing);
    }
    // An embankment loads the pipe, which still keeps its cover below the natural ground.
    resurface(true);

    const double width = trench::usualWidth(plan_.front()->pipe, basis_.sideSlope).value;
    // A slope is checked along the pipe, which is a little longer than its run.
    const Grading rules{1.001 * basis_.profile.slope, basis_.profile.outletWorth / width, !basis_.heads.shuts};
    const std::vector<double> levels = grade(bands_, rules);
    std::vector<Node> kept;
    for (std::size_t i = 0; i < nodes_.size(); ++i) {
      Node& node = nodes_[i];
      node.axis = levels[i];
      // To the nanometre, so that a cover that is given comes back as it was.
      node.cover = std::round(1e9 * (node.ground - node.axis - node.widest->pipe.outerDiameter / 2)) / 1e9;
      const bool marked = node.station != nullptr || node.breaks || node.ground != basis_.groundAt(node.chainage);
      if (marked || bands_[i].corner || bendsAt(i, levels)) kept.push_back(node);
    }
    return kept;
  }

 private:
  [[nodiscard]] bool mayGrade(std::size_t leg) const {
    return basis_.profile.graded && !(basis_.stations[leg].pinned() && basis_.stations[leg + 1].pinned());
  }

  /// The chainages between the survey's points at which something stands, or the grade may break.
  [[nodiscard]] std::vector<double> addedChainages(const Layout& layout) const {
    std::vector<double> added;
    added.reserve(layout.breaks.size());
    for (const PressureBreak& each : layout.breaks) added.push_back(each.chainage);
    for (const Point& dip : layout.dips) added.insert(added.end(), {dip.x - rampLength, dip.x, dip.x + rampLength});
    for (const Crossing& each : basis_.crossings) {
      added.insert(added.end(), {each.from - rampLength, each.from, each.to, each.to + rampLength});
      if (isSurface(each)) added.insert(added.end(), {each.chainage - each.width / 2, each.chainage + each.width / 2});
    }
    for (std::size_t leg = 0; leg < plan_.size(); ++leg) {
      const Station& from = basis_.stations[leg];
      const Station& to = basis_.stations[leg + 1];
      const double run = to.chainage - from.chainage;
      const auto parts = static_cast<int>(std::ceil(run / shortestGrade));
      if (parts < 2 || !mayGrade(leg)) continue;
      const double rise =
          shallowestAxis(basis_, to, to.ground, *plan_[leg]) - shallowestAxis(basis_, from, from.ground, *plan_[leg]);
      for (int part = 1; part < parts && std::abs(rise) < 2 * basis_.profile.slope * run; ++part)
        added.push_back(std::round(from.chainage + run * part / parts));
    }
    std::sort(added.begin(), added.end());
    return added;
  }

  void addNodes(const Layout& layout) {
    const std::vector<double> added = addedChainages(layout);
    auto next = added.begin();
    for (std::size_t row = 0; row < basis_.stations.size(); ++row) {
      const Station& station = basis_.stations[row];
      for (; next != added.end() && *next < station.chainage - samePoint; ++next) {
        if (row == 0 || *next < nodes_.back().chainage + samePoint) continue;
        nodes_.push_back({*next, basis_.groundAt(*next), row - 1, nullptr, basis_.stations[row - 1].around});
      }
      nodes_.push_back({station.chainage, station.ground, row, &station, station.around});
    }
  }

  [[nodiscard]] std::size_t nearest(double chainage) const {
    const auto before = [](const Node& node, double at) { return node.chainage < at; };
    const auto next = std::lower_bound(nodes_.begin() + 1, nodes_.end() - 1, chainage, before);
    return static_cast<std::size_t>(next - nodes_.begin()) -
           (chainage - next[-1].chainage < next->chainage - chainage ? 1 : 0);
  }

  /// A bed or a cutting lies below the survey's ground, and an embankment with no casing under it above.
  [[nodiscard]] bool isSurface(const Crossing& crossing) const {
    const double rise = crossing.level - basis_.groundAt(crossing.chainage);
    if (crossing.is("utility") || std::abs(rise) < printedStep) return false;
    return rise < 0 || !(crossing.cased || crossing.is("stream"));
  }

  void resurface(bool raised) {
    for (const Crossing& each : basis_.crossings) {
      if (!isSurface(each) || raised != (each.level > basis_.groundAt(each.chainage))) continue;
      const std::size_t last = nearest(each.chainage + each.width / 2);
      for (std::size_t i = nearest(each.chainage - each.width / 2); i <= last; ++i) {
        double& ground = nodes_[i].ground;
        ground = raised ? std::max(ground, each.level) : std::min(ground, each.level);
      }
    }
  }

  [[nodiscard]] Band bandAt(std::size_t index) const {
    const Node& node = nodes_[index];
    const Station* rows = &basis_.stations[node.row];
    Band band{node.chainage, node.ground - leastDepthOf(basis_, *node.widest)};
    bool free = basis_.profile.graded;
    if (node.station != nullptr) {
      band.highest = shallowestAxis(basis_, *rows, node.ground, *node.widest);
      free = free && !rows->pinned();
      band.corner = node.row == 0 || node.row == plan_.size() ||
                    std::min(rows[1].chainage - rows->chainage, rows->chainage - rows[-1].chainage) >= shortestGrade;
    } else if (!mayGrade(node.row)) {
      const auto endOf = [&](const Station& end) {
        const Node& own = nodes_[nearest(end.chainage)];
        return Point{end.chainage, shallowestAxis(basis_, end, own.ground, *own.widest)};
      };
      band.highest = interpolate(std::array{endOf(rows[0]), endOf(rows[1])}, node.chainage);
      free = false;
    }
    const std::optional<double> most = basis_.profile.maxCover;
    const double deepest =
        most ? node.ground - *most - node.widest->pipe.outerDiameter / 2 + printedStep : band.highest - usualRoom;
    band.lowest = free ? std::min(deepest, band.highest) : band.highest;
    return band;
  }

  void deepen(std::size_t index, double depth) {
    Band& band = bands_[index];
    if (band.pinned()) return;
    const double deepest = std::min(band.lowest + roomAtCrossing / 2, band.highest);
    band.highest = std::clamp(nodes_[index].ground - depth, deepest, band.highest);
  }

  /// The pipe runs straight and nearly level through it: over a utility if it can, and otherwise under.
  void cross(const Crossing& crossing) {
    const std::size_t first = nearest(crossing.from);
    const std::size_t last = nearest(crossing.to);
    const double reach = crossing.envelopeOf(nodes_[nearest(crossing.chainage)].widest->pipe) / 2 +
                         crossing.clearance.value + printedStep;
    const double fall = 1.01 * basis_.profile.slope * (crossing.to - crossing.from);
    double highest = HUGE_VAL;
    for (std::size_t i = first; i <= last; ++i) highest = std::min(highest, bands_[i].highest);
    const double overIt = crossing.level + crossing.width + reach;
    const bool over = crossing.is("utility") && overIt + fall + roomAtCrossing / 2 < highest;
    if (!over) highest = std::min(highest, crossing.level - reach);
    for (std::size_t i = first; i <= last; ++i) {
      Node& node = nodes_[i];
      Band& band = bands_[i];
      node.atCrossing = true;
      node.inCrossing = node.inCrossing || i < last;
      band.straight = band.straight || (i > first && i < last);
      band.corner = !band.straight;
      node.lineValve = band.corner && (node.lineValve || crossing.kind->valved);
      if (i < last && crossing.is("stream")) node.around.groundwaterDepth = 0;
      if (i < last && crossing.is("road") && node.around.traffic == traffics.data())
        node.around.traffic = findById(traffics, "road");
      // Even a pipe that follows the ground is graded here, unless the user has pinned it.
      const Station* rows = &basis_.stations[node.row];
      if (rows->pinned() && (node.station != nullptr || rows[1].pinned())) continue;
      band.highest = highest;
      band.lowest = over ? overIt : std::min(band.lowest, highest - fall - roomAtCrossing);
    }
  }

  [[nodiscard]] bool bendsAt(std::size_t i, std::span<const double> levels) const {
    const std::array chord{Point{nodes_[i - 1].chainage, levels[i - 1]}, Point{nodes_[i + 1].chainage, levels[i + 1]}};
    return std::abs(interpolate(chord, nodes_[i].chainage) - levels[i]) > 1e-6;
  }

  const Basis& basis_;
  const Plan& plan_;
  std::vector<Node> nodes_;
  std::vector<Band> bands_;
};

}  // namespace

double leastCoverOf(const Basis& basis, const Candidate& candidate) {
  return leastDepthOf(basis, candidate) - candidate.pipe.outerDiameter / 2;
}

void findWidest(const Plan& plan, std::span<Node> nodes) {
  for (Node& node : nodes) {
    const Candidate* before = plan[node.station != nullptr && node.row > 0 ? node.row - 1 : node.row];
    const Candidate* after = plan[std::min(node.row, plan.size() - 1)];
    node.widest = before->pipe.outerDiameter > after->pipe.outerDiameter ? before : after;
  }
}

std::vector<Node> traceOf(const Basis& basis, const Plan& plan, const Layout& layout) {
  std::vector<Node> nodes = Tracer(basis, plan).trace(layout);
  addLineValves(plan, layout.valveSpacing, nodes);
  return nodes;
}

double meanCoverOf(const Basis& basis) {
  const double usual = basis.profile.cover.value_or(basis.frostDepth.value_or(0) + trench::mainBelowFrost);
  double sum = 0;
  for (const Station& station : basis.stations)
    sum += station.level ? station.ground - *station.level : station.cover.value_or(usual);
  return sum / static_cast<double>(basis.stations.size());
}

}  // namespace napor::route
