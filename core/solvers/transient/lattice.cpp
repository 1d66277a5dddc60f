#include "solvers/transient/lattice.hpp"

#include <algorithm>
#include <cmath>

namespace napor::transient {

void Lattice::advance() {
  if (slid == slack) {
    std::copy_backward(downWaves.begin(), downWaves.end() - slack, downWaves.end());
    std::copy(upWaves.begin() + slack, upWaves.end(), upWaves.begin());
    slid = 0;
  }
  ++slid;
  const NodeArrays nodes{down(), up(), highest.data(), lowest.data(), vapour.data(), cavities[slid % 2].data()};
  (cavities[0].empty() ? advanceLiquid : advanceWithGas)(runs, nodes);
  const Run* run = runs.data();
  for (const Ends& pipe : ends) {
    pipe.from->supply += pipe.admittance * nodes.up[run->first];
    pipe.to->supply += pipe.admittance * (nodes.down[run->last] - pipe.offset);
    ++run;
  }
}

void Lattice::send() {
  double* const downstream = down();
  double* const upstream = up();
  const Run* run = runs.data();
  for (const Ends& pipe : ends) {
    const double friction = 4 * run->friction;
    const double outflow = pipe.from->head - upstream[run->first];
    downstream[run->first] = pipe.from->head + outflow - friction * outflow * std::abs(outflow);
    const double head = pipe.to->head + pipe.offset;
    const double inflow = downstream[run->last] - head;
    upstream[run->last] = head - inflow + friction * inflow * std::abs(inflow);
    ++run;
  }
  if (unsteadyFriction > 0) addUnsteadyFriction();
}

std::pair<Point, std::size_t> Lattice::spanOf(const Run& run) const {
  Point span{HUGE_VAL, -HUGE_VAL};
  std::size_t deepest = run.first;
  for (std::size_t i = run.first + 1; i < run.last; ++i) {
    if (lowest[i] - vapour[i] < span.x) {
      span.x = lowest[i] - vapour[i];
      deepest = i;
    }
    if (highest[i] - vapour[i] > span.y) span.y = highest[i] - vapour[i];
  }
  return {span, deepest - run.first};
}

bool Lattice::holdsCavity(const Run& run) const {
  for (std::size_t i = run.first + 1; i < run.last && !cavities[0].empty(); ++i) {
    if (cavities[0][i] * cavities[0][i] > run.gas) return true;
  }
  return false;
}

/// Brunone's term, k/2·(∂Q/∂t + c·sign Q·|∂Q/∂x|). By continuity B·c·∂Q/∂x is −∂H/∂t, so a reach needs only its own
/// past.
void Lattice::addUnsteadyFriction() {
  double* const downstream = down();
  double* const upstream = up();
  for (const Run& run : runs) {
    for (std::size_t i = run.first; i < run.last; ++i) {
      const Point now{(downstream[i] - upstream[i + 1]) / 2, (downstream[i] + upstream[i + 1]) / 2};
      const Point last = middles[i];
      const double loss = unsteadyFriction / 2 * (now.x - last.x + std::copysign(now.y - last.y, now.x + last.x));
      downstream[i] -= loss;
      upstream[i + 1] += loss;
      middles[i] = {now.x - loss, now.y};
    }
  }
}

}  // namespace napor::transient
