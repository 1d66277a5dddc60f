#include "solvers/transient/kernel.hpp"

#include <cmath>
#include <cstdint>

namespace napor::transient {
namespace {

// Compilers vectorise these forms, and not std::max, and only with every pointer a restricted parameter.
inline double higher(double a, double b) { return a < b ? b : a; }
inline double lower(double a, double b) { return b < a ? b : a; }

bool liquidLoop(std::size_t count, double friction, const double* __restrict fromLeft,
                const double* __restrict fromRight, double* __restrict down, double* __restrict up,
                const double* __restrict vapour, double* __restrict highest, double* __restrict lowest) {
  std::int64_t boiling = 0;
  for (std::size_t i = 0; i < count; ++i) {
    const double head = 0.5 * (fromLeft[i] + fromRight[i]);
    const double gap = fromLeft[i] - fromRight[i];
    const double loss = friction * gap * std::fabs(gap);
    down[i] = fromLeft[i] - loss;
    up[i] = fromRight[i] + loss;
    highest[i] = higher(highest[i], head);
    lowest[i] = lower(lowest[i], head);
    boiling |= head < vapour[i] ? -1 : 0;
  }
  return boiling != 0;
}

/// A cavity takes in the water that arrives before the head may rise again, so that no volume is lost as it closes.
bool cavityLoop(std::size_t count, double friction, const double* __restrict fromLeft,
                const double* __restrict fromRight, double* __restrict down, double* __restrict up,
                const double* __restrict vapour, double* __restrict highest, double* __restrict lowest,
                double* __restrict cavity) {
  std::int64_t open = 0;
  for (std::size_t i = 0; i < count; ++i) {
    const double filled = 0.5 * (fromLeft[i] + fromRight[i]) - cavity[i];
    const double head = higher(filled, vapour[i]);
    const double inflow = fromLeft[i] - head;
    const double outflow = head - fromRight[i];
    down[i] = head + outflow - 4 * friction * outflow * std::fabs(outflow);
    up[i] = head - inflow + 4 * friction * inflow * std::fabs(inflow);
    cavity[i] = head - filled;
    highest[i] = higher(highest[i], head);
    lowest[i] = lower(lowest[i], head);
    open |= filled < head ? -1 : 0;
  }
  return open != 0;
}

}  // namespace

bool advanceLiquid(const Run& run, const Waves& before, const Waves& after, const NodeLevels& levels) {
  const std::size_t i = run.first;
  return liquidLoop(run.last - i, run.friction, before.down + i - 1, before.up + i + 1, after.down + i, after.up + i,
                    levels.vapour + i, levels.highest + i, levels.lowest + i);
}

bool advanceWithCavities(const Run& run, const Waves& before, const Waves& after, const NodeLevels& levels) {
  const std::size_t i = run.first;
  return cavityLoop(run.last - i, run.friction, before.down + i - 1, before.up + i + 1, after.down + i, after.up + i,
                    levels.vapour + i, levels.highest + i, levels.lowest + i, levels.cavity + i);
}

}  // namespace napor::transient
