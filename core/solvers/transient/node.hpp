#pragma once

#include <cmath>

#include "solvers/transient/devices.hpp"

namespace napor::transient {

/// The highest and the lowest head, each (y) with its time (x).
struct Extremes {
  Point highest;
  Point lowest;
};

/// A junction during a run. Its pipes deliver supply − admittance·H into it.
struct Node {
  double head = 0;
  double supply = 0;
  double admittance = 0;
  /// It draws demand + orifice·√(H − elevation).
  double demand = 0;
  double orifice = 0;
  double elevation = 0;
  double boilingHead = 0;
  /// Vapour, m³.
  double cavity = 0;
  /// The elasticity of the rigid pipes that end here, m².
  double capacity = 0;
  Extremes extremes{};

  /// For a node that has pipes and nothing else. A cavity takes in the water that arrives before the head may rise.
  void solveAlone(double timeStep) {
    const double arriving = supply - demand - (cavity > 0 ? cavity / timeStep : 0);
    const double surplus = arriving - admittance * elevation;
    cavity = 0;
    if (orifice > 0 && surplus > 0) {
      const double root = 2 * surplus / (orifice + std::sqrt(orifice * orifice + 4 * admittance * surplus));
      head = elevation + root * root;
      return;
    }
    head = arriving / admittance;
    if (head >= boilingHead) return;
    cavity = timeStep * admittance * (boilingHead - head);
    head = boilingHead;
  }

  void record(double time) {
    if (head > extremes.highest.y) extremes.highest = {time, head};
    if (head < extremes.lowest.y) extremes.lowest = {time, head};
  }
};

}  // namespace napor::transient
