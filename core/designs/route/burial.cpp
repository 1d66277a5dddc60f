#include "designs/route/burial.hpp"

#include <cmath>

#include "designs/route/terms.hpp"
#include "methods/buried/assessment.hpp"

namespace napor::route {
namespace {

/// A pipe with less over it has failed its cover already, and is worked out at this, m.
constexpr double leastWorkedCover = 0.01;

BuriedEnd endOf(const Basis& basis, const Alignment& zone, std::size_t leg, std::size_t point, traffic::Cache& loads) {
  const Node& start = zone.nodes[leg];
  const Ground& around = start.around;
  const Node& node = zone.nodes[point];
  const Candidate& candidate = *zone.legs[leg].candidate;
  // In whole millimetres, so that a long survey asks for the traffic's load at few covers.
  const double cover = std::ceil(1000 * node.coverOver(candidate.pipe) - 1e-5) / 1000;
  BuriedEnd end{
      &candidate, {node.chainage, start.row}, start.chainage, std::max(cover, leastWorkedCover), basis.burial};
  buried::Burial& burial = end.burial;
  burial.axisDepth = end.cover + candidate.pipe.outerDiameter / 2;
  burial.native = around.native;
  burial.backfill = around.backfill != nullptr ? around.backfill : around.native;
  burial.traffic = around.traffic;
  burial.trafficPressure = loads.pressureUnder(*around.traffic, end.cover);
  if (around.groundwaterDepth) burial.groundwaterHead = burial.axisDepth - *around.groundwaterDepth;
  burial.pressure = node.steadyPressure;
  Report unseen;
  end.outcome = buried::analyse(candidate.ring, burial, unseen);
  return end;
}

bool judge(const BuriedEnd& end, Report::Keeps keeps, Report& report) {
  const Report::Aside here(report, keeps, end.place);
  return buried::judge(end.burial, end.outcome, report);
}

}  // namespace

bool milder(const BuriedEnd& end, const BuriedEnd& than) {
  return std::pair(end.outcome.utilisation, end.burial.pressure) <
         std::pair(than.outcome.utilisation, than.burial.pressure);
}

const BuriedEnd* worstOf(std::span<const std::optional<BuriedEnd>> ends, std::size_t first, std::size_t last) {
  const BuriedEnd* worst = nullptr;
  for (const std::optional<BuriedEnd>& end : ends.subspan(first, last - first)) {
    if (end && (worst == nullptr || milder(*worst, *end))) worst = &*end;
  }
  return worst;
}

void showWorking(const Basis& basis, const BuriedEnd& end, Report& report) {
  const Report::Aside aside(report, Report::Keeps::Working);
  const Candidate& candidate = *end.candidate;
  const Pipe& pipe = candidate.pipe;
  report.step(Term{"buriedLeg", Quantity::Chainage, "x"}, {}, end.legChainage, "given");
  section::describe(pipe, report);
  report.step(section::massPerMetre, {}, candidate.massPerMetre, pipe.inCatalogue() ? pipe.sizeSource : geometry);
  const buried::Ring ring =
      buried::ringOf(pipe, basis.pipes.propertiesOf(*pipe.material), candidate.massPerMetre, report);
  report.step(common::cover, {}, end.cover, geometry);
  report.step(common::axisDepth, "H_cover+D/2", end.burial.axisDepth, geometry);
  report.step(common::pressure, {}, end.burial.pressure, mechanics);
  traffic::pressureUnder(*end.burial.traffic, end.cover, report);
  if (end.burial.groundwaterHead) report.step(buried::groundwaterHead, {}, *end.burial.groundwaterHead, geometry);
  buried::analyse(ring, end.burial, report);
}

void findBuriedFailures(const Basis& basis, const Alignment& zone, traffic::Cache& loads, Report& report,
                        std::vector<char>& weak) {
  for (std::size_t leg = 0; leg < zone.legs.size(); ++leg) {
    if (zone.nodes[leg].around.native == nullptr) continue;
    for (const std::size_t point : {leg, leg + 1}) {
      const BuriedEnd end = endOf(basis, zone, leg, point, loads);
      if (end.outcome.utilisation > 1 && !judge(end, Report::Keeps::Checks, report)) weak[end.place.index] = 1;
    }
  }
}

std::vector<std::optional<BuriedEnd>> checkBuried(const Basis& basis, const Alignment& zone, traffic::Cache& loads,
                                                  Report& report) {
  std::vector<std::optional<BuriedEnd>> ends(zone.legs.size());
  for (std::size_t leg = 0; leg < ends.size(); ++leg) {
    if (zone.nodes[leg].around.native == nullptr) {
      report.skip(buried::strengthCheck, buried::nativeSoil);
      if (zone.nodes[leg].around.groundwaterDepth) report.skip(buried::flotationCheck, buried::nativeSoil);
      continue;
    }
    const BuriedEnd start = endOf(basis, zone, leg, leg, loads);
    const BuriedEnd end = endOf(basis, zone, leg, leg + 1, loads);
    const bool endIsWorse = milder(start, end);
    judge(start, endIsWorse ? Report::Keeps::Checks : Report::Keeps::Verdict, report);
    judge(end, endIsWorse ? Report::Keeps::Verdict : Report::Keeps::Checks, report);
    const BuriedEnd& worse = ends[leg].emplace(endIsWorse ? end : start);
    if (worse.outcome.utilisation > 1 && report.keeps(Report::Keeps::Verdict)) {
      const Report::Aside here(report, Report::Keeps::Verdict, worse.place);
      buried::warnIfNoDepthPasses(worse.candidate->pipe, worse.candidate->ring, worse.burial, basis.frostDepth, report);
    }
  }
  return ends;
}

}  // namespace napor::route
