#include "solvers/transient/kernel.hpp"

#include <cmath>

namespace napor::transient {
namespace {

// Compilers vectorise these forms, and not std::max, and only with every pointer a restricted parameter.
inline double higher(double a, double b) { return a < b ? b : a; }
inline double lower(double a, double b) { return b < a ? b : a; }

void liquidLoop(const Run& run, double* __restrict down, double* __restrict up, double* __restrict highest,
                double* __restrict lowest) {
  const double friction = run.friction;
#pragma GCC unroll 2
  for (std::size_t i = run.first + 1, last = run.last; i < last; ++i) {
    const double head = 0.5 * (down[i] + up[i]);
    const double gap = down[i] - up[i];
    const double loss = friction * gap * std::fabs(gap);
    down[i] -= loss;
    up[i] += loss;
    highest[i] = higher(highest[i], head);
    lowest[i] = lower(lowest[i], head);
  }
}

/// The gas takes in the water that arrives, and keeps its temperature. Those two laws meet in a quadratic.
void gasLoop(const Run& run, double* __restrict down, double* __restrict up, double* __restrict highest,
             double* __restrict lowest, const double* __restrict vapour, double* __restrict cavity) {
  const double friction = 4 * run.friction;
  const double gas = run.gas;
  for (std::size_t i = run.first + 1, last = run.last; i < last; ++i) {
    const double half = 0.5 * (0.5 * (down[i] + up[i]) - cavity[i] - vapour[i]);
    const double root = std::sqrt(half * half + gas);
    const double head = vapour[i] + (root + half);
    const double inflow = down[i] - head;
    const double outflow = head - up[i];
    down[i] = head + outflow - friction * outflow * std::fabs(outflow);
    up[i] = head - inflow + friction * inflow * std::fabs(inflow);
    cavity[i] = root - half;
    highest[i] = higher(highest[i], head);
    lowest[i] = lower(lowest[i], head);
  }
}

}  // namespace

void advanceLiquid(std::span<const Run> runs, const NodeArrays& nodes) {
  for (const Run& run : runs) liquidLoop(run, nodes.down, nodes.up, nodes.highest, nodes.lowest);
}

void advanceWithGas(std::span<const Run> runs, const NodeArrays& nodes) {
  for (const Run& run : runs)
    gasLoop(run, nodes.down, nodes.up, nodes.highest, nodes.lowest, nodes.vapour, nodes.cavity);
}

}  // namespace napor::transient
