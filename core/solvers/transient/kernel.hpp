#pragma once

#include <cstddef>

/// The inner loops of the method of characteristics. They are built a second time with SIMD, so they stay alone here,
/// with no branch and no sum across nodes: both builds then give the same bits.
namespace napor::transient {

/// What leaves each node on its two characteristics: H + B·Q − R·Q·|Q| downstream and H − B·Q + R·Q·|Q| upstream.
/// Carrying these and not H and Q leaves a node one product to compute.
struct Waves {
  double* down;
  double* up;
};

/// Nodes from `first` to before `last`, with one pipe on both sides of each.
struct Run {
  std::size_t first;
  std::size_t last;
  /// R / (4·B²)
  double friction;
};

struct NodeLevels {
  const double* vapour;
  double* highest;
  double* lowest;
  /// A cavity's volume V as a head, B·V / (2·Δt).
  double* cavity;
};

/// One step for nodes that hold no cavity. Returns whether any fell below vapour pressure, and so must be done again.
bool advanceLiquid(const Run& run, const Waves& before, const Waves& after, const NodeLevels& levels);

/// One step with cavities. Returns whether any is open.
bool advanceWithCavities(const Run& run, const Waves& before, const Waves& after, const NodeLevels& levels);

}  // namespace napor::transient
