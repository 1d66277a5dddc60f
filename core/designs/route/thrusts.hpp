#pragma once

#include <span>
#include <vector>

#include "designs/route/outlets.hpp"
#include "designs/route/turns.hpp"

namespace napor::route {

/// The fittings of one node whose thrust the joints do not take, under the greatest pressures there.
struct Thrusts {
  std::size_t point = 0;
  std::vector<thrust::Fitting> fittings{};
  /// Welded polyethylene that ends here in a socket.
  const Pipe* weldedEnd = nullptr;
  double testPressure = 0;
  std::optional<double> surgePressure{};
};

/// For a socketed line: its ends, bends, tees, reducers and line valves, under the norm's test pressure.
std::vector<Thrusts> thrustsOf(const Basis& basis, const Alignment& zone, std::span<const Turn> turns,
                               std::span<const Drain> drains);

/// A block for that fitting in the ground of a node, still without its pressures.
thrust::Input blockAt(const Basis& basis, const Node& node, const thrust::Fitting& fitting);

}  // namespace napor::route
