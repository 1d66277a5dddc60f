#include "methods/simulation/steady.hpp"

#include <algorithm>
#include <cmath>

#include "base/constants.hpp"
#include "base/roots.hpp"
#include "methods/pump/fields.hpp"
#include "methods/section/section.hpp"
#include "methods/simulation/terms.hpp"
#include "methods/wave/terms.hpp"

namespace napor::simulation {

transient::Stretch Section::at(double flow) const {
  if (!friction) return {length, pipe.bore, waveSpeed, givenFactor, drawOff};
  // In still water λ has no bound, so it is taken at a slow flow instead.
  constexpr double slowest = 0.01;
  const double velocity = std::max(flow / circleArea(pipe.bore), slowest);
  return {length, pipe.bore, waveSpeed, frictionFactor(*friction, pipe.bore, velocity), drawOff};
}

void layOut(std::span<const Section> sections, double flow, transient::Pipeline& line) {
  line.stretches.clear();
  for (const Section& each : sections) {
    const transient::Stretch stretch = each.at(flow);
    transient::Stretch* last = line.stretches.empty() ? nullptr : &line.stretches.back();
    if (last != nullptr && last->bore == stretch.bore && last->waveSpeed == stretch.waveSpeed &&
        last->frictionFactor == stretch.frictionFactor && last->drawOff == 0) {
      last->length += stretch.length;
      last->drawOff = stretch.drawOff;
    } else {
      line.stretches.push_back(stretch);
    }
    flow -= each.drawOff;
  }
}

bool findDuty(const PumpCurve& curve, std::span<const Section> sections, transient::Pipeline& line) {
  const double lift = line.reservoirHead - line.suctionHead;
  const double most = std::sqrt((curve.shutoffHead - lift) / curve.resistance);
  const auto shortfall = [&](double flow) {
    layOut(sections, flow, line);
    return line.gradeLine(flow).front().y - line.suctionHead - curve.headAt(flow);
  };
  line.flow = findRoot(shortfall, 0, 1.001 * most, 1e-10 * (curve.shutoffHead + std::abs(lift))).value_or(0);
  if (line.flow == 0 || curve.headAt(line.flow) <= 0) return false;
  line.pump = transient::PumpRotor{curve};
  return true;
}

bool workPump(const pump::Curve& curve, std::span<const Section> sections, transient::Pipeline& line, Report& report) {
  if (!findDuty(curve, sections, line)) return false;
  report.step(common::flow, {}, line.flow, "iteration");
  report.step(pump::head, "H_0-S*Q^2", curve.headAt(line.flow), mechanics);
  pump::checkReach(curve, line.flow, report);
  return true;
}

double rundownTime(double waterPower, double inertia, double speed, double efficiency, Report& report) {
  const double power =
      report.step(Term{"pumpPower", Quantity::Power, "P"}, "rho*9.81*Q*H_pump/eta", waterPower / efficiency, mechanics);
  report.assume("pump-rundown");
  return report.step(Term{"rundownTime", Quantity::Time, "t_rundown"}, "J*(2*pi*n)^2/P",
                     inertia * square(2 * pi * speed) / power, ourChoice);
}

double unsteadyCoefficient(const transient::Pipeline& line, double viscosity, Report& report) {
  const double reynolds = 4 * line.flow / (pi * line.stretches.front().bore * viscosity);
  return report.lookup(Term{"brunoneCoefficient", Quantity::Number, "k_B"},
                       {transient::brunoneCoefficient(reynolds), {"Vardy–Brown", Standing::Unconfirmed}});
}

double describeSteady(const transient::Pipeline& line, Report& report) {
  const transient::Stretch& atDevice = line.atDevice();
  report.set(section::bore, atDevice.bore);
  report.set(wave::waveSpeed, atDevice.waveSpeed);
  report.set(common::length, line.length());
  const double velocity = report.step(common::velocity, line.deviceFlow() == line.flow ? "4*Q/(pi*d^2)" : "",
                                      line.deviceFlow() / circleArea(atDevice.bore), geometry);
  const bool uniform = line.stretches.size() == 1;
  if (uniform) report.step(line::frictionFactor, {}, atDevice.frictionFactor, "Chemkor (4.2)");
  const std::vector<Point> heads = line.gradeLine(line.flow);
  double loss = 0;
  double carried = line.flow;
  for (const transient::Stretch& stretch : line.stretches) {
    loss += transient::resistanceOf(stretch) * square(carried);
    carried -= stretch.drawOff;
  }
  report.step(line::frictionLoss, uniform ? "lambda*L/d*v^2/(2*9.81)" : "", loss, "Chemkor (4.2)");
  const std::string_view sum = line.pumped() ? "H_reservoir+h_friction" : "H_reservoir-h_friction";
  const double head =
      report.step(steadyHead, line.endLoss > 0 ? "" : sum, line.pumped() ? heads.front().y : heads.back().y, mechanics);
  report.step(wave::phaseTime, uniform ? "2*L/c" : "", 2 * line.travelTime(), "TKP (8.28)");
  report.step(joukowskyHead, "c*v/9.81", atDevice.waveSpeed * velocity / gravity, "TKP (8.33)");
  return head;
}

std::optional<Point> aboveGradeLine(const transient::Pipeline& line, double flow, double vacuum) {
  const std::vector<Point> heads = line.gradeLine(flow);
  double allowed = std::max(0.0, std::min(vacuum / (line.liquid.weight()), -line.liquid.vapourHead) + 1e-9);
  std::optional<Point> worst;
  for (const Point& point : line.profile) {
    const double shortfall = point.y - interpolate(heads, point.x);
    if (shortfall <= allowed) continue;
    worst = {point.x, shortfall};
    allowed = shortfall;
  }
  return worst;
}

}  // namespace napor::simulation
