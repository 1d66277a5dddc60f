#pragma once

#include <cstddef>
#include <span>

/// The inner loops of the method of characteristics. They are built a second time with SIMD, so they stay alone here,
/// with no branch and no sum across nodes: both builds then give the same bits.
namespace napor::transient {

/// The nodes of one pipe, from `first` to `last`. The loops do those between the two.
struct Run {
  std::size_t first = 0;
  std::size_t last = 0;
  /// R / (4·B²)
  double friction = 0;
  /// A node's gas as a head, times its head above boiling, which is constant; m².
  double gas = 0;
};

struct NodeArrays {
  /// The two waves at each node: as they arrive before a step, and as they leave after it. They leave as
  /// H + B·Q − R·Q·|Q| downstream and H − B·Q + R·Q·|Q| upstream, which leaves a node one product to compute.
  double* down;
  double* up;
  double* highest;
  double* lowest;
  /// The head at which it boils.
  const double* vapour;
  /// The volume V of its gas two steps ago, as a head: B·V / (4·Δt).
  double* cavity;
};

/// One step of a liquid that holds any tension.
void advanceLiquid(std::span<const Run> runs, const NodeArrays& nodes);

/// One step with free gas at every node, which swells into a cavity as the pressure nears boiling.
void advanceWithGas(std::span<const Run> runs, const NodeArrays& nodes);

}  // namespace napor::transient
