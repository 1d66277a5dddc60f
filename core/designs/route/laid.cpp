#include "designs/route/laid.hpp"

#include <cmath>

#include "methods/trench/trench.hpp"

namespace napor::route {
namespace {

void bury(const Brief& brief, const Station& station, LaidPoint& point) {
  const Pipe& pipe = point.widest->pipe;
  if (station.level) {
    point.axis = *station.level + (station.atUnderside ? pipe.outerDiameter / 2 : 0);
    point.cover = station.ground - point.axis - pipe.outerDiameter / 2;
    return;
  }
  const double belowFrost = trench::coverAgainstFrost(pipe, trench::Carries::Water, brief.frostDepth.value_or(0));
  point.cover = station.cover.value_or(std::max(belowFrost, trench::leastCoverOver(pipe)));
  point.axis = station.ground - point.cover - pipe.outerDiameter / 2;
}

void runLegs(const Brief& brief, const Plan& plan, Laid& laid) {
  LineFlow perMetre;
  for (std::size_t i = 0; i < plan.size(); ++i) {
    const Station& from = brief.stations[i];
    const Offer& offer = *plan[i];
    const double run = brief.stations[i + 1].chainage - from.chainage;
    const double rise = laid.points[i + 1].axis - laid.points[i].axis;
    const double length = std::hypot(run, rise);
    if (i == 0 || plan[i - 1] != &offer || perMetre.flow != from.flow) {
      perMetre = lineAtFlow({offer.pipe.bore, 1, offer.friction, 0, brief.localLossShare}, from.flow);
    }
    LineFlow flow = perMetre;
    for (double* loss : {&flow.frictionLoss, &flow.localLoss, &flow.headLoss}) *loss *= length;
    laid.legs.push_back({&offer, length, std::atan2(rise, run) * 180 / pi, flow});
    laid.points[i + 1].distance = laid.points[i].distance + length;
    laid.frictionLoss += flow.frictionLoss;
    laid.headLoss += flow.headLoss;
    laid.mass += offer.massPerMetre * length;
    laid.volume += circleArea(offer.pipe.bore) * length;
  }
}

void raiseHeads(const Brief& brief, Laid& laid) {
  const double weight = brief.density * gravity;
  const double startAxis = laid.points.front().axis;
  laid.suctionHead = brief.suctionHead.value_or(startAxis);
  laid.availableHead = brief.startHead;
  if (brief.startPressure) laid.availableHead = startAxis + *brief.startPressure / weight;
  if (brief.pump) laid.availableHead = laid.suctionHead + brief.pump->headAt(brief.stations.front().flow);

  const double needed = laid.points.back().axis + brief.endPressure.value_or(0) / weight + laid.headLoss;
  double head = brief.endPressure && brief.pumped ? needed : laid.availableHead.value_or(needed);
  laid.staticHead = brief.pumped ? head - laid.headLoss : head;
  if (brief.pump) laid.staticHead = std::max(laid.staticHead, laid.suctionHead + brief.pump->shutoffHead);
  // A sum of losses leaves a trace where the head should just meet the pipe.
  const auto pressureOf = [&](double height) { return std::abs(height) < 1e-7 ? 0 : weight * height; };
  for (std::size_t i = 0; i < laid.points.size(); ++i) {
    LaidPoint& point = laid.points[i];
    if (i > 0) head -= laid.legs[i - 1].flow.headLoss;
    point.head = head;
    point.workingPressure = pressureOf(head - point.axis);
  }
  // Behind a stopped pump's check valve the water stands as high as the crest beyond it.
  double standing = laid.staticHead;
  for (std::size_t i = laid.points.size(); i-- > 0;) {
    LaidPoint& point = laid.points[i];
    if (brief.pumped) standing = std::max(standing, std::min(point.axis, point.head));
    point.staticPressure = pressureOf(standing - point.axis);
  }
}

}  // namespace

std::size_t Laid::legAt(double distance) const {
  const auto before = [](const LaidPoint& point, double at) { return point.distance < at; };
  return static_cast<std::size_t>(std::lower_bound(points.begin() + 1, points.end() - 1, distance, before) -
                                  points.begin()) -
         1;
}

double Laid::chainageAt(const Brief& brief, double distance) const {
  const std::size_t leg = legAt(distance);
  const std::array ends{Point{points[leg].distance, brief.stations[leg].chainage},
                        Point{points[leg + 1].distance, brief.stations[leg + 1].chainage}};
  return interpolate(ends, distance);
}

Laid lay(const Brief& brief, const Plan& plan) {
  Laid laid;
  laid.points.resize(brief.stations.size());
  laid.legs.reserve(plan.size());
  for (std::size_t i = 0; i < laid.points.size(); ++i) {
    const Offer* before = plan[i > 0 ? i - 1 : 0];
    const Offer* after = plan[std::min(i, plan.size() - 1)];
    laid.points[i].widest = before->pipe.outerDiameter > after->pipe.outerDiameter ? before : after;
    bury(brief, brief.stations[i], laid.points[i]);
  }
  runLegs(brief, plan, laid);
  raiseHeads(brief, laid);
  return laid;
}

void checkSteady(const Brief& brief, const Laid& laid, Findings& findings, std::vector<char>& weak) {
  const double weight = brief.density * gravity;
  if (laid.availableHead) {
    const double endHead = laid.points.back().axis + brief.endPressure.value_or(0) / weight;
    findings.take(Rule::Head, laid.headLoss, *laid.availableHead - endHead, brief.stations.back().chainage,
                  laid.legs.size() - 1);
  }
  for (std::size_t leg = 0; leg < laid.legs.size(); ++leg) {
    const Offer& offer = *laid.legs[leg].offer;
    findings.take(Rule::Velocity, laid.legs[leg].flow.velocity, brief.maxVelocity, brief.stations[leg].chainage, leg);
    for (const std::size_t i : {leg, leg + 1}) {
      const LaidPoint& point = laid.points[i];
      const double at = brief.stations[i].chainage;
      findings.take(Rule::GradeLine, 0, point.workingPressure / weight, at, leg);
      if (offer.mop > 0 && !findings.take(Rule::Pressure, point.steadyPressure(), offer.mop, at, leg)) weak[leg] = 1;
      const Pipe& widest = point.widest->pipe;
      findings.take(Rule::Cover, trench::leastCoverOver(widest), point.cover, at, leg);
      if (brief.frostDepth)
        findings.take(Rule::Frost, *brief.frostDepth + trench::mainBelowFrost, point.cover + widest.outerDiameter, at,
                      leg);
    }
  }
}

}  // namespace napor::route
