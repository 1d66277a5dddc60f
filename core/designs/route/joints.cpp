#include "designs/route/joints.hpp"

#include <cmath>

#include "designs/route/terms.hpp"

namespace napor::route {
namespace {

/// In the shallower of the node's two legs, and their weaker soil.
restraint::Input inputOf(const Basis& basis, const Alignment& zone, const Thrusts& at, const thrust::Fitting& fitting) {
  constexpr double lightestSoil = soilGroups.front().unitWeight;
  const Node& node = zone.nodes[at.point];
  const Node& before = zone.nodes[at.point > 0 ? at.point - 1 : 0];
  const Node& after = zone.nodes[std::min(at.point + 1, zone.legs.size())];
  const Ground& around = before.around.frictionAngle < node.around.frictionAngle ? before.around : node.around;
  const double cover = std::max(std::min({before.cover, node.cover, after.cover}), common::cover.usualMin);
  const Pipe& pipe = node.widest->pipe;
  const double weight = gravity * node.widest->massPerMetre + basis.unitWeight() * circleArea(pipe.bore);
  const auto drowns = [&](const Node& each) {
    return each.around.groundwaterDepth && *each.around.groundwaterDepth < each.cover + pipe.outerDiameter;
  };
  return {fitting,
          at.testPressure,
          at.surgePressure,
          cover,
          weight,
          {around.frictionAngle.value_or(0), around.cohesion,
           around.native != nullptr ? around.native->unitWeight : lightestSoil},
          basis.blocks.restrained.value_or(restraint::Laying{}),
          basis.blocks.safetyFactor,
          drowns(before) || drowns(node)};
}

/// The distance at which so much pipe in the soil ends, onwards or backwards. A casing gives it no grip.
double reachFrom(const Basis& basis, const Alignment& zone, double from, double length) {
  double to = from + length;
  for (std::size_t i = 0; i < basis.crossings.size(); ++i) {
    const Crossing& each = basis.crossings[length > 0 ? i : basis.crossings.size() - 1 - i];
    const double first = zone.distanceAt(each.from);
    const double last = zone.distanceAt(each.to);
    if (each.cased && first < std::max(from, to) && last > std::min(from, to))
      to += std::copysign(last - first, length);
  }
  return std::clamp(to, 0.0, zone.length());
}

void addSpan(Point span, std::vector<Point>& spans) {
  for (; !spans.empty() && spans.back().y >= span.x; spans.pop_back())
    span = {std::min(span.x, spans.back().x), std::max(span.y, spans.back().y)};
  spans.push_back(span);
}

}  // namespace

Joints restrainJoints(const Basis& basis, const Alignment& zone, std::span<const Thrusts> thrusts, Report& report) {
  Joints joints;
  Report unseen;
  for (const Thrusts& at : thrusts) {
    double onMain = 0;
    for (const thrust::Fitting& fitting : at.fittings) {
      const restraint::Input in = inputOf(basis, zone, at, fitting);
      joints.fittings.push_back({at.point, in, std::min(restraint::lengthOf(in, unseen), zone.length())});
      if (fitting.kind != thrust::Kind::Tee) onMain += joints.fittings.back().length;
    }
    const double distance = zone.nodes[at.point].distance;
    if (!at.fittings.empty())
      addSpan({reachFrom(basis, zone, distance, -onMain), reachFrom(basis, zone, distance, onMain)}, joints.spans);
  }
  const auto shorter = [](const RestrainedFitting& a, const RestrainedFitting& b) { return a.length < b.length; };
  const auto longest = std::max_element(joints.fittings.begin(), joints.fittings.end(), shorter);
  for (const RestrainedFitting& each : joints.fittings) {
    const AtPlace here(report, zone.nodes[each.point].place(), Term{"jointsPlace", Quantity::Chainage, "x"},
                       &each == &*longest && each.length < zone.length());
    restraint::lengthOf(each.input, report);
  }
  return joints;
}

}  // namespace napor::route
