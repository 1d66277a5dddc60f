#include "designs/route/joints.hpp"

#include <algorithm>
#include <cmath>

#include "designs/route/terms.hpp"

namespace napor::route {
namespace {

using thrust::Kind;

/// In the shallower of the node's two legs, and their weaker soil.
restraint::Input inputOf(const Basis& basis, const Alignment& zone, const Thrusts& at, const thrust::Fitting& fitting) {
  constexpr double lightestSoil = soilGroups.front().unitWeight;
  const Node& node = zone.nodes[at.point];
  const Node& before = zone.nodes[at.point > 0 ? at.point - 1 : 0];
  const Node& after = zone.nodes[std::min(at.point + 1, zone.legs.size())];
  const Ground& around = before.around.frictionAngle < node.around.frictionAngle ? before.around : node.around;
  const double cover = std::max(std::min({before.cover, node.cover, after.cover}), common::cover.usualMin);
  const Pipe& pipe = node.widest->pipe;
  const auto drowns = [&](const Node& each) {
    return each.around.groundwaterDepth && *each.around.groundwaterDepth < each.cover + pipe.outerDiameter;
  };
  return {fitting,
          at.testPressure,
          at.surgePressure,
          cover,
          basis.filledWeightOf(*node.widest),
          {around.frictionAngle.value_or(0), around.cohesion,
           around.native != nullptr ? around.native->unitWeight : lightestSoil},
          basis.blocks.restrained.value_or(restraint::Laying{}),
          basis.blocks.safetyFactor,
          drowns(before) || drowns(node)};
}

bool isBend(const RestrainedFitting& each) {
  return each.input.fitting.kind == Kind::Bend || each.input.fitting.kind == Kind::VerticalBend;
}

/// Keeps them apart and in order.
void addSpan(Point span, std::vector<Point>& spans) {
  const auto first = std::find_if(spans.begin(), spans.end(), [&](Point each) { return each.y >= span.x; });
  auto last = first;
  for (; last != spans.end() && last->x <= span.y; ++last)
    span = {std::min(span.x, last->x), std::max(span.y, last->y)};
  spans.insert(spans.erase(first, last), span);
}

std::vector<Point> casingsOf(const Basis& basis, const Alignment& zone) {
  std::vector<Point> casings;
  for (const Crossing& each : basis.crossings) {
    if (each.cased && each.to > zone.nodes.front().chainage && each.from < zone.nodes.back().chainage)
      addSpan({zone.distanceAt(each.from), zone.distanceAt(each.to)}, casings);
  }
  return casings;
}

/// `own`, and so much more pipe on each side. The lengths in `gripless` do not count.
Point widened(Point own, double length, std::span<const Point> gripless) {
  Point span{own.x - length, own.y + length};
  for (std::size_t i = 0; i < gripless.size(); ++i) {
    const Point& on = gripless[i];
    const Point& back = gripless[gripless.size() - 1 - i];
    if (on.y > own.y && on.x < span.y) span.y += on.y - std::max(on.x, own.y);
    if (back.x < own.x && back.y > span.x) span.x -= std::min(back.y, own.x) - back.x;
  }
  return span;
}

/// Bends that count on the same soil.
struct Group {
  std::vector<RestrainedFitting*> bends;
  /// Their own angles, summed in plan and in profile.
  double level = 0;
  double upright = 0;
  Point span{};

  void take(const Group& next) {
    bends.insert(bends.end(), next.bends.begin(), next.bends.end());
    level += next.level;
    upright += next.upright;
  }

  /// Each is restrained for the whole turn, and the outer legs for the hardest in plan and in profile together.
  void restrain(const Alignment& zone, std::span<const Point> casings) {
    constexpr double aboutTurn = 180;
    Report unseen;
    std::array<double, 2> longest{};
    for (RestrainedFitting* each : bends) {
      thrust::Fitting& bend = each->input.fitting;
      const bool inPlan = bend.kind == Kind::Bend;
      if (inPlan) {
        bend.angle = std::min(level, aboutTurn);
      } else if (upright > std::abs(bend.inclineIn - bend.inclineOut)) {
        bend.inclineIn = std::copysign(std::min(upright, aboutTurn) / 2, bend.inclineIn - bend.inclineOut);
        bend.inclineOut = -bend.inclineIn;
      }
      each->length = std::min(restraint::lengthOf(each->input, unseen), zone.length());
      longest[inPlan ? 0 : 1] = std::max(longest[inPlan ? 0 : 1], each->length);
    }
    const Point own{zone.nodes[bends.front()->point].distance, zone.nodes[bends.back()->point].distance};
    span = widened(own, longest[0] + longest[1], casings);
  }
};

/// Ours: bends whose lengths meet are one bend of their summed angle, whichever way each turns.
std::vector<Group> groupBends(const Alignment& zone, std::span<RestrainedFitting> fittings,
                              std::span<const Point> casings) {
  std::vector<Group> groups;
  for (RestrainedFitting& each : fittings) {
    if (!isBend(each)) continue;
    const thrust::Fitting& bend = each.input.fitting;
    groups.push_back({{&each}, bend.kind == Kind::Bend ? bend.angle : 0, std::abs(bend.inclineIn - bend.inclineOut)});
  }
  for (std::size_t before = 0; before != groups.size();) {
    before = groups.size();
    std::vector<Group> joined;
    for (Group& group : groups) {
      group.restrain(zone, casings);
      if (joined.empty() || joined.back().span.y < group.span.x) {
        joined.push_back(std::move(group));
        continue;
      }
      joined.back().take(group);
      joined.back().span.y = std::max(joined.back().span.y, group.span.y);
    }
    groups = std::move(joined);
  }
  return groups;
}

}  // namespace

Joints restrainJoints(const Basis& basis, const Alignment& zone, std::span<const Thrusts> thrusts, Report& report) {
  Joints joints;
  for (const Thrusts& at : thrusts) {
    for (const thrust::Fitting& fitting : at.fittings)
      joints.fittings.push_back({at.point, inputOf(basis, zone, at, fitting)});
  }
  // A casing gives no grip, and the soil that holds a bend cannot hold an end, a valve or a reducer too.
  std::vector<Point> gripless = casingsOf(basis, zone);
  for (const Group& group : groupBends(zone, joints.fittings, gripless)) {
    addSpan(group.span, joints.spans);
    if (group.bends.front()->point != group.bends.back()->point) report.assume("bends-held-together");
  }
  for (const Point& span : joints.spans) addSpan(span, gripless);
  Report unseen;
  for (RestrainedFitting& each : joints.fittings) {
    if (isBend(each)) continue;
    each.length = std::min(restraint::lengthOf(each.input, unseen), zone.length());
    const double distance = zone.nodes[each.point].distance;
    if (each.input.fitting.kind == Kind::Tee) {
      report.condition("branches-restrained");
    } else {
      addSpan(widened({distance, distance}, each.length, gripless), joints.spans);
    }
  }
  for (Point& span : joints.spans) span = {std::max(span.x, 0.0), std::min(span.y, zone.length())};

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
