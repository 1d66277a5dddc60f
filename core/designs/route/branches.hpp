#pragma once

#include <cmath>

#include "catalog/pvc_fittings.hpp"
#include "designs/route/node.hpp"

namespace napor::route {

/// The fitting by which something leaves the main.
struct Branch {
  /// With no mass, unless the catalogue has it.
  PvcFitting fitting{};
  bool listed = false;
  /// The fitting's outlet, and the valve that shuts it, m.
  double outlet = 0;
  double valve = 0;

  [[nodiscard]] bool isSaddle() const { return fitting.kind == "saddle"; }
  /// On which the pressure acts. A flanged outlet has that of a metal pipe of its DN.
  [[nodiscard]] double outerDiameter() const;
};

/// Null where the catalogue lacks it for this pipe.
const PvcFitting* listedFitting(const Pipe& pipe, const PvcFitting& wanted);

/// The DN of the valves and flanges of a pipe, m.
double nominalBoreOf(double outerDiameter);

/// The least usual PN of valves and flanges that holds a pressure; above them all, that pressure.
double usualClassFor(double pressure);

/// The catalogue's least flanged tee that takes a valve of this bore, or else one made to it.
Branch flangedBranchOf(const Pipe& pipe, double bore);

/// Of a node that branches: a tee of the diameter that is given, or else the least saddle or tee for its draw-off.
Branch drawOffBranchOf(const Basis& basis, const Node& node);

/// In millimetres, as a catalogue prints it.
inline double printedSizeOf(double metres) { return std::round(1e4 * metres) / 10; }

}  // namespace napor::route
