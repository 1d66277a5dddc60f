#include "methods/conveyance/fields.hpp"

#include <algorithm>

#include "base/constants.hpp"
#include "catalog/water.hpp"

namespace napor::conveyance {

std::optional<Input> read(Sheet& sheet) {
  Input in;
  in.rating = rating::readInput(sheet);
  in.lift = sheet.number(line::lift);
  in.freeHead = sheet.number(line::freeHead);
  in.pressure = sheet.numberIfGiven(common::pressure);
  in.maxVelocity = sheet.numberIfGiven(line::maxVelocity);
  in.minVelocity = sheet.numberIfGiven(minVelocity);
  in.maxGradient = sheet.numberIfGiven(maxGradient);
  in.availableHead = sheet.numberIfGiven(line::availableHead);
  if (in.maxVelocity && in.minVelocity > in.maxVelocity) {
    return sheet.refuse(minVelocity, "exceeds-other", {{"other", line::maxVelocity.id}});
  }
  if (sheet.has(common::length)) {
    in.line.length = sheet.number(common::length);
    line::readLocalLosses(sheet, in.line);
  } else if (in.availableHead) {
    return sheet.refuse(common::length, "needed-with", {{"other", line::availableHead.id}});
  }
  if (in.hasHeads()) {
    if (sheet.has(line::kinematicViscosity) && !sheet.has(common::density)) sheet.assume("density-of-water");
    in.density = sheet.numberOr(common::density, {water::density(std::max(0.0, in.rating.temperature)), water::source});
  }
  return in;
}

void expectFlowFor(Sheet& sheet, const Pipe& pipe) {
  constexpr double slowestMeant = 0.005;
  const double area = circleArea(pipe.bore);
  sheet.expectWithin(common::flow, slowestMeant * area, common::velocity.usualMax * area);
}

std::optional<Input> readFor(Sheet& sheet, const Pipe& pipe) {
  const std::optional<Friction> friction = line::readFriction(sheet, *pipe.material);
  if (!friction || !line::roughnessSuits(sheet, *friction, pipe.bore)) return std::nullopt;
  std::optional<Input> in = read(sheet);
  if (!in || (in->pressure && !rating::temperatureSuits(sheet, *pipe.material))) return std::nullopt;
  in->line.bore = pipe.bore;
  in->line.friction = *friction;
  if (sheet.has(common::flow)) {
    in->flow = sheet.number(common::flow);
    expectFlowFor(sheet, pipe);
    return in;
  }
  const std::optional<double> flow = line::flowAtLoss(in->line, sheet.number(line::headLoss));
  if (!flow) return sheet.refuse(line::headLoss, "not-computable");
  // The working then goes forward from this flow and arrives at the given loss.
  in->flow = sheet.step(common::flow, {}, *flow, "iteration");
  in->flowFollowsLoss = true;
  return in;
}

}  // namespace napor::conveyance
