#include "methods/hammer/phases.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "base/constants.hpp"

namespace napor::hammer {
namespace {

/// Steps along one chain of phases.
class Chain {
 public:
  /// The chain has a phase at `time`, and starts within the first phase of the closure.
  Chain(const ValveLine& line, double closingTime, double time)
      : line_(line),
        closingTime_(closingTime),
        anchor_(time),
        drivingDrop_(line.drivingDrop()),
        index_(-std::floor(time / line.phaseTime)) {}

  const Phase& next() {
    const double impedance = line_.density * line_.waveSpeed;
    phase_.time = std::max(0.0, anchor_ + index_++ * line_.phaseTime);
    phase_.closure = phase_.time >= closingTime_ ? 1 : phase_.time / closingTime_;
    phase_.arriving = phase_.leaving;
    phase_.resistance = 0;
    phase_.drive = 0;
    phase_.velocity = 0;
    if (!phase_.shut() && line_.velocity > 0) {
      phase_.resistance =
          line_.lineDrop() / square(line_.velocity) + line_.density * line_.valve->zetaAt(phase_.closure) / 2;
      // (8.30) in the form that holds for no resistance and for reversed flow.
      const double drive = phase_.drive = drivingDrop_ + line_.directRise - 2 * phase_.arriving;
      phase_.velocity =
          2 * drive / (impedance + std::sqrt(square(impedance) + 4 * phase_.resistance * std::abs(drive)));
    }
    phase_.leaving = impedance * (line_.velocity - phase_.velocity) - phase_.arriving;
    phase_.pressure = line_.staticPressure + phase_.leaving - phase_.arriving;
    return phase_;
  }

 private:
  const ValveLine& line_;
  double closingTime_;
  double anchor_;
  double drivingDrop_;
  double index_;
  Phase phase_;
};

/// How many chains fit in a budget of phases. With many phases the chains differ little.
int chainsWithin(double budget, const ValveLine& line, double closingTime, int most) {
  return static_cast<int>(std::min(budget / (closingTime / line.phaseTime + 2), static_cast<double>(most)));
}

/// Follows one chain into `extremes`. Once shut, the pressure swings evenly about the static one.
void follow(const ValveLine& line, double closingTime, double time, SurgeExtremes& extremes) {
  Chain chain(line, closingTime, time);
  for (int shutPhases = 0; shutPhases < 2;) {
    const Phase& phase = chain.next();
    if (phase.pressure > extremes.peak.pressure) extremes.peak = phase;
    extremes.minPressure = std::min(extremes.minPressure, phase.pressure);
    if (phase.shut()) ++shutPhases;
  }
}

}  // namespace

double ValveLine::drivingDrop() const { return lineDrop() + density * valve->zetaAt(0) * square(velocity) / 2; }

SurgeExtremes closureExtremes(const ValveLine& line, double closingTime) {
  const double phaseTime = line.phaseTime;
  SurgeExtremes extremes{{.pressure = std::numeric_limits<double>::lowest()}, line.staticPressure};
  follow(line, closingTime, closingTime, extremes);
  if (closingTime <= phaseTime) return extremes;

  // The history has corners where the valve's curve has them, and the last of those matter most.
  const int chains = chainsWithin(6000, line, closingTime, 64);
  const auto corners = line.valve->openings();
  const int cornerChains = std::min(chains / 2, static_cast<int>(corners.size()) - 1);
  for (int i = 0; i < cornerChains; ++i) {
    follow(line, closingTime, closingTime * corners[corners.size() - 2 - static_cast<std::size_t>(i)].x, extremes);
  }
  const int evenChains = chains / 2;
  for (int i = 0; i < evenChains; ++i) follow(line, closingTime, phaseTime * i / evenChains, extremes);
  return extremes;
}

std::vector<Phase> phasesThrough(const ValveLine& line, double closingTime, double time) {
  std::vector<Phase> phases;
  Chain chain(line, closingTime, time);
  while (phases.empty() || !phases.back().shut() || phases.back().time < time) phases.push_back(chain.next());
  return phases;
}

std::vector<Point> closureHistory(const ValveLine& line, double closingTime, const Phase& peak) {
  constexpr std::size_t mostPoints = 300;
  const double phaseTime = line.phaseTime;
  const int chainCount = std::max(1, chainsWithin(mostPoints, line, closingTime + 2 * phaseTime, 32));
  const double firstTime = std::fmod(peak.time, phaseTime / chainCount);
  std::vector<Chain> chains;
  chains.reserve(static_cast<std::size_t>(chainCount));
  for (int i = 0; i < chainCount; ++i) chains.emplace_back(line, closingTime, firstTime + phaseTime * i / chainCount);

  const auto rounds = static_cast<std::size_t>(closingTime / phaseTime) + 4;
  const std::size_t stride = rounds / mostPoints + 1;
  std::vector<Point> history{{0, line.staticPressure}};
  for (std::size_t round = 0; round < rounds; ++round) {
    for (Chain& chain : chains) {
      const Phase& phase = chain.next();
      const bool atPeak = std::abs(phase.time - peak.time) < phaseTime / 2;
      if (round % stride == 0 || phase.shut() || atPeak) history.push_back({phase.time, phase.pressure});
    }
  }
  return history;
}

}  // namespace napor::hammer
