#include <algorithm>
#include <cmath>

#include "designs/route/design.hpp"
#include "designs/route/laying.hpp"
#include "designs/route/steady.hpp"
#include "designs/route/terms.hpp"
#include "designs/route/working.hpp"
#include "methods/restraint/anchorage.hpp"
#include "methods/restraint/fields.hpp"
#include "methods/thrust/fields.hpp"

namespace napor::route {
namespace {

std::vector<Stretch> stretchesOf(const Design& design) {
  std::vector<Stretch> stretches;
  for (const Alignment& zone : design.main.zones) {
    for (std::size_t i = 0; i < zone.legs.size(); ++i) {
      const Leg& leg = zone.legs[i];
      const std::size_t row = zone.nodes[i].row;
      if (stretches.empty() || leg.candidate != design.plan[stretches.back().first])
        stretches.push_back({.first = row, .hardest = zone.nodes[i].place()});
      Stretch& stretch = stretches.back();
      stretch.end = row + 1;
      stretch.length += leg.length;
      stretch.mass += leg.length * leg.candidate->massPerMetre;
      const Node& harder = zone.nodes[zone.harderEndOf(i)];
      if (harder.steadyPressure > stretch.pressure) stretch.hardest = harder.place();
      stretch.pressure = std::max(stretch.pressure, harder.steadyPressure);
    }
  }
  for (const LoadCase& each : design.surge.cases) {
    auto stretch = stretches.begin();
    for (std::size_t s = 0; each.run && s < each.run->legs.size(); ++s) {
      while (stretch->end <= design.main.zones[each.zone].nodes[each.nodes[s]].row) ++stretch;
      stretch->peak = std::max(stretch->peak, each.run->legs[s].peak.highest);
    }
  }
  return stretches;
}

/// What is to be said of each pipe of the plan, and of its class where it has most to hold.
void reviewPipes(const Basis& basis, const Design& design, Report& report) {
  const Report::Aside aside(report, Report::Keeps::Verdict);
  for (const Stretch& stretch : design.stretches) {
    const Candidate& candidate = *design.plan[stretch.first];
    candidateOf(candidate.pipe, basis.pipes, report);
    const rating::Rating& rated = candidate.limits.rating;
    const rating::Input& wanted = basis.pipes.limits.rating;
    if (wanted.sizing) rating::checkLeastClass(candidate.pipe, rated, wanted, report);
    if (stretch.peak > 0) {
      Report own(Report::Keeps::Verdict);
      surge::checkHighest(candidate.limits, stretch.peak, own);
      report.adopt(own);
    }
    const Report::Aside here(report, Report::Keeps::Verdict, stretch.hardest);
    rating::check(candidate.pipe, rated, stretch.pressure, report, stretch.peak / candidate.limits.allowance);
  }
}

/// The range of the friction law, wherever the pipe or the flow changes.
void reviewFlows(const Alignment& zone, Report& report) {
  for (std::size_t i = 0; i < zone.legs.size(); ++i) {
    if (!zone.changesAt(i)) continue;
    const Leg& leg = zone.legs[i];
    const Candidate& candidate = *leg.candidate;
    const Report::Aside here(report, Report::Keeps::Verdict, zone.nodes[i].place());
    // The first leg has had its working.
    if (i > 0 || zone.nodes[i].breaks) line::gradientAt(candidate.friction, candidate.pipe.bore, leg.flow.flow, report);
    if (line::mayUnderstate(candidate.friction, candidate.pipe.bore, leg.flow)) report.cannotCheck(headCheck);
  }
}

/// Bare steel roughens in a few years, and a fitting that is welded up from pipe is weaker than the pipe.
void relyOnMaterials(const Basis& basis, const Main& main, Report& report) {
  const line::FrictionChoice aged{findById(frictionLaws, "shevelev-old-metal"), {}, {}, basis.pipes.friction.viscosity};
  const bool asNew = basis.pipes.friction.law == nullptr && !basis.pipes.friction.roughness;
  Report unseen;
  double added = 0;
  for (const Alignment& zone : main.zones) {
    for (const Leg& leg : zone.legs) {
      const Pipe& pipe = leg.candidate->pipe;
      if (pipe.material->polymer && !leg.candidate->socketed) report.condition("fittings-not-derated");
      if (pipe.material != &steel || !asNew) continue;
      const line::Input old{pipe.bore, leg.length, line::frictionOf(aged, steel, unseen), 0, basis.localLossShare};
      added += line::lossAt(old, leg.flow.flow).headLoss - leg.flow.headLoss;
    }
  }
  if (added > 0) report.condition("steel-stays-smooth", {{"head", main.headLoss + added}});
}

/// The checks and the earthwork take the ground as graded.
void relyOnGrading(const Alignment& zone, Report& report) {
  for (const Node& node : zone.nodes) {
    if (node.station == nullptr) continue;
    const double natural = node.station->naturalGround.value_or(node.ground);
    if (natural == node.ground) continue;
    const Report::Aside here(report, Report::Keeps::Verdict, node.place());
    report.condition(node.underside() > natural ? "laid-in-fill" : "graded-first");
  }
}

/// The table of soils is of undisturbed ground, so a block that stands in fill needs a bearing of the user's own.
void doubtFill(const Basis& basis, const Alignment& zone, std::span<const HeldFitting> blocks, Report& report) {
  const auto fillAt = [](const Station& at) { return at.ground - at.naturalGround.value_or(at.ground); };
  for (const HeldFitting& held : blocks) {
    const Node& node = zone.nodes[held.point];
    const Station& from = basis.stations[node.row];
    const Station& to = basis.stations[std::min(node.row + 1, basis.stations.size() - 1)];
    const double share = &to == &from ? 0 : (node.chainage - from.chainage) / (to.chainage - from.chainage);
    const bool inFill = node.axis > node.ground - std::lerp(fillAt(from), fillAt(to), share);
    if (!inFill || !held.input.bearing || held.input.bearing->soil == nullptr) continue;
    const Report::Aside here(report, Report::Keeps::Verdict, node.place());
    report.warn("block-in-fill");
    report.skip(thrust::bearingCheck, thrust::soilBearing);
  }
}

/// The norm's test follows the steady pressure alone.
void compareWithTest(const Alignment& zone, const Works& works, Report& report) {
  for (std::size_t i = 0; i < zone.nodes.size(); ++i) {
    if (withinLimit(works.surge.peakAt(i), works.tests.pressures[i] + 1)) continue;
    const Report::Aside here(report, Report::Keeps::Verdict, zone.nodes[i].place());
    report.warn("surge-above-test", {{"pressure", works.surge.peakAt(i)}, {"test", works.tests.pressures[i]}});
  }
}

void checkRetention(const SewageBasis& sewage, const Main& main, Report& report) {
  report.condition("valves-for-sewage");
  report.condition("sewage-carted-away");
  if (!sewage.meanFlow) return report.skip(retentionCheck, meanFlow);
  report.set(meanFlow, *sewage.meanFlow);
  report.step(Term{"mainVolume", Quantity::Volume, "V_main"}, {}, main.volume, geometry);
  report.atMost(retentionCheck, report.step(retentionTime, "V_main/Q_mean", main.volume / *sewage.meanFlow, mechanics),
                sewage.maxRetention);
  report.remedy("flush-the-main", {{"flow", main.volume / sewage.maxRetention}});
}

/// Welded polyethylene pulls on whatever it is joined to. Where that has sockets, the end has an anchor instead.
void relyOnEnds(const Basis& basis, const Alignment& zone, const Works& works, Report& report) {
  for (const std::size_t point : {std::size_t{0}, zone.legs.size()}) {
    const Node& node = zone.nodes[point];
    const Pipe& pipe = node.widest->pipe;
    if (basis.blocks.socketedEnds || node.widest->socketed || !isPolyethylene(pipe)) continue;
    const Report::Aside here(report, Report::Keeps::Verdict, node.place());
    const double pressure = std::max(works.tests.pressures[point], works.surge.peakAt(point));
    const double cooling = report.lookup(restraint::cooling, basis.blocks.cooling);
    report.condition("welded-ends-held", {{"force", restraint::weldedEndForce(pipe, pressure, cooling, report)}});
  }
}

void holdFittings(const Basis& basis, const Alignment& zone, Works& works, Report& report) {
  // A drain's valve is bolted to its tee, and its short outlet could not be restrained.
  const std::span<const Drain> drains = basis.blocks.restrained ? std::span<const Drain>() : works.outlets.drains;
  std::vector<Thrusts> thrusts = thrustsOf(basis, zone, works.turns, drains);
  if (std::any_of(zone.legs.begin(), zone.legs.end(), [](const Leg& leg) { return leg.candidate->socketed; }))
    report.condition("branches-are-tied");
  for (Thrusts& at : thrusts) {
    at.testPressure = std::max({at.testPressure, works.tests.pressures[at.point], thrust::leastUsualPressure});
    if (!works.surge.both.empty())
      at.surgePressure = std::max(works.surge.peakAt(at.point), thrust::leastUsualPressure);
    if (!basis.blocks.restrained || at.weldedEnd != nullptr) works.blocks.push_back(blockFor(basis, zone, at, report));
  }
  restrainAll(zone, works.blocks, report);
  if (!works.blocks.empty()) report.assume("blocks-as-calculator");
  if (basis.blocks.restrained) works.joints = restrainJoints(basis, zone, thrusts, report);
  works.anchors = slopeAnchorsOf(basis, zone, works.tests.pressures, report);
  restrainAll(zone, works.anchors, report);
  doubtFill(basis, zone, works.blocks, report);
  doubtFill(basis, zone, works.anchors, report);
  relyOnEnds(basis, zone, works, report);
}

/// The zone with the highest pressure shows the working of its outlets, tests and blocks.
std::size_t hardestZoneOf(const Main& main) {
  const auto milder = [](const Alignment& a, const Alignment& b) { return a.highestPressure() < b.highestPressure(); };
  return static_cast<std::size_t>(std::max_element(main.zones.begin(), main.zones.end(), milder) - main.zones.begin());
}

}  // namespace

void review(const Basis& basis, Design& design, traffic::Cache& loads, Report& report) {
  const Main& main = design.main;
  std::vector<char> weak(design.plan.size());
  for (const Alignment& zone : main.zones) checkSteady(basis, zone, report, weak);
  checkSurge(basis, main, design.surge, report);
  // Conditions stand in the order in which they are set, and those of the valves and the protection matter most.
  design.valves = controlValvesOf(basis, main);
  reviewControl(basis, main, design.valves, report);
  reviewSurge(basis, main, design.surge, report);
  showHeads(basis, main, report);
  showSurge(basis, design.plan, main, design.surge, report);
  design.stretches = stretchesOf(design);
  reviewPipes(basis, design, report);
  relyOnMaterials(basis, main, report);
  if (basis.sewage) checkRetention(*basis.sewage, main, report);

  const BuriedEnd* worst = nullptr;
  for (std::size_t z = 0; z < main.zones.size(); ++z) {
    reviewFlows(main.zones[z], report);
    const auto& ends = design.works[z].buried = checkBuried(basis, main.zones[z], loads, report);
    const BuriedEnd* own = worstOf(ends, 0, ends.size());
    if (own != nullptr && (worst == nullptr || milder(*worst, *own))) worst = own;
  }
  if (worst != nullptr) showWorking(basis, *worst, report);

  const std::size_t worked = hardestZoneOf(main);
  double testPressure = 0;
  for (std::size_t z = 0; z < main.zones.size(); ++z) {
    const Alignment& zone = main.zones[z];
    Works& works = design.works[z];
    const Report::Aside aside(report, z == worked ? Report::Keeps::Working : Report::Keeps::Verdict);
    works.turns = turnsOf(basis, zone);
    reviewOutlets(zone, works.outlets, report);
    checkProfile(basis, zone, report);
    relyOnGrading(zone, report);
    works.tests = planTests(basis, zone, report);
    compareWithTest(zone, works, report);
    holdFittings(basis, zone, works, report);
    testPressure =
        std::max(testPressure, *std::max_element(works.tests.pressures.begin(), works.tests.pressures.end()));
  }
  checkTrench(basis, main, report);
  showTotals(basis, main, testPressure, report);
}

}  // namespace napor::route
