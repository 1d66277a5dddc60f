#include "solvers/transient/boundary.hpp"

#include <algorithm>
#include <cmath>

#include "base/constants.hpp"

namespace napor::transient {
namespace {

using Kind = Protection::Kind;

/// Keeps a loss-free opening from passing an infinite flow.
constexpr double leastZeta = 1e-3;

double signedRoot(double x) { return x < 0 ? -std::sqrt(-x) : std::sqrt(x); }

/// The root of a rising function: strides out from `guess` to a bracket, then closes it by the Illinois method.
template <class Function>
double rootNear(const Function& rising, double guess, double stride) {
  Point near{guess, rising(guess)};
  Point far = near;
  const double direction = near.y < 0 ? 1 : -1;
  for (int i = 0; i < 200 && far.y * direction < 0; ++i, stride *= 3) {
    near = far;
    far.x += direction * stride;
    far.y = rising(far.x);
  }
  for (int i = 0; i < 100 && far.y != 0 && std::abs(far.x - near.x) > 1e-13 * std::abs(far.x); ++i) {
    // Every fourth try is a halving, for functions with a cliff.
    const double x = i % 4 == 3 ? (near.x + far.x) / 2 : far.x - far.y * (far.x - near.x) / (far.y - near.y);
    const Point next{x, rising(x)};
    if ((next.y < 0) != (far.y < 0)) {
      near = far;
    } else {
      near.y /= 2;
    }
    far = next;
  }
  return far.x;
}

/// Isentropic flow of air at 15 °C through a nozzle, as its volume at the upstream pressure for each m² and second.
double nozzleSpeed(double pressureRatio) {
  constexpr double gasConstantTimesTemperature = 287 * 288.15;
  constexpr double choked = 0.528;
  const double ratio = std::max(pressureRatio, choked);
  const double thinned = std::pow(ratio, 1 / 1.4);
  return std::sqrt(7 * gasConstantTimesTemperature * std::max(0.0, thinned * (thinned - ratio)));
}

}  // namespace

Device::Device(const Pipeline& line, double steadyHead) : line_(line) {
  if (!line.valve || line.flow == 0) return;
  const double area = circleArea(line.stretches.back().bore);
  const double openLoss = std::max(line.valve->curve.zetaAt(0), leastZeta) * square(line.flow / area) / (2 * gravity);
  outletHead_ = std::min(line.valve->outletHead.value_or(steadyHead), steadyHead - openLoss);
  outletResistance_ = (steadyHead - openLoss - outletHead_) / square(line.flow);
}

void Device::moveTo(double time) {
  const double done = line_.event == Event::None ? 0 : (time < line_.eventTime ? time / line_.eventTime : 1);
  const double stopped = line_.startsAtRest() ? 1 - done : done;
  forced_ = true;
  inflow_ = (line_.pumped() ? line_.flow : -line_.flow) * (1 - stopped);
  if (line_.pump) {
    const double rundown = line_.pump->rundownTime;
    const double speed = line_.event == Event::PumpStart ? done : rundown / (rundown + time);
    forced_ = false;
    sourceHead_ = line_.suctionHead + square(speed) * line_.pump->curve.shutoffHead;
    resistance_ = line_.pump->curve.resistance;
  } else if (line_.valve && line_.flow > 0 && stopped < 1) {
    const double zeta = std::max(line_.valve->curve.zetaAt(interpolate(line_.valve->stroke, stopped)), leastZeta);
    forced_ = !std::isfinite(zeta);
    inflow_ = 0;
    sourceHead_ = outletHead_;
    resistance_ = outletResistance_ + zeta / (2 * gravity * square(circleArea(line_.stretches.back().bore)));
  }
}

double Device::inflowAt(double head) const {
  if (forced_) return inflow_;
  // A pump stands behind a check valve.
  return line_.pump && head > sourceHead_ ? 0 : signedRoot((sourceHead_ - head) / resistance_);
}

double Device::headWith(const Supply& supply) const {
  if (forced_) return supply.head + supply.impedance * inflow_;
  const double drive = sourceHead_ - supply.head;
  if (line_.pump && drive < 0) return supply.head;
  const double inflow =
      2 * drive / (supply.impedance + std::sqrt(square(supply.impedance) + 4 * resistance_ * std::abs(drive)));
  return supply.head + supply.impedance * inflow;
}

Boundary::Boundary(const Pipeline& line, double timeStep, double elevation, double steadyHead)
    : line_(line),
      timeStep_(timeStep),
      elevation_(elevation),
      steadyHead_(steadyHead),
      vapourHead_(elevation + line.vapourHead),
      atmosphere_(atmosphere / (line.density * gravity)) {}

/// The head in the line at which the tank or the vessel would take this flow by the end of the step.
double Boundary::storeHead(double intake) const {
  const double stored = taken_ + timeStep_ * (intake_ + intake) / 2;
  const double loss =
      (intake > 0 ? protection->inwardResistance : protection->outwardResistance) * intake * std::abs(intake);
  if (protection->kind == Kind::SurgeTank) return steadyHead_ + stored / protection->tankArea + loss;
  // Past a thousandfold compression the law goes on as a steep line, which keeps the search for a root finite.
  constexpr double leastShare = 1e-3;
  const double share = 1 - stored / protection->airVolume;
  const double growth = std::pow(std::max(share, leastShare), -protection->polytropicExponent) *
                        (1 + std::max(0.0, leastShare - share) / leastShare);
  return steadyHead_ + (steadyHead_ - elevation_ + atmosphere_) * (growth - 1) + loss;
}

double Boundary::valveIntake(double head) const {
  if (protection == nullptr || stores()) return 0;
  if (protection->kind == Kind::PumpBypass) {
    return -std::sqrt(std::max(0.0, line_.suctionHead - head) / protection->outwardResistance);
  }
  const double pressureHead = head - elevation_;
  const double lift = std::min((pressureHead / protection->setHead - 1) * 10, 1.0);
  return lift > 0 ? lift * std::sqrt(pressureHead / protection->inwardResistance) : 0;
}

/// From the pipes and the device, less what a relief valve or a bypass takes.
double Boundary::inflowAt(const Supply& supply, double head) const {
  return (supply.head - head) / supply.impedance + (device != nullptr ? device->inflowAt(head) : 0) - valveIntake(head);
}

double Boundary::advanceStore(const Supply& supply) {
  const double filling = pocket_ / timeStep_;
  const double stride = 1e-3 * line_.flow + 1e-9;
  double intake = rootNear([&](double q) { return q + filling - inflowAt(supply, storeHead(q)); }, intake_, stride);
  double head = storeHead(intake);
  pocket_ = 0;
  boiling_ = head < vapourHead_;
  if (boiling_) {
    head = vapourHead_;
    intake = rootNear([&](double q) { return storeHead(q) - head; }, intake, stride);
    pocket_ = std::max(0.0, timeStep_ * (filling + intake - inflowAt(supply, head)));
  }
  taken_ += timeStep_ * (intake_ + intake) / 2;
  intake_ = intake;
  return head;
}

/// The head at which the node is full of water by the end of the step.
double Boundary::liquidHead(const Supply& supply) {
  const Supply filling{supply.head - supply.impedance * pocket_ / timeStep_, supply.impedance};
  const double head = device != nullptr ? device->headWith(filling) : filling.head;
  if (valveIntake(head) == 0) return head;
  return rootNear([&](double h) { return -inflowAt(filling, h); }, head, 1);
}

double Boundary::airAfterStep(double head) const {
  const double ratio = 1 + (head - elevation_) / atmosphere_;
  const double inflow =
      ratio < 1 ? airValve->inletArea * nozzleSpeed(ratio) : -airValve->outletArea * ratio * nozzleSpeed(1 / ratio);
  return freeAir_ + timeStep_ * inflow;
}

/// The pocket's air keeps its temperature: pressure times volume is what has come in and not yet left.
double Boundary::advanceAir(const Supply& supply, double liquid) {
  if (airAfterStep(liquid) <= 0) {
    freeAir_ = 0;
    return liquid;
  }
  const auto excess = [&](double head) {
    const double volume = pocket_ - timeStep_ * inflowAt(supply, head);
    return std::max(0.0, 1 + (head - elevation_) / atmosphere_) * volume - airAfterStep(head);
  };
  const double head = std::max(rootNear(excess, liquid, 1), vapourHead_);
  freeAir_ = std::max(0.0, airAfterStep(head));
  return head;
}

double Boundary::advance(const Supply& supply) {
  if (stores()) return advanceStore(supply);
  const double liquid = liquidHead(supply);
  const double head = std::max(airValve != nullptr ? advanceAir(supply, liquid) : liquid, vapourHead_);
  boiling_ = head == vapourHead_ && liquid < head;
  pocket_ = head > liquid ? std::max(0.0, pocket_ - timeStep_ * inflowAt(supply, head)) : 0;
  taken_ += timeStep_ * valveIntake(head);
  return head;
}

}  // namespace napor::transient
