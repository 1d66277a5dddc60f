#include "designs/route/burial.hpp"

#include "designs/route/terms.hpp"
#include "methods/buried/assessment.hpp"

namespace napor::route {
namespace {

/// A pipe with less over it has failed its cover already, and is worked out at this, m.
constexpr double leastWorkedCover = 0.01;

BuriedEnd endOf(const Basis& basis, const Alignment& alignment, const buried::Ring& ring, std::size_t leg,
                std::size_t point, traffic::Cache& loads) {
  const Ground& around = basis.stations[leg].around;
  const Node& node = alignment.nodes[point];
  BuriedEnd end{point, std::max(node.coverOver(alignment.legs[leg].candidate->pipe), leastWorkedCover), basis.burial};
  buried::Burial& burial = end.burial;
  burial.axisDepth = end.cover + ring.outerDiameter / 2;
  burial.native = around.native;
  burial.backfill = around.backfill != nullptr ? around.backfill : around.native;
  burial.traffic = around.traffic;
  burial.trafficPressure = loads.pressureUnder(*around.traffic, end.cover);
  if (around.groundwaterDepth) burial.groundwaterHead = burial.axisDepth - *around.groundwaterDepth;
  burial.pressure = node.steadyPressure();
  Report unseen;
  end.outcome = buried::analyse(ring, burial, unseen);
  return end;
}

bool judge(const Basis& basis, const BuriedEnd& end, std::size_t leg, Report::Keeps keeps, Report& report) {
  const Report::Aside here(report, keeps, basis.placeOf(end.point, leg));
  return buried::judge(end.burial, end.outcome, report);
}

/// Where buckling governs both alike, the higher pressure is the worse.
bool milder(const BuriedEnd& end, const BuriedEnd& than) {
  return std::pair(end.outcome.utilisation, end.burial.pressure) <
         std::pair(than.outcome.utilisation, than.burial.pressure);
}

void showWorking(const Basis& basis, const Candidate& candidate, const BuriedEnd& end, std::size_t leg,
                 Report& report) {
  const Report::Aside aside(report, Report::Keeps::Working);
  const Pipe& pipe = candidate.pipe;
  report.step(Term{"buriedLeg", Quantity::Chainage, "x"}, {}, basis.stations[leg].chainage, "given");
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

}  // namespace

void findBuriedFailures(const Basis& basis, const Alignment& alignment, traffic::Cache& loads, Report& report,
                        std::vector<char>& weak) {
  for (std::size_t leg = 0; leg < alignment.legs.size(); ++leg) {
    const std::optional<buried::Ring>& ring = alignment.legs[leg].candidate->ring;
    if (!ring || basis.stations[leg].around.native == nullptr) continue;
    for (const std::size_t point : {leg, leg + 1}) {
      const BuriedEnd end = endOf(basis, alignment, *ring, leg, point, loads);
      if (end.outcome.utilisation > 1 && !judge(basis, end, leg, Report::Keeps::Checks, report)) weak[leg] = 1;
    }
  }
}

std::vector<std::optional<BuriedEnd>> checkBuried(const Basis& basis, const Alignment& alignment, traffic::Cache& loads,
                                                  Report& report) {
  std::vector<std::optional<BuriedEnd>> ends(alignment.legs.size());
  const BuriedEnd* worst = nullptr;
  std::size_t worstLeg = 0;
  for (std::size_t leg = 0; leg < ends.size(); ++leg) {
    const std::optional<buried::Ring>& ring = alignment.legs[leg].candidate->ring;
    if (!ring) {
      report.cannotCheck(buried::strengthCheck);
    } else if (basis.stations[leg].around.native == nullptr) {
      report.skip(buried::strengthCheck, buried::nativeSoil);
    } else {
      const BuriedEnd start = endOf(basis, alignment, *ring, leg, leg, loads);
      const BuriedEnd end = endOf(basis, alignment, *ring, leg, leg + 1, loads);
      const bool endIsWorse = milder(start, end);
      judge(basis, start, leg, endIsWorse ? Report::Keeps::Checks : Report::Keeps::Verdict, report);
      judge(basis, end, leg, endIsWorse ? Report::Keeps::Verdict : Report::Keeps::Checks, report);
      const BuriedEnd& worse = ends[leg].emplace(endIsWorse ? end : start);
      if (worse.outcome.utilisation > 1) {
        const Report::Aside here(report, Report::Keeps::Verdict, basis.placeOf(worse.point, leg));
        buried::warnIfNoDepthPasses(alignment.legs[leg].candidate->pipe, *ring, worse.burial, basis.frostDepth, report);
      }
      if (worst != nullptr && !milder(*worst, worse)) continue;
      worst = &worse;
      worstLeg = leg;
    }
  }
  if (worst != nullptr) showWorking(basis, *alignment.legs[worstLeg].candidate, *worst, worstLeg, report);
  return ends;
}

}  // namespace napor::route
